import type { ValidateFunction } from 'ajv';
import { onFirstUse } from '../on-first-use.js';
import { packageFile } from '../package-files.js';

/** The build has ajv write these, and puts them in the place of this file where it bundles the command line. */
export function validatorFor(schema: string): ValidateFunction {
  return onFirstUse<ValidateFunction>(packageFile(`dist/validators/${schema}.cjs`))();
}

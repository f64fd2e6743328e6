import type { ValidateFunction } from 'ajv';
import { onFirstUse } from '../on-first-use.js';
import { packageFile } from '../package-files.js';

/**
 * Loads a validator that ajv has compiled at build time. In the bundled command line, the build replaces this file with
 * the validators themselves.
 */
export function validatorFor(schema: string): ValidateFunction {
  return onFirstUse<ValidateFunction>(packageFile(`dist/validators/${schema}.cjs`))();
}

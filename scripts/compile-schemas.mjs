// Has ajv write a validator for each schema, since compiling one takes longer than most checks.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

/** Parchment's schema allows unknown keys, as the format does. The validator rejects them, so that a typo is reported. */
function forbidUnknownKeys(_, value) {
  const isShape =
    typeof value === 'object' && value !== null && 'title' in value && 'type' in value && 'properties' in value;
  return isShape ? { additionalProperties: false, ...value } : value;
}

mkdirSync('dist/validators');
for (const file of readdirSync('schemas')) {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    code: { source: true },
    inlineRefs: false,
    keywords: ['patternErrorMessage'],
  });
  const validate = ajv.compile(JSON.parse(readFileSync(`schemas/${file}`, 'utf8'), forbidUnknownKeys));
  writeFileSync(`dist/validators/${file.replace('.schema.json', '.cjs')}`, standaloneCode(ajv, validate));
}

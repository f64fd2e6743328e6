// Has ajv write a validator for each schema, since compiling one takes longer than most checks.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

/** Parchment's format allows any other key, and its schema says so. A reader still has to hear of a misspelt one. */
function closed(_, value) {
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
  const validate = ajv.compile(JSON.parse(readFileSync(`schemas/${file}`, 'utf8'), closed));
  writeFileSync(`dist/validators/${file.replace('.schema.json', '.cjs')}`, standaloneCode(ajv, validate));
}

// Precompiles the built-in pages and partials into dist/templates.cjs, so that a run needs only Handlebars' runtime.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import Handlebars from 'handlebars';
import { COMPILE_OPTIONS } from '../dist/outputs/site/templates.js';

/** The source text of an object that holds each template of the folder under its name. */
function precompileFolder(folder) {
  const entries = [];
  for (const file of readdirSync(folder).sort()) {
    const template = Handlebars.precompile(readFileSync(`${folder}/${file}`, 'utf8'), { ...COMPILE_OPTIONS });
    entries.push(`${JSON.stringify(basename(file, '.hbs'))}: ${template}`);
  }
  return `{\n${entries.join(',\n')}\n}`;
}

writeFileSync(
  'dist/templates.cjs',
  `exports.pages = ${precompileFolder('templates/pages')};
exports.partials = ${precompileFolder('templates/partials')};
`,
);

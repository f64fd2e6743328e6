import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { settingsOf } from '../../src/config/settings.js';
import { check } from '../../src/index.js';
import { folderWith } from '../support/project.js';

const loadText = (text, name = 'site.config.ts') => loadConfig(join(folderWith({ [name]: text }), name));

test('a TypeScript config imports docgen without an install beside it, and its paths are its own', async () => {
  const root = folderWith({
    'site.config.ts': `import { type Config, defineConfig } from 'docgen';
      import { title } from './title.ts';
      const config: Config = { title, inputs: ['api'] };
      export default defineConfig(config);`,
    'title.ts': "export const title: string = 'Mine';",
  });
  expect(await loadConfig(join(root, 'site.config.ts'))).toEqual({
    title: 'Mine',
    inputs: [join(root, 'api')],
    output: join(root, 'build'),
  });
});

test.each([
  ["export default {\n  titel: 'x' };", 2, 'The config has no key "titel". Did you mean "title"?'],
  ["export default {\n\n  inputs: 'docs' };", 3, 'Expected an array for "inputs", found "docs". For example: ["docs"]'],
  [
    "export default { links: {\n  'a.b': 'javascript:x' } };",
    2,
    'Expected a URL that starts with https:// or http:// for "a.b", found "javascript:x".',
  ],
  ["export default { variables: {\n  V: '../x' } };", 2, expect.stringMatching(/^Expected part of a Java name/)],
  ["export default { aliases: {\n  a: 'list<b>',\n  b: 'a[]' } };", 2, 'This alias is defined by itself: a > b > a.'],
  [
    "export default { aliases: { a: 'list<' } };",
    1,
    'The alias "a" is not a type: expected a type name, found nothing.',
  ],
  ['\nexport default { title: ; };', 2, expect.stringMatching(/^Cannot run the config: .*Unexpected token/)],
  ['export const title = 1;', undefined, expect.stringMatching(/^The config has no default export/)],
])('%j is refused at its line', async (text, line, message) => {
  const error = await loadText(text).catch((thrown) => thrown);
  expect(error.message).toEqual(message);
  expect(error.diagnostics.map((each) => each.line)).toEqual([line]);
});

test('a config may be JSON', async () => {
  expect(await loadText('{ "name": "x", /* note */ }', 'site.config.json')).toMatchObject({ name: 'x' });
});

test('the library checks a config too', async () => {
  await expect(check({ name: '../x' })).rejects.toMatchObject({
    name: 'ConfigError',
    diagnostics: [{ code: 'invalid-value' }],
  });
});

test('the schema, the type, the defaults and the manual have the same keys', () => {
  const { $schema, ...properties } = JSON.parse(readFileSync('schemas/config.schema.json', 'utf8')).properties;
  const keys = Object.keys(properties).sort();
  const keysIn = (path, pattern) => [...readFileSync(path, 'utf8').matchAll(pattern)].map(([, key]) => key).sort();
  expect(keysIn('src/config/config.ts', /^ {2}(\w+)\?:/gm)).toEqual(keys);
  expect(keysIn('docs/config.md', /^\| `(\w+)` \|/gm)).toEqual(keys);
  const { docsFolders, showsHidden, configFile, ...settings } = settingsOf({});
  expect(Object.keys(settings).sort()).toEqual(keys);
});

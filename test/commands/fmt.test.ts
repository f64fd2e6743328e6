import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { runFormat } from '../../src/commands/fmt.js';
import { formatJsonDocs } from '../../src/formats/json-docs/print.js';
import { testWith } from '../support/needs.js';
import { modelOf } from '../support/parchment.js';
import { checkInputs, docgen, docs, filesIn, folderWith, snapshotOf } from '../support/project.js';
import { corpus } from '../support/tools.js';

const MESSY = `// top
{"methods": {
\t"put": {"comment": "a, <b>", // beside
\t\t/* above */ "mods": [
"static",
"final",],
"since": 1.50,

 "params": [{"name": "m", "type": "map< string, list<? extends T> >"}]
 // last
},
"put": {}},
"class": {"comment": "\\u00e9", "type": "class"}}
`;

test('fmt orders keys and mends the layout, and keeps comments, repeats and the spelling of values', () => {
  expect(formatJsonDocs(MESSY)).toBe(`// top
{
  "class": {
    "type": "class",
    "comment": "\\u00e9"
  },
  "methods": {
    "put": {
      /* above */
      "mods": ["static", "final"],
      "since": 1.50,

      "params": [{"type": "map<string,list<? extends T>>", "name": "m"}],
      "comment": "a, <b>" // beside
      // last
    },
    "put": {}
  }
}
`);
});

test('with comments and line breaks anywhere, it is idempotent and keeps every value and comment', () => {
  const tokens = JSON.stringify({
    methods: { m: [{ comment: 'c', x: [], mods: ['a', 'b'], $getter: 'f' }] },
    class: { y: {}, type: 't' },
  }).match(/"[^"]*"|./g);
  const gap = fc.constantFrom('', '', '', ' ', '\n', '\n\n', ' // c\n', '/* c */', '/* c\n */');
  fc.assert(
    fc.property(fc.array(gap, { minLength: tokens.length + 1, maxLength: tokens.length + 1 }), (gaps) => {
      const text = gaps.map((each, index) => each.replace('c', `c${index}!`) + (tokens[index] ?? '')).join('');
      const formatted = formatJsonDocs(text);
      const errors = [];
      expect(parse(formatted, errors)).toEqual(parse(text));
      expect(errors).toEqual([]);
      for (const comment of text.match(/c\d+!/g) ?? []) expect(formatted).toContain(comment);
      expect(formatJsonDocs(formatted)).toBe(formatted);
    }),
    { numRuns: 500 },
  );
});

test('check --style names each convention at its line, and nothing after fmt', () => {
  const root = folderWith({ 'docs/a/Box.json': MESSY });
  const styles = () =>
    JSON.parse(docgen(['check', '--style', '--format', 'json'], root).stdout).diagnostics.flatMap(({ code, line }) =>
      code.startsWith('style') ? `${line} ${code}` : [],
    );
  expect(styles()).toEqual(
    expect.arrayContaining(['3 style-indent', '4 style-mods', '9 style-type-spaces', '13 style-key-order']),
  );
  expect(docgen(['fmt', '--check'], root).status).toBe(1);
  expect(readFileSync(join(root, 'docs/a/Box.json'), 'utf8')).toEqual(MESSY);
  expect(docgen(['fmt'], root).stdout).toBe('Rewrote 1 of 1 file.\n');
  expect(styles()).toEqual([]);
  expect(docgen(['fmt', '--check'], root).status).toBe(0);
});

test.each([
  ['keep', '\ufeff{\r\n"class": {}\r\n}', '\ufeff{\r\n  "class": {}\r\n}'],
  ['keep', '{\n"class": {}\n}\n', '{\n  "class": {}\n}\n'],
  ['crlf', '{\n  "class": {}\n}\n', '{\r\n  "class": {}\r\n}\r\n'],
])('line endings: %s', (lineEndings, before, after) => {
  const root = folderWith({ 'Box.json': before });
  runFormat({ inputs: [root], lineEndings }, false);
  expect(readFileSync(join(root, 'Box.json'), 'utf8')).toBe(after);
});

test('broken files and other JSON are left alone', () => {
  const root = folderWith({ 'Bad.json': '{"class": {', 'parchment.json': '{"version":"1.1.0","classes":[]}' });
  const before = snapshotOf(root);
  expect(runFormat({ inputs: [root] }, false).ok).toBe(false);
  expect(snapshotOf(root)).toEqual(before);
});

test('the sample follows the conventions', () => {
  const { diagnostics } = runFormat({ inputs: ['content', 'content/java', 'content/history/2.3'] }, true);
  expect(diagnostics).toEqual([]);
});

testWith('corpus')('formatting the real docs changes no meaning, and a second run nothing at all', async () => {
  const original = corpus('inceptusnms');
  const copy = folderWith(
    Object.fromEntries(filesIn(original).map((path) => [path, readFileSync(join(original, path))])),
  );
  const changes = () => runFormat({ inputs: [copy] }, false).summary.changed;
  expect(changes()).toBeGreaterThan(0);
  expect(changes()).toBe(0);
  const model = async (input) => modelOf(await checkInputs([input], { variables: { V: '' } }));
  expect(await model(copy)).toEqual(await model(original));
});

test('check prints the coverage, and can fail on it', () => {
  const root = folderWith({
    'docs/a/Box.json': docs(
      { type: 'enum', comment: 'Yes.' },
      { enumerations: [{ name: 'A' }, { name: 'B', comment: 'Yes.' }] },
    ),
  });
  expect(docgen(['check', '--coverage'], root).stdout).toMatch(
    /^Package +Classes +Members +Described\na +1\/1 +1\/2 +66.6%\nTotal/,
  );
  expect(docgen(['check', '--min-coverage', '66'], root).status).toBe(0);
  expect(docgen(['check', '--min-coverage', '67'], root).status).toBe(1);
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mapping, modelOf } from '../../support/parchment.js';
import { checkFiles, checkInputs, docs, folderWith, textOf } from '../../support/project.js';

const TEXT = 'Café “naïve” €5.';
const json = (value) => JSON.stringify(value, null, '\t');
const method = { name: 'put', descriptor: '(J)V', javadoc: [TEXT], parameters: [{ index: 1, name: 'id' }] };

const SAMPLES = {
  'Box.json': json(docs({}, { methods: { put: { comment: TEXT } } })),
  'parchment.json': json({ version: '1.1.0', classes: [{ name: 'Box', methods: [method] }] }),
  'Box.mapping': mapping('CLASS Box', '  METHOD put (J)V', `    COMMENT ${TEXT}`, '    ARG 1 id', '  CLASS Lid'),
  'simple.txt': `class Box\n\tmethod put (J)V\n\t\t${TEXT}\n\t\tparam 1 id\n`,
  'names.tiny': `tiny\t2\t0\tofficial\tnamed\nc\ta\tBox\n\tm\t(J)V\tb\tput\n\t\tc\t${TEXT}\n\t\tp\t1\t\tid\n`,
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'trailing blanks': (text) => `${text.replaceAll('\n', '  \n')}\n\n`,
  'an indent of spaces': (text) => text.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length)),
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  const read = async (files) => {
    const result = await checkFiles(files);
    return [modelOf(result), result.codes];
  };
  const expected = async (codes = []) => {
    const [model] = await read({ [name]: text });
    expect(model.join()).toContain(TEXT);
    return [model, codes];
  };

  test.each(Object.entries(FORMS))('reads the same with %s', async (_, save) => {
    expect(await read({ [name]: save(text) })).toEqual(await expected());
  });

  test('reads the same as Windows-1252, with a warning', async () => {
    const bytes = Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
    expect(await read({ [name]: bytes })).toEqual(await expected(['legacy-encoding']));
  });

  test('reads the same with its ending in capitals, under an awkward path, among clutter', async () => {
    const clutter = [
      '.DS_Store',
      `._${name}`,
      `${name}~`,
      `${name}.bak`,
      `${name}.orig`,
      `#${name}#`,
      `.${name}.swp`,
      'Thumbs.db',
    ];
    const files = {
      [name.replace(/\.\w+$/, (end) => end.toUpperCase())]: text,
      ...Object.fromEntries(clutter.map((each) => [each, 'junk'])),
    };
    const root = folderWith(
      Object.fromEntries(Object.entries(files).map(([path, content]) => [`mes données/${path}`, content])),
    );
    const result = await checkInputs([join(root, 'mes données')]);
    expect([modelOf(result), result.codes]).toEqual(await expected());
  });
});

test('a loop of links is a warning, and the rest is read', async () => {
  const root = folderWith({ 'a/Box.json': docs() });
  symlinkSync(root, join(root, 'a/loop'), 'junction');
  const { codes, api } = await checkInputs([root]);
  expect(codes).toEqual(['link-loop']);
  expect([...api.classes.keys()]).toEqual(['a.Box']);
});

test.each([
  ['one stray byte leaves the UTF-8 around it whole', 'Gr\xc3\xb6\xc3\x9fe \x80 5', 'Größe € 5', 16],
  ['Windows-1252 that could pass for UTF-8 in one place is not taken for it', '\x93CAF\xc9\x94', '“CAFÉ”', 10],
])('%s', async (_, saved, text, column) => {
  const { api, faults } = await checkFiles({ 'Box.mapping': Buffer.from(`CLASS Box\n\tCOMMENT ${saved}\n`, 'latin1') });
  expect(textOf(api.classes.get('Box').docs.description)).toBe(text);
  expect(faults).toMatchObject([{ code: 'legacy-encoding', line: 2, column }]);
});

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, convert } from '../../src/index.js';
import { applyTo, parchment } from '../support/apply.js';
import { fileWith } from '../support/jars.js';
import { mapping, modelOf } from '../support/parchment.js';
import { checkFiles, checkInputs, docgen, docs, folderWith, snapshotOf, textOf } from '../support/project.js';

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
    return { model: modelOf(result), codes: result.codes };
  };
  const expected = async (codes = []) => {
    const { model } = await read({ [name]: text });
    expect(model.join()).toContain(TEXT);
    return { model, codes };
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
    expect({ model: modelOf(result), codes: result.codes }).toEqual(await expected());
  });
});

test.each([
  ['one stray byte leaves the UTF-8 around it whole', 'Gr\xc3\xb6\xc3\x9fe \x80 5', 'Größe € 5', 16],
  ['Windows-1252 that could pass for UTF-8 in one place is not taken for it', '\x93CAF\xc9\x94', '“CAFÉ”', 10],
])('%s', async (_, saved, text, column) => {
  const { api, faults } = await checkFiles({ 'Box.mapping': Buffer.from(`CLASS Box\n\tCOMMENT ${saved}\n`, 'latin1') });
  expect(textOf(api.classes.get('Box').docs.description)).toBe(text);
  expect(faults).toMatchObject([{ code: 'legacy-encoding', line: 2, column }]);
});

const bytes = (text) => Buffer.from(text, 'latin1');

describe('an encoding that is a guess', () => {
  test.each([
    ['Cyrillic', '\xff\xf9\xe8\xea'],
    ['Chinese', '\xcf\xe4\xd7\xd3'],
    ['UTF-8 with a stray byte', '\xc3\xa4\xc3\xb6 \xe9'],
  ])('keeps fmt from writing %s, though not its neighbour', (_, text) => {
    const root = folderWith({
      'a/Crate.json': bytes(`{"class":{"comment":"${text}","type":"class"}}`),
      'a/Tray.json': '{"class":{"type":"class"}}',
    });
    const before = snapshotOf(root)['a/Crate.json'];
    const { stdout, stderr } = docgen(['fmt', '.'], root);
    expect(stdout).toContain('Rewrote 1 of 2 files');
    expect(stderr).toContain('[file-kept]');
    expect(snapshotOf(root)['a/Crate.json']).toBe(before);
    expect(docgen(['fmt', '--check', '.'], root).status).toBe(1);
  });

  test('keeps convert and apply from copying garbled text, though not Western text', async () => {
    const named = (text) => fileWith('a.mapping', bytes(`CLASS a/Box\n\tCOMMENT ${text}\n`));
    const options = { to: 'tiny2', out: join(folderWith(), 'out.tiny') };
    expect((await convert({ ...options, inputs: [named('Gr\xf6\xdfe')] })).ok).toBe(true);
    expect((await convert({ ...options, inputs: [named('\xff\xf9\xe8\xea')] })).ok).toBe(false);
    const sources = folderWith({ 'a/Box.java': 'package a; class Box {}' });
    expect(
      (await apply({ sources, output: folderWith(), docs: { inputs: [named('\xff\xf9\xe8\xea')] } })).isWritten,
    ).toBe(false);
  });

  test("keeps a source's bytes, and gets new text in ASCII alone", async () => {
    const source = bytes('package a;\n/** \xaa\xae\xe0\xae\xa1\xaa\xa0\n */\nclass Box { void put(int a) {} }\n');
    const entry = {
      javadoc: ['Größe.'],
      methods: [{ name: 'put', descriptor: '(I)V', parameters: [{ index: 1, name: 'höhe' }] }],
    };
    const { output } = await applyTo({ 'a/Box.java': source }, { mappings: parchment({ 'a/Box': entry }) });
    const text = snapshotOf(output)['a/Box.java'];
    expect(text).toContain(' * \xaa\xae\xe0\xae\xa1\xaa\xa0\n * <p>\n * Gr\\u00f6\\u00dfe.');
    expect(text).toContain('int h\\u00f6he');
  });
});

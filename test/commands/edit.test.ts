import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderToEdit } from '../../src/commands/edit-folder.js';
import { startEditing } from '../support/editor.js';
import { compile } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { mapping } from '../support/parchment.js';
import {
  buildInputs,
  checkInputs,
  docgen,
  docs,
  filesIn,
  folderWith,
  snapshotOf,
  writeFiles,
} from '../support/project.js';

const CODE = {
  'code/a/Box.java': `package a;
    public class Box<T> {
      public int size;
      public Box() {}
      public Box(int size) {}
      public boolean put(String label, int count) throws java.io.IOException { return true; }
      public void put(T item) {}
      public <U> void swap() {}
      public void clear() {}
    }`,
};
const PUT = 'a/Box.html#put(java.lang.String,int)';
const CLEAR = 'a/Box.html#clear()';
const lines = (...all) => `${all.join('\n')}\n`;
const textsOf = ({ fields }) => Object.fromEntries(fields.map(({ id, text }) => [id, text]));

describe('a new entry', () => {
  test('is short, in a folder that did not exist, and a preview writes nothing', async () => {
    const { root, ask, save, read, text, inputs } = await startEditing(CODE);
    const texts = {
      comment: 'Adds.\n\nSee @(#size).',
      'params 1': 'how many',
      return: 'if so',
      'throws java.io.IOException': 'stuck',
    };
    expect((await ask('preview', PUT, { texts })).comment.html).toContain('<a href="#size">');
    expect(existsSync(join(root, 'docs'))).toBe(false);
    expect(await text('a/Box.html')).not.toContain('Adds.');

    await save(PUT, texts);
    await save('a/Box.html#<init>(int)', { comment: 'Sized.' });
    await save('a/Box.html', { comment: 'A box.', 'generics T': 'what it holds' });
    await save('a/package-summary.html', { comment: 'Has @({pkg}.Box).' });
    expect(read('a/Box.json')).toBe(
      lines(
        '{',
        '  "class": {',
        '    "generics": {',
        '      "T": "what it holds"',
        '    },',
        '    "comment": "A box."',
        '  },',
        '  "constructors": {',
        '    "(int)": "Sized."',
        '  },',
        '  "methods": {',
        '    "put(string, int)": {',
        '      "comment": [',
        '        "Adds.",',
        '        "",',
        '        "See @(#size)."',
        '      ],',
        '      "params": {',
        '        "count": "how many"',
        '      },',
        '      "return": "if so",',
        '      "throws": {',
        '        "java.io.IOException": "stuck"',
        '      }',
        '    }',
        '  }',
        '}',
      ),
    );
    expect(JSON.parse(read('a/package-info.json'))).toEqual({ comment: 'Has @({pkg}.Box).' });
    expect(textsOf(await ask('open', 'a/Box-members/method-put.html#put(java.lang.String,int)'))).toEqual({
      ...texts,
      'params 0': '',
    });
    expect((await checkInputs(inputs)).codes).toEqual([]);
  });

  test('fits a file in the full form', async () => {
    const { save, read, inputs } = await startEditing({ ...CODE, 'docs/a/Box.json': docs({}, { constructors: [{}] }) });
    await save('a/Box.html#<init>(int)', { 'params 0': 'how big' });
    await save('a/Box.html#swap()', { 'generics U': 'the other' });
    expect(JSON.parse(read('a/Box.json'))).toMatchObject({
      constructors: [{}, { params: [{ type: 'int', name: 'size', comment: 'how big' }] }],
      methods: { swap: { generics: { U: 'the other' }, params: {} } },
    });
    expect((await checkInputs(inputs)).codes).toEqual([]);
  });

  test('of a lifted member goes into the file of the class that declares it', async () => {
    const { root, save, read, text } = await startEditing(
      {
        'code/a/Base.java': 'package a; class Base<T> { public void take(T item) {} public void take(int n) {} }',
        'code/a/Bag.java': 'package a; public class Bag extends Base<String> {}',
      },
      { visibility: 'public' },
    );
    await save('a/Bag.html#take(java.lang.String)', { comment: 'Takes one.' });
    expect(filesIn(join(root, 'docs'))).toEqual(['a/Base.json']);
    expect(JSON.parse(read('a/Base.json'))).toEqual({ methods: { 'take(T)': 'Takes one.' } });
    expect(await text('a/Bag.html')).toContain('Takes one.');
  });

  testWith('jdk')('keys a parameter without a name by its position, unless the writer names it', async () => {
    const source =
      'package a; public interface Pair { void x(int a, int b); void y(int a, int b); void z(int a, int b); }';
    const { ask, save, read } = await startEditing({}, { inputs: [compile({ 'a/Pair.java': source })] });
    await save('a/Pair.html#x(int,int)', { 'params 1': 'second' });
    await save('a/Pair.html#x(int,int)', { 'params 0': 'first' });
    await save('a/Pair.html#y(int,int)', { 'name 1': 'right', 'params 1': 'second' });
    await save('a/Pair.html#z(int,int)', { 'name 0': 'left', 'name 1': 'right', 'params 1': 'second' });
    expect(JSON.parse(read('a/Pair.json')).methods).toEqual({
      x: { params: { 1: 'first', 2: 'second' } },
      y: { params: { 2: { name: 'right', comment: 'second' } } },
      z: { params: { left: '', right: 'second' } },
    });
    expect(read('a/Pair.json')).toMatch(/"1": "first",\s+"2"/);
    expect((await ask('open', 'a/Pair.html#z(int,int)')).fields.at(-1)).toMatchObject({
      label: 'Parameter right',
      text: 'second',
    });
    expect((await save('a/Pair.html#x(int,int)', { 'name 0': 'n', 'name 1': 'n' })).failure).toContain('same name');
    expect(await save('a/Pair.html#x(int,int)', { 'name 0': 'a b' })).toEqual({
      failure: '"a b" is not a name in Java.',
    });
  });
});

describe('an entry that exists', () => {
  test('keeps every other byte of its file', async () => {
    const file = (put, clear) =>
      `\ufeff// Mine\r\n{\r\n\t"methods" : {\r\n\t\t"put(String,int)":   ${put}, /* odd */\r\n\t\t"swap": "\\u0041", // last\r\n${clear}\t},\n}`;
    const { save, read } = await startEditing({
      ...CODE,
      'docs/a/Box.json': file('{"comment": ["One", "two", "three"]}', ''),
    });
    await save(PUT, { comment: 'One\n"2"', return: 'yes' });
    await save(CLEAR, { comment: 'Empties.' });
    expect(read('a/Box.json')).toBe(
      file('{"comment": ["One", "\\"2\\""], "return": "yes"}', '\t\t"clear": "Empties.",\r\n'),
    );
  });

  test('is found when docgen runs inside the docs folder', async () => {
    const { root, save, read } = await startEditing({ ...CODE, 'docs/a/Box.json': { methods: { 'clear()': 'Old.' } } });
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(join(root, 'docs/a'));
    onTestFinished(() => cwd.mockRestore());
    writeFiles(root, { 'docs/a/Box.json': { methods: { 'clear()': 'Older.' } } });
    await save(CLEAR, { comment: 'New.' });
    expect(JSON.parse(read('a/Box.json'))).toEqual({ methods: { 'clear()': 'New.' } });
  });

  test('stays an array of lines, and keeps the keys of its parameters and exceptions', async () => {
    const entry = { comment: ['One', 'two'], params: { 2: 'old' }, throws: { IOException: 'old' } };
    const { save, read } = await startEditing({
      ...CODE,
      'docs/a/Box.json': { methods: { 'put(string, int)': entry, clear: 'Old.' } },
    });
    await save(PUT, { comment: 'Only', 'params 1': 'new', 'throws java.io.IOException': '' });
    await save(CLEAR, { comment: 'Two\nlines' });
    expect(JSON.parse(read('a/Box.json')).methods).toEqual({
      'put(string, int)': { comment: ['Only'], params: { 2: 'new' }, throws: { IOException: '' } },
      clear: 'Two\nlines',
    });
  });

  test('is edited in the full form, with its operators', async () => {
    const members = {
      fields: { size: { type: 'int', comment: 'The count.' } },
      constructors: [{ $params: ['size'] }],
      methods: {
        getSize: { $getter: 'size' },
        setSize: { $setter: 'size' },
        put: [{}, { params: [{ type: 'int', name: 'n' }], throws: ['IOException'] }],
      },
    };
    const { ask, save, read, inputs } = await startEditing({ 'docs/a/Box.json': docs({}, members) });
    expect(textsOf(await ask('open', 'a/Box.html#getSize()'))).toEqual({
      comment: 'Gets the count.',
      return: 'The count.',
    });
    await save('a/Box.html#getSize()', { return: 'how many' });
    await save('a/Box.html#setSize(int)', { comment: 'Resizes.', 'params 0': 'the new size' });
    await save('a/Box.html#put(int)', { 'params 0': 'a number', 'throws java.io.IOException': 'stuck' });
    expect((await ask('open', 'a/Box.html#<init>(int)')).fields[1].note).toBe('This is the comment of the field size.');
    await save('a/Box.html#<init>(int)', { 'params 0': 'The size.' });
    expect(JSON.parse(read('a/Box.json'))).toEqual(
      docs(
        {},
        {
          fields: { size: { type: 'int', comment: 'The size.' } },
          constructors: [{ $params: ['size'] }],
          methods: {
            getSize: { $getter: 'size', return: { type: 'int', comment: 'how many' } },
            setSize: {
              $setter: 'size',
              params: [{ type: 'int', name: 'value', comment: 'the new size' }],
              comment: 'Resizes.',
            },
            put: [
              {},
              {
                params: [{ type: 'int', name: 'n', comment: 'a number' }],
                throws: [{ type: 'IOException', comment: 'stuck' }],
              },
            ],
          },
        },
      ),
    );
    expect((await checkInputs(inputs)).codes).toEqual([]);
  });
});

test('a text of another input is offered as Markdown that reads back to the same page', async () => {
  const comment =
    'Like {@link #put(String, int)}, {@linkplain a.Box the <strong>box</strong>} and {@link java.util.Map.Entry}; not @(this) or a_b*c.';
  const { ask, save, text } = await startEditing(CODE, {
    inputs: [folderWith({ 'a/Box.mapping': mapping('CLASS a/Box', '  METHOD clear ()V', `    COMMENT ${comment}`) })],
  });
  const shown = async () => /id="clear\(\)".*?<div class="block">(.*?)<\/div>/s.exec(await text('a/Box.html'))[1];
  const before = await shown();
  const [field] = (await ask('open', CLEAR)).fields;
  expect(field).toMatchObject({
    text: expect.stringMatching(/^Like @\(#put\(string, int\)\), .* @\(map\$Entry\);/),
    note: 'From Box.mapping. It is saved only if you change it.',
  });
  await save(CLEAR, { comment: field.text });
  expect((await ask('open', CLEAR)).fields[0].note).toBeUndefined();
  expect(await shown()).toBe(before);
});

test('a text that an operator copies keeps its image', async () => {
  const members = {
    fields: { size: { type: 'int', comment: 'The ![chart](size.svg).' } },
    methods: { getSize: { $getter: 'size' } },
  };
  const { ask } = await startEditing({ 'docs/a/Box.json': docs({}, members), 'docs/a/size.svg': '<svg/>' });
  expect(textsOf(await ask('open', 'a/Box.html#getSize()')).comment).toBe('Gets the ![chart](size.svg).');
});

describe('nothing is written', () => {
  const refusal = async ({ root, ask }, place, version) => {
    const before = snapshotOf(root);
    const { failure } = await ask('save', place, { version, texts: { comment: 'New.' } });
    expect(snapshotOf(root)).toEqual(before);
    return failure;
  };

  test.each([
    ['has a syntax error', '{ "class": "A" '],
    ['is not UTF-8', Buffer.from('{ "class": "caf\xe9" }', 'latin1')],
    ['has changed since the editor opened', '{ "class": "Theirs." }'],
  ])('to a file that %s', async (cause, content) => {
    const editing = await startEditing(CODE);
    const { version } = await editing.ask('open', CLEAR);
    writeFiles(editing.root, { 'docs/a/Box.json': content });
    expect(await refusal(editing, CLEAR, version)).toContain(cause);
  });

  test('to a file with an error', async () => {
    const editing = await startEditing(CODE);
    writeFiles(editing.root, { 'docs/a/Box.json': { methods: { put: 'Which?' } } });
    const { version } = await editing.ask('open', CLEAR);
    expect(await refusal(editing, CLEAR, version)).toMatch(/has an error in line 3: "put" fits 2 overloads/);
  });

  test('for a package whose text is in another kind of file', async () => {
    const editing = await startEditing({ ...CODE, 'docs/a/package-info.md': 'Boxes.' });
    expect(await refusal(editing, 'a/package-summary.html', '')).toMatch(/package-info\.md\. Edit it there/);
  });

  for (const link of ['a', 'a/Box.json'])
    testWith('posix')(`through a symbolic link at ${link}`, async () => {
      const editing = await startEditing({
        ...CODE,
        'docs/overview.md': 'Hello.',
        'outside/a/Box.json': { class: 'Out.' },
      });
      if (link !== 'a') writeFiles(editing.root, { 'docs/a/package-info.md': 'Boxes.' });
      symlinkSync(join(editing.root, 'outside', link), join(editing.root, 'docs', link));
      expect(await refusal(editing, CLEAR, '')).toContain('is a symbolic link');
    });

  test('without the origin and the token of the run, or for a malformed request', async () => {
    const { root, url, tokenOn } = await startEditing(CODE);
    const own = { origin: url.slice(0, -1), 'x-docgen-token': await tokenOn('a/Box.html') };
    const request = { page: 'a/Box.html', anchor: '', version: '', texts: { comment: 'New.' } };
    const statusOf = async (headers, body = request) =>
      (await fetch(`${url}docgen-editor/save`, { method: 'POST', headers, body: JSON.stringify(body) })).status;
    expect({
      noOrigin: await statusOf({ 'x-docgen-token': own['x-docgen-token'] }),
      otherOrigin: await statusOf({ ...own, origin: 'null' }),
      otherToken: await statusOf({ ...own, 'x-docgen-token': 'other' }),
      noText: await statusOf(own, { ...request, texts: { comment: 1 } }),
      tooLong: await statusOf(own, { ...request, texts: { comment: 'x'.repeat(2 ** 20) } }),
    }).toEqual({ noOrigin: 403, otherOrigin: 403, otherToken: 403, noText: 400, tooLong: 400 });
    expect(readdirSync(root)).toEqual(['code']);
    expect(await statusOf(own)).toBe(200);
    expect(readdirSync(root).sort()).toEqual(['code', 'docs']);
  });
});

test('only the pages of packages, classes and members have the editor, and a built site has none', async () => {
  const { tokenOn, inputs } = await startEditing({ ...CODE, 'docs/a/Box.json': { methods: { clear: 'Empties.' } } });
  for (const page of ['a/package-summary.html', 'a/Box.html', 'a/Box-members/method-clear.html'])
    expect(await tokenOn(page), page).toBeDefined();
  for (const page of ['index.html', 'docs-coverage.html']) expect(await tokenOn(page), page).toBeUndefined();
  const { site } = await buildInputs(inputs);
  expect(Object.values(snapshotOf(site)).join()).not.toMatch(/docgen-editor|edit-button/);
});

test('the docs folder is the one among the inputs, or else that of the project', () => {
  const root = folderWith({
    ...CODE,
    'one/a/Box.json': docs(),
    'two/a/Bag.json': docs(),
    'site.config.json': { inputs: ['code'] },
  });
  const at = (...paths) => paths.map((path) => join(root, path));
  expect(folderToEdit({ inputs: at('code', 'new') }, at('one'))).toBe(join(root, 'new'));
  expect(folderToEdit({ inputs: at('code') }, at('one'))).toBe(join(root, 'one'));
  expect(folderToEdit({ inputs: at('one/a') }, at('one'))).toBe(join(root, 'one'));
  expect(docgen(['serve', '--edit'], root)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no folder.*--edit/s),
  });
  expect(docgen(['serve', '--edit', 'one', 'two'], root)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('several folders'),
  });
});

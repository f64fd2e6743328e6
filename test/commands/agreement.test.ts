// The same inputs go to `build`, `convert` and `apply`, and all three have to understand the same.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, convert, readMappings } from '../../src/index.js';
import { isStatic } from '../../src/model/members.js';
import { compile } from '../support/jars.js';
import { outline } from '../support/mappings.js';
import { testWith } from '../support/needs.js';
import { mapping } from '../support/parchment.js';
import { buildInputs, CLI, docgen, docs, folderWith, writeFiles } from '../support/project.js';
import { run } from '../support/tools.js';

const lines = (...all) => `${all.join('\n')}\n`;

/** Runs the three commands on a folder of files. `source` is `a/Box.java`, and `classes` a folder of class files. */
async function everyCommand(files, source, { classes, config = {} } = {}) {
  const folder = folderWith(files);
  const inputs = classes ? [classes, folder] : [folder];
  const built = await buildInputs(inputs, config);

  const out = join(folderWith(), 'parchment.json');
  const converted = await convert({ inputs: [folder], jars: classes && [classes], to: 'parchment', out });
  const output = folderWith();
  const applied = await apply({ sources: folderWith({ 'a/Box.java': source }), output, docs: { inputs, ...config } });
  return {
    ...built,
    folder,
    stub: () => built.read('stubs/a/Box.java'),
    mappings: converted.ok ? JSON.parse(readFileSync(out, 'utf8')) : undefined,
    source: readFileSync(join(output, 'a/Box.java'), 'utf8'),
    applyFaults: applied.diagnostics.filter(({ severity }) => severity !== 'info'),
  };
}

/** The names that each command has for the parameters of `put(long, int)`. */
function namesOfPut({ member, mappings, source }) {
  const put = member('a.Box', 'put(long,int)');
  const { parameters } = mappings.classes
    .find(({ name }) => name === 'a/Box')
    .methods.find(({ name }) => name === 'put');
  const slots = isStatic(put) ? [0, 2] : [1, 3];
  return {
    build: put.parameters.map(({ name }) => name),
    convert: slots.map((slot) => parameters.find(({ index }) => index === slot)?.name),
    apply: /put\(long (\w+), int (\w+)\)/.exec(source).slice(1),
  };
}

const allSay = (value) => ({ build: value, convert: value, apply: value });
const BOX = 'package a; class Box { void put(long x, int y) {} }';
const STATIC_BOX = BOX.replace('void', 'static void');
const PUT = {
  params: [
    { type: 'long', name: 'id' },
    { type: 'int', name: 'size' },
  ],
};

describe('names of parameters', () => {
  const tsrg = (header, owner, method, first, second) =>
    lines(`tsrg2 ${header}`, owner, `\tm (JI)V ${method}`, `\t\t0 o ${first}`, `\t\t1 o ${second}`);

  test.each([
    ['TSRG with a column of ids', { 'm.tsrg': tsrg('obf srg id', 'x a/Box 17', 'put 18', 'id 19', 'size 20') }],
    [
      'TSRG with a column after `right`',
      { 'm.tsrg': tsrg('left right extra', 'x a/Box b/Crate', 'put store', 'id p', 'size q') },
    ],
    [
      'Tiny',
      {
        'm.tiny': lines(
          'tiny\t2\t0\tobf\tnamed\tlast',
          'c\tx\ta/Box\ty',
          '\tm\t(JI)V\tm\tput\tn',
          '\t\tp\t1\t\tid\t',
          '\t\tp\t3\t\tsize\t',
        ),
      },
    ],
    [
      'a `.mapping` file',
      { 'Box.mapping': mapping('CLASS a/Box', '  METHOD put (JI)V', '    ARG 1 id', '    ARG 3 size') },
    ],
    ['JSON docs', { 'a/Box.json': docs({}, { methods: { put: PUT } }) }],
    [
      'JSON docs with comments',
      { 'a/Box.json': `{"class": /* c */ {"type": "class"}, "methods": {"put": ${JSON.stringify(PUT)}}}` },
    ],
    [
      'JSON docs over a mapping',
      {
        'a/Box.json': docs({}, { methods: { put: PUT } }),
        'z.mapping': mapping('CLASS a/Box', '  METHOD put (JI)V', '    ARG 1 loses'),
      },
    ],
    [
      'Tiny among JSON docs',
      {
        'a/Lid.json': docs(),
        'm.tiny': lines(
          'tiny\t2\t0\tobf\tnamed',
          'c\tx\ta/Box',
          '\tm\t(JI)V\tm\tput',
          '\t\tp\t1\t\tid',
          '\t\tp\t3\t\tsize',
        ),
      },
    ],
    [
      'a class that stands twice in one file',
      {
        'Box.mapping': mapping(
          'CLASS a/Box',
          '  METHOD put (JI)V',
          '    ARG 1 id',
          'CLASS a/Box',
          '  METHOD put (JI)V',
          '    ARG 1 loses',
          '    ARG 3 size',
        ),
      },
    ],
  ])('from %s', async (_, files) => {
    expect(namesOfPut(await everyCommand(files, BOX))).toEqual(allSay(['id', 'size']));
  });

  const unmarked = { 'm.tsrg': tsrg('obf named', 'a/Box a/Box', 'put', 'id', 'size').replace('\tm ', '\tput ') };

  testWith('jdk')('from TSRG without a `static` line, where the class file has one', async () => {
    const result = await everyCommand(unmarked, STATIC_BOX, { classes: compile({ 'a/Box.java': STATIC_BOX }) });
    expect([namesOfPut(result), result.faults]).toEqual([allSay(['id', 'size']), []]);
  });

  test('from TSRG without a `static` line, where another mapping proves it', async () => {
    const files = { ...unmarked, 'z.txt': lines('class a/Box', '  method put (JI)V', '    param 0 key') };
    expect(namesOfPut(await everyCommand(files, STATIC_BOX))).toEqual(allSay(['key', 'size']));
  });

  test('a slot that fits either way follows what any input says of `static`', async () => {
    const params = ['first', 'second'].map((name) => ({ type: 'int', name }));
    const files = {
      'a/Box.json': docs({}, { methods: { cut: { mods: ['static'], params } } }),
      'Box.mapping': mapping('CLASS a/Box', '  METHOD cut (II)V', '    ARG 1 b', '      COMMENT Last.'),
    };
    const { stub, mappings, source } = await everyCommand(
      files,
      'package a; class Box { static void cut(int x, int y) {} }',
    );
    for (const text of [stub(), source]) expect(text).toContain('@param second Last.');
    expect(mappings.classes[0].methods[0].parameters).toEqual([
      { index: 0, name: 'first' },
      { index: 1, name: 'second', javadoc: 'Last.' },
    ]);
  });
});

test('mappings among JSON docs keep their other namespace, their lambdas and their anonymous classes', async () => {
  const folder = folderWith({
    'a/Box.json': docs({ comment: 'Wins.' }),
    'm.tiny': lines(
      'tiny\t2\t0\tobf\tnamed',
      'c\tx\ta/Box',
      '\tc\tLoses.',
      '\tf\tI\tf\tsize',
      '\tm\t(I)V\tm\tlambda$put$0',
      '\t\tp\t0\to\trow',
      'c\tx$1\ta/Box$1',
    ),
  });
  const { mappings } = await readMappings(folder);
  expect([mappings.namespaces, outline(mappings)]).toEqual([
    ['obf', 'named'],
    ['class x a/Box // Wins.', 'field f size I', 'method m lambda$put$0 (I)V', 'param o row 0', 'class x$1 a/Box$1'],
  ]);
});

test('convert names an input that it takes nothing from', async () => {
  const folder = folderWith({ 'Box.mapping': 'CLASS a/Box\n', 'accesstransformer.cfg': 'public a.Box\n' });
  expect((await readMappings(folder)).diagnostics).toMatchObject([
    { code: 'dropped', file: expect.stringMatching(/\.cfg$/) },
  ]);
});

test('two mappings fill one comment together', async () => {
  const files = {
    '1.txt': lines('class a/Box', '  method size ()I', '    Counts.'),
    '2.txt': lines('class a/Box', '  method size ()I', '    @return how many'),
  };
  const { stub, source } = await everyCommand(files, 'package a; class Box { int size() { return 0; } }');
  for (const text of [stub(), source]) expect(text).toMatch(/Counts\..*@return how many/s);
});

describe('access rules', () => {
  const TINY = lines(
    'tiny\t2\t0\tobf\tnamed',
    'c\tx\ta/Box',
    '\tf\tLx;\tf\tnext',
    '\tm\t(Lx;)V\tm\tput',
    'c\ty\ta/Hinged',
  );

  test('in another namespace of the mappings', async () => {
    const files = {
      'm.tiny': TINY,
      'mod.accesswidener': lines('accessWidener v2 obf', 'accessible field x f Lx;', 'accessible method x m (Lx;)V'),
      'interfaces.json': { x: 'y' },
    };
    const { api, source, applyFaults } = await everyCommand(
      files,
      'package a; class Box { Box next; void put(Box b) {} }',
    );
    const box = api.classes.get('a.Box');
    expect([box, ...box.members].map(({ visibility }) => visibility)).toEqual(['public', 'public', 'public']);
    expect(box.interfaces).toMatchObject([{ name: 'a.Hinged' }]);
    expect(source).toMatch(/public class Box implements Hinged \{.* public Box next; public void put/s);
    expect(applyFaults).toEqual([]);
  });

  test('for an anonymous class that the mappings do not list', async () => {
    const files = { 'm.tiny': TINY, 'accesstransformer.cfg': 'public x$1 count' };
    const { source, applyFaults } = await everyCommand(
      files,
      'package a; class Box { Object o = new Object() { int count; }; }',
    );
    expect([source, applyFaults]).toEqual([expect.stringContaining('public int count'), []]);
  });

  test('a top-level class that is to be protected becomes public', async () => {
    const files = { 'a/Box.json': docs({ visibility: 'package' }), 'accesstransformer.cfg': 'protected a.Box' };
    const { stub, source, faults, applyFaults } = await everyCommand(files, 'package a; class Box {}');
    for (const text of [stub(), source]) expect(text).toContain('public class Box');
    expect([faults, applyFaults]).toEqual([[], []]);
  });
});

describe("docs on a bridge's descriptor", () => {
  const SOURCE = 'package a; class Box implements Comparable<Box> { public int compareTo(Box x) { return 0; } }';
  const files = {
    'Box.mapping': mapping(
      'CLASS a/Box',
      '  METHOD compareTo (Ljava/lang/Object;)I',
      '    COMMENT By weight.',
      '    ARG 1 other',
    ),
  };

  test('reach the source', async () => {
    expect((await everyCommand(files, SOURCE)).source).toMatch(/By weight\..*compareTo\(Box other\)/s);
  });

  testWith('jdk')('reach the page and the source alike, with class files', async () => {
    const { stub, source } = await everyCommand(files, SOURCE, { classes: compile({ 'a/Box.java': SOURCE }) });
    for (const text of [stub(), source]) expect(text).toMatch(/By weight\..*compareTo\(Box other\)/s);
  });
});

test.each([
  ['The `size` of a *box*, in C:\\\\boxes', '"The size of a box, in C:&#92;boxes"'],
  ['@(String) and @(Integer)', '"String and Integer"'],
  ['https://example.org/a', '<a href="https://example.org/a">https://example.org/a</a>'],
  ['[the list](../java/util/List.html)', 'java.util.List the list'],
])('@see %s is printed one way', async (see, printed) => {
  const { stub, mappings, source } = await everyCommand({ 'a/Box.json': docs({ see }) }, 'package a; class Box {}');
  const seeIn = (text) => /@see (.*)/.exec(text)[1];
  expect({ build: seeIn(stub()), convert: seeIn(mappings.classes[0].javadoc[0]), apply: seeIn(source) }).toEqual(
    allSay(printed),
  );
});

test('named constants are mentioned by every command', async () => {
  const constant = { type: 'int', mods: ['static', 'final'], value: '1' };
  const methods = { open: { params: [{ type: 'int', name: 'how', comment: 'The way.' }], return: { type: 'int' } } };
  const files = {
    'a/Box.json': docs({}, { fields: { FAST: constant, state: { type: 'int' } }, methods }),
    'box.unpick': lines(
      'unpick v3',
      'group int ways',
      '\ta.Box.FAST',
      'target_method a.Box open (I)I',
      '\tparam 0 ways',
      '\treturn ways',
      'target_field a.Box state I ways',
    ),
  };
  const { stub, mappings, source } = await everyCommand(
    files,
    'package a; class Box { int state; int open(int x) { return 0; } }',
  );
  const mentions = (text) => text.match(/One of: \{@link [\w.]*#FAST\}/g)?.length;
  expect({ build: mentions(stub()), convert: mentions(JSON.stringify(mappings)), apply: mentions(source) }).toEqual(
    allSay(3),
  );
  expect(source).toContain('@param how The way. One of:');
});

test("every command takes the config's `strict`", () => {
  const root = folderWith({
    'site.config.json': { strict: true },
    'docs/Box.mapping': mapping('CLASS a/Box', '  WHAT now'),
    'src/a/Box.java': BOX,
  });
  const statuses = () =>
    [
      ['build', '--no-search'],
      ['convert', 'docs', '--to', 'parchment', '--out', 'out.json'],
      ['apply', 'src', 'out'],
    ].map((args) => docgen(args, root).status);
  expect([statuses(), existsSync(join(root, 'out.json'))]).toEqual([[1, 1, 1], false]);
  writeFiles(root, { 'site.config.json': { strict: false } });
  expect(statuses()).toEqual([0, 0, 0]);
});

test('every command reads each input file once', () => {
  const inputs = {
    'm.tiny': lines('tiny\t2\t0\tobf\tnamed', 'c\tx\ta/Box'),
    'docs/a/Box.json': docs(),
    'docs/p.json': { version: '1.1.0', classes: [] },
  };
  const spy = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const read = fs.readFileSync;
    fs.readFileSync = (path, ...rest) => (console.log('read', String(path)), read(path, ...rest));
    syncBuiltinESMExports();`;
  const root = folderWith({ ...inputs, 'Box.java': BOX, 'spy.mjs': spy });
  for (const command of [
    'check m.tiny docs --style',
    'convert m.tiny docs --to tiny2 --out o.tiny',
    'apply --docs m.tiny --docs docs Box.java O.java',
  ]) {
    const { stdout } = run(process.execPath, ['--import', './spy.mjs', CLI, ...command.split(' ')], { cwd: root });
    const counts = Object.keys(inputs).map((path) => stdout.split(`read ${join(root, path)}\n`).length - 1);
    expect(counts, command).toEqual([1, 1, 1]);
  }
});

test('a faulty link in a mapping does not fail a strict apply, which copies the comment as it is', async () => {
  const mappings = folderWith({ 'Box.mapping': mapping('CLASS a/Box', '  COMMENT See {@link Nowhere}.') });
  const [sources, output] = [folderWith({ 'a/Box.java': BOX }), folderWith()];
  expect(await apply({ sources, output, mappings, strict: true })).toMatchObject({
    ok: true,
    diagnostics: [{ code: 'docs-warnings' }],
  });
  expect(readFileSync(join(output, 'a/Box.java'), 'utf8')).toContain('See {@link Nowhere}.');
});

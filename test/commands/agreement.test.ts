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
    expect({ names: namesOfPut(result), faults: result.faults }).toEqual({ names: allSay(['id', 'size']), faults: [] });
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
  expect({ namespaces: mappings.namespaces, outline: outline(mappings) }).toEqual({
    namespaces: ['obf', 'named'],
    outline: [
      'class x a/Box // Wins.',
      'field f size I',
      'method m lambda$put$0 (I)V',
      'param o row 0',
      'class x$1 a/Box$1',
    ],
  });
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
    const visibilities = Object.fromEntries([box, ...box.members].map(({ name, visibility }) => [name, visibility]));
    expect(visibilities).toEqual({ 'a.Box': 'public', next: 'public', put: 'public' });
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
    expect({ source, applyFaults }).toEqual({ source: expect.stringContaining('public int count'), applyFaults: [] });
  });

  test('a top-level class that is to be protected becomes public', async () => {
    const files = { 'a/Box.json': docs({ visibility: 'package' }), 'accesstransformer.cfg': 'protected a.Box' };
    const { stub, source, faults, applyFaults } = await everyCommand(files, 'package a; class Box {}');
    for (const text of [stub(), source]) expect(text).toContain('public class Box');
    expect({ faults, applyFaults }).toEqual({ faults: [], applyFaults: [] });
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
  const statuses = () => ({
    build: docgen(['build', '--no-search'], root).status,
    convert: docgen(['convert', 'docs', '--to', 'parchment', '--out', 'out.json'], root).status,
    apply: docgen(['apply', 'src', 'out'], root).status,
  });
  expect(statuses()).toEqual(allSay(1));
  expect(existsSync(join(root, 'out.json'))).toBe(false);
  writeFiles(root, { 'site.config.json': { strict: false } });
  expect(statuses()).toEqual(allSay(0));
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
    const timesRead = (path) => stdout.split(`read ${join(root, path)}\n`).length - 1;
    const counts = Object.fromEntries(Object.keys(inputs).map((path) => [path, timesRead(path)]));
    expect(counts, command).toEqual({ 'm.tiny': 1, 'docs/a/Box.json': 1, 'docs/p.json': 1 });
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

describe('Java sources', () => {
  /** Gives the same sources, docs and classpath to `build` and to `apply`. Returns what each made of `a/Shelf.java`. */
  async function bothCommands(files, docFiles, { classpath = [], jars = [] } = {}) {
    const sources = folderWith(files);
    const inputs = [...jars, folderWith(docFiles)];
    const built = await buildInputs([sources, ...inputs], { classpath });
    const output = folderWith();
    await apply({ sources, output, docs: { inputs }, classpath, constants: true });
    return { built, source: readFileSync(join(output, 'a/Shelf.java'), 'utf8') };
  }

  const shelf = (imports, body, header = '') => ({
    'a/Shelf.java': `package a; ${imports} public class Shelf ${header} { ${body} }`,
  });

  /** The mapping has one overload for each class, and its parameter's name tells which one a command has matched. */
  async function overloadChosen(files, classes, options) {
    const overloads = classes.flatMap((name) => [`  METHOD add (L${name};)V`, `    ARG 1 ${name.replace(/\W/g, '_')}`]);
    const docFiles = { 'Shelf.mapping': mapping('CLASS a/Shelf', ...overloads) };
    const { built, source } = await bothCommands(files, docFiles, options);
    const nameIn = (text) => /add\([\w.]+ (\w+)\)/.exec(text)[1];
    return { build: nameIn(built.read('stubs/a/Shelf.java')), apply: nameIn(source) };
  }

  const ADD = 'void add(Book p) {}';
  const RACK = { 'b/Rack.java': 'package b; public class Rack { public static class Book {} }' };

  test.each([
    ['a single import', shelf('import x.Book; import y.*;', ADD), ['x/Book', 'y/Book'], 'x_Book'],
    ['the only wildcard import', shelf('import x.*;', ADD), ['x/Book', 'y/Book'], 'x_Book'],
    [
      'a wildcard import beside one of the JDK',
      shelf('import java.util.*; import x.*;', ADD),
      ['x/Book', 'y/Book'],
      'x_Book',
    ],
    [
      'the wildcard import that the docs mention',
      shelf('import x.*; import z.*;', ADD),
      ['y/Book', 'z/Book'],
      'z_Book',
    ],
    ['two wildcard imports that both fit', shelf('import x.*; import y.*;', ADD), ['x/Book', 'y/Book'], 'p'],
    ['a wildcard import, against docs of another package', shelf('import x.*;', ADD), ['y/Book'], 'p'],
    ['its own package before a wildcard import', shelf('import x.*;', ADD), ['a/Book', 'x/Book'], 'a_Book'],
    [
      'a class nested in one of a wildcard import',
      shelf('import x.*;', 'void add(Book.Page p) {}'),
      ['x/Book$Page', 'y/Book$Page'],
      'x_Book_Page',
    ],
    ['a supertype that is not known', shelf('import x.*;', ADD, 'extends y.Rack'), ['y/Rack$Book'], 'y_Rack_Book'],
    [
      'a supertype',
      { ...RACK, ...shelf('import x.*;', ADD, 'extends b.Rack') },
      ['b/Rack$Book', 'x/Book'],
      'b_Rack_Book',
    ],
    [
      'a static import',
      { ...RACK, ...shelf('import static b.Rack.Book;', ADD) },
      ['b/Rack$Book', 'x/Book'],
      'b_Rack_Book',
    ],
    [
      'a static wildcard import',
      { ...RACK, ...shelf('import static b.Rack.*; import x.*;', ADD) },
      ['b/Rack$Book', 'x/Book'],
      'b_Rack_Book',
    ],
  ])('a type name through %s', async (_, files, classes, name) => {
    expect(await overloadChosen(files, classes)).toEqual({ build: name, apply: name });
  });

  test('a type name through sources on the classpath', async () => {
    const files = shelf('import x.*;', ADD, 'extends b.Rack');
    const chosen = await overloadChosen(files, ['b/Rack$Book', 'x/Book'], { classpath: [folderWith(RACK)] });
    expect(chosen).toEqual({ build: 'b_Rack_Book', apply: 'b_Rack_Book' });
  });

  /** Whether each command works `TOP` out as 11: `build` shows the value, and `apply` puts the name in its place. */
  async function expectEleven({ expression, imports = '', header = '', files = {}, ...options }) {
    const body = `public static final int TOP = ${expression}; void pick(int row) { pick(11); }`;
    const unpick = lines('v2', 'constant rows a/Shelf TOP', 'target_method a/Shelf pick (I)V', '\tparam 0 rows');
    const { built, source } = await bothCommands(
      { ...files, ...shelf(imports, body, header) },
      { 'rows.unpick': unpick },
      options,
    );
    expect({ build: built.member('a.Shelf', 'TOP').value, apply: /\{ pick\((.*?)\)/.exec(source)[1] }).toEqual({
      build: '11',
      apply: 'Shelf.TOP',
    });
  }

  const SIZES = { 'b/Sizes.java': 'package b; public interface Sizes { int ROWS = 12; int MASK = (ROWS) + 2; }' };

  test.each([
    '(b.Sizes.ROWS) - 1',
    '( ROWS ) - 1',
    '(ROWS /* all */) - 1',
    '2 * (ROWS) - 13',
    '(ROWS) - 1 * 3 + 2',
    '-(ROWS) + 23',
    '(ROWS) + (ROWS) - (MASK) + 1',
    '(ROWS & MASK) - 1',
    '(int) (ROWS) - 1',
    '(byte) -245',
  ])('the constant %s', (expression) => expectEleven({ expression, header: 'implements b.Sizes', files: SIZES }));

  const WAYS_TO_NAME = [
    { way: 'its class', expression: 'Sizes.MASK - 3', imports: 'import b.*;' },
    { way: 'a static import', expression: 'MASK - 3', imports: 'import static b.Sizes.MASK;' },
    { way: 'a static wildcard import', expression: 'MASK - 3', imports: 'import static b.Sizes.*;' },
    { way: 'inheritance', expression: 'MASK - 3', header: 'implements b.Sizes' },
  ];

  describe.each(WAYS_TO_NAME)('a constant that is named through $way', ({ way: _, ...use }) => {
    test('in another source', () => expectEleven({ ...use, files: SIZES }));
    test('in a source on the classpath', () => expectEleven({ ...use, classpath: [folderWith(SIZES)] }));
    testWith('jdk')('in a class file on the classpath', () => expectEleven({ ...use, classpath: [compile(SIZES)] }));
    testWith('jdk')('in a class file among the inputs', () => expectEleven({ ...use, jars: [compile(SIZES)] }));
  });

  test('a constant with a Unicode escape in its name', () => {
    const files = { 'b/Sizes.java': SIZES['b/Sizes.java'].replace('int ROWS', 'int R\\u004fWS') };
    return expectEleven({ expression: 'b.Sizes.ROWS - 1', files });
  });

  test('a constant of the JDK', () => expectEleven({ expression: '(Byte.SIZE) + 3' }));

  test('a constant of a class that two files declare comes from the later file', () => {
    const earlier = { 'a/Old.java': SIZES['b/Sizes.java'].replace('12', '40') };
    return expectEleven({ expression: 'b.Sizes.ROWS - 1', files: { ...earlier, ...SIZES } });
  });
});

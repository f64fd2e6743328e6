import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { runApply } from '../../../src/commands/apply.js';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { readClassFile } from '../../../src/formats/class-file/read-class.js';
import { parseMethodDescriptor, slotsOf } from '../../../src/java/descriptors.js';
import { compiled, fileWith, method, parchment } from '../../support/apply.js';
import { testWith } from '../../support/needs.js';
import { filesIn, folderWith } from '../../support/project.js';
import { jdkFile } from '../../support/tools.js';

/** From a megabyte of Java on, `apply` parses only the code that it may change. */
const PADDING = { 'z/Padding.java': `package z; class Padding {} ${`// ${'x'.repeat(100)}\n`.repeat(11_000)}` };
/** A transformer may change anything, so with one all is parsed. */
const PARSE_ALL = { transformers: [{ name: 'idle', transform() {} }] };

async function applied(sources, options) {
  const output = folderWith();
  const { diagnostics, summary } = await runApply({ ...options, sources, output });
  const files = Object.fromEntries(filesIn(output).map((path) => [path, readFileSync(join(output, path), 'utf8')]));
  return { diagnostics, summary, files };
}

async function expectSameAsWholeParse(sources, options) {
  const result = await applied(sources, options);
  expect(result).toEqual(await applied(sources, { ...options, ...PARSE_ALL }));
  return result;
}

const SHAPE = { 'a/Shape.java': 'package a; public interface Shape { int grow(int a); }' };
const mappings = () => parchment({ 'a/Shape': [method('grow(I)I', { 1: 'step' })] });
const GROW = 'public int grow(int a) { return a; }';
const GROWN = 'public int grow(int step) { return step; }';

describe('an override in a file without docs gets its names', () => {
  test.each([
    ['in a class', `class Box implements a.Shape { ${GROW} }`],
    ['two steps down', `class Box extends Base { ${GROW} } abstract class Base implements a.Shape {}`],
    ['after type parameters', `class Box<T extends Comparable<T[]>> implements Cloneable, a.Shape { ${GROW} }`],
    ['in a record', `record Box(@Deprecated(since = "{") int size) implements a.Shape { ${GROW} }`],
    ['in an enum constant', `enum Box implements a.Shape { ONE { ${GROW} } }`],
    ['in a field', `class Box { Object shape = new a.Shape() { ${GROW} }; }`],
    ['in an array', `class Box { Object[] shapes = { new a.Shape() { ${GROW} } }; }`],
    ['in an initialiser', `class Box { static { new /* a */ a.Shape(/* b */) { ${GROW} }; } }`],
    ['in a lambda', `class Box { Runnable run = () -> { new a.Shape() { ${GROW} }; }; }`],
    [
      'in an argument',
      `class Box { void f() { String.valueOf(new Thread("}") { Object o = new a.Shape() { ${GROW} }; }); } }`,
    ],
    [
      'after a semicolon in a string',
      `class Box { void f() { new Base(";") { ${GROW} }; } } abstract class Base implements a.Shape {}`,
    ],
    [
      'after a lambda among the arguments',
      `class Box { void f() { new Base(() -> { f(); }) { ${GROW} }; } } abstract class Base implements a.Shape {}`,
    ],
    [
      'below a local class',
      `class Box { void f() { abstract class Base implements a.Shape {} new Base() { ${GROW} }; } }`,
    ],
    ['with CRLF and a byte order mark', `class Box\r\nimplements a.Shape {\r\n${GROW}\r\n}`, '\uFEFF'],
    ['after a comment that ends in a dot', `// See Shape.\nclass Box implements a.Shape { ${GROW} }`],
  ])('%s', async (_, code, start = '') => {
    const sources = folderWith({ ...PADDING, ...SHAPE, 'b/Box.java': `${start}package b;\n${code}` });
    const { files } = await expectSameAsWholeParse(sources, { mappings: mappings() });
    expect(files['b/Box.java']).toBe(`${start}package b;\n${code.replace(GROW, GROWN)}`);
  });

  test('through a class of the JDK', async () => {
    const box = 'class Box extends java.util.Stack<String> { public String get(int a) { return "" + a; } }';
    const { files } = await expectSameAsWholeParse(folderWith({ ...PADDING, 'Box.java': box }), {
      mappings: parchment({ 'java/util/List': [method('get(I)Ljava/lang/Object;', { 1: 'place' })] }),
    });
    expect(files['Box.java']).toContain('get(int place) { return "" + place; }');
  });

  testWith('jdk')('through a class of the classpath', async () => {
    const base = 'package a; public abstract class Base implements Shape {}';
    const classpath = [compiled(folderWith({ ...SHAPE, 'a/Base.java': base }))];
    const sources = folderWith({ ...PADDING, 'Box.java': `class Box extends a.Base { ${GROW} }` });
    const { files } = await expectSameAsWholeParse(sources, { mappings: mappings(), classpath });
    expect(files['Box.java']).toContain(GROWN);
  });
});

test('an override is widened with its method', async () => {
  const sources = folderWith({
    ...PADDING,
    'a/Base.java': 'package a; class Base { void f() {} }',
    'a/Box.java': 'package a; class Box { void g() { new Base() { void f() {} }; } }',
  });
  const accessTransformers = [fileWith('access.cfg', 'public a.Base f()V')];
  const { files } = await expectSameAsWholeParse(sources, { accessTransformers });
  expect(files['a/Box.java']).toContain('public void f()');
});

test('an anonymous class keeps its number when the methods before it do not change', async () => {
  const box = 'package a; class Box { void f() { new Object() {}; } void g() { new Object() { void h(int a) {} }; } }';
  const { files } = await expectSameAsWholeParse(folderWith({ ...PADDING, 'a/Box.java': box }), {
    mappings: parchment({ 'a/Box$2': [method('h(I)V', { 1: 'size' })] }),
  });
  expect(files['a/Box.java']).toBe(box.replace('int a', 'int size'));
});

test('in large sources, a syntax error is reported only in code that may change', async () => {
  const files = {
    'a/Shape.java': 'package a; class Shape { int grow(int a) { return a +; } }',
    'a/Other.java': 'package a; class Other { int f() { return 1 +; } }',
  };
  const faultyIn = async (sources) =>
    (await applied(folderWith(sources), { mappings: mappings() })).diagnostics
      .filter(({ code }) => code === 'syntax-error')
      .map(({ file }) => /\w+\.java$/.exec(file)[0]);
  expect(await faultyIn(files)).toEqual(['Other.java', 'Shape.java']);
  expect(await faultyIn({ ...files, ...PADDING })).toEqual(['Shape.java']);
});

testWith('jdkSources')("docs for one in seven of the JDK's collections change the same either way", async () => {
  const filesOf = (path, pattern) => {
    const zip = readFileSync(jdkFile(path));
    return unzipSync(zip.subarray(zip.indexOf('PK')), { filter: ({ name }) => pattern.test(name) });
  };
  const sources = filesOf('lib/src.zip', /^java\.base\/java\/util\/\w*(Collections?|Map|List|Set)\.java$/);
  const classes = filesOf('jmods/java.base.jmod', /^classes\/java\/util\/\w*(Collections?|Map|List|Set)\b.*\.class$/);
  const documented = Object.entries(classes)
    .filter((_, position) => position % 7 === 0)
    .map(([path, bytes]) => readClassFile(path, Buffer.from(bytes), new Reporter()));
  const namesIn = (descriptor) =>
    Object.fromEntries(slotsOf(parseMethodDescriptor(descriptor).parameters, false).map((slot) => [slot, `n${slot}`]));
  const methodsOf = ({ methods }) =>
    methods.map(({ name, descriptor }) => method(name + descriptor, namesIn(descriptor), 'A line.'));
  const { summary } = await expectSameAsWholeParse(folderWith({ ...PADDING, ...sources }), {
    mappings: parchment(Object.fromEntries(documented.map((each) => [each.name, methodsOf(each)]))),
  });
  expect(summary.parameters).toBeGreaterThan(100);
  expect(summary.changed).toBeLessThan(summary.files - 1);
});

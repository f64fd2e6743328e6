import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convert, diff } from '../../src/index.js';
import { compile } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { docgen, docs, filesIn, folderWith, snapshotOf } from '../support/project.js';
import { corpus, jdkFile, run } from '../support/tools.js';

const java = (classes) =>
  folderWith(
    Object.fromEntries(
      Object.entries(classes).map(([name, text]) => [
        `${name.replaceAll('.', '/')}.java`,
        `package ${name.replace(/\.\w+$/, '')}; public ${text}`,
      ]),
    ),
  );
const tiny = (namespaces, ...rows) =>
  folderWith({ 'a.tiny': `tiny\t2\t0\t${namespaces}\n${rows.join('\n')}\n`.replaceAll(' ', '\t') });
const place = (each) => (each.member === null ? each.class : `${each.class}#${each.member}`);
const line = (each) =>
  [each.change, place(each), each.to && `> ${place(each.to)}`, each.guessed && '?', ...each.breaks]
    .filter(Boolean)
    .join(' ');
const linesOf = async (old, now, config = {}) => (await diff({ old: [old], new: [now], ...config })).changes.map(line);

const BOX =
  'class Box<T> { public int size; public void put(T item, int count) {} public Lid lid() { return null; } public static class Lid {} }';

test('a renamed class is one change, whatever mentions it, and so is a renamed type variable none', async () => {
  const old = java({
    'a.Box': BOX,
    'a.Shelf': 'class Shelf { public Box.Lid[] take(Box<String> box) { return null; } }',
  });
  const now = java({
    'b.Crate': BOX.replace('Box', 'Crate').replace(/\bT\b/g, 'E'),
    'a.Shelf': 'class Shelf { public b.Crate.Lid[] take(b.Crate<String> box) { return null; } }',
  });
  expect(await linesOf(old, now)).toEqual([
    'renamed a.Box > b.Crate ? binary source',
    'renamed a.Box$Lid > b.Crate$Lid ? binary source',
  ]);
});

test('unlike classes, and twins, are not guessed to be one; their members are not listed', async () => {
  const old = java({ 'a.Box': BOX.replace(/ public Lid.*\{\} /, ''), 'a.Task': 'class Task { public void run() {} }' });
  const twin = (name) => BOX.replace(/ public Lid.*\{\} /, '').replace('Box', name);
  const now = java({
    'a.Crate': twin('Crate'),
    'a.Chest': twin('Chest'),
    'a.Motor': 'class Motor { public void run() {} }',
  });
  expect(await linesOf(old, now)).toEqual([
    'removed a.Box binary source',
    'added a.Chest',
    'added a.Crate',
    'added a.Motor',
    'removed a.Task binary source',
  ]);
});

test('the config declares renames of classes and members, and is told of one that fits nothing', async () => {
  const old = java({
    'a.Box': 'class Box { public void put(int n) {} public void put(long n) {} public static int count; }',
    'a.Shelf': 'class Shelf {}',
  });
  const now = java({
    'a.Crate': 'class Crate { public void add(int n) {} public void add(long n) {} }',
    'a.Shelf': 'class Shelf { public static int total; }',
  });
  const renames = { 'a.Box': 'a.Crate', 'a.Box#put': 'add', 'a.Box#count': 'a.Shelf#total', 'a.Nothing': 'a.Shelf' };
  const { changes, diagnostics } = await diff({ old: [old], new: [now], renames });
  expect(changes.map(line)).toEqual([
    'renamed a.Box > a.Crate binary source',
    'renamed a.Box#count > a.Shelf#total binary source',
    'renamed a.Box#put(int) > a.Crate#add(int) binary source',
    'renamed a.Box#put(long) > a.Crate#add(long) binary source',
  ]);
  expect(diagnostics.map(({ message }) => message)).toEqual(['No version renames "a.Nothing" to "a.Shelf".']);
});

test('a declared rename may name a class with a $ in its own name', async () => {
  const versionWith = (name) => folderWith({ [`a/${name}.java`]: `package a; public class ${name} {}` });
  const { changes } = await diff({
    old: [versionWith('$Big$Box')],
    new: [versionWith('Crate')],
    renames: { 'a.$Big$Box': 'a.Crate' },
  });
  expect(changes).toMatchObject([{ change: 'renamed', guessed: false }]);
});

test('ids are followed, even where two classes swap their names, and obfuscated names are not', async () => {
  const old = tiny(
    'official intermediary named',
    'c a class_1 x/Box',
    ' m (I)V a method_1 put',
    'c b class_2 x/Lid',
    'c c class_3 x/Gone',
  );
  const now = tiny(
    'official intermediary named',
    'c b class_1 x/Lid',
    ' m (J)V b method_1 add',
    'c a class_2 x/Box',
    'c c class_4 x/Fresh',
  );
  expect(await linesOf(old, now)).toEqual([
    'renamed x.Box > x.Lid binary source',
    'renamed x.Box#put(int) > x.Lid#add(long) binary source',
    'added x.Fresh',
    'removed x.Gone binary source',
    'renamed x.Lid > x.Box binary source',
  ]);
  const unlabelled = (name) => folderWith({ 'a.tsrg': `abc x/${name}\n` });
  expect(await linesOf(unlabelled('Gone'), unlabelled('Fresh'))).toEqual([
    'added x.Fresh',
    'removed x.Gone binary source',
  ]);
});

test('a name that mappings no longer give breaks nothing', async () => {
  const mappings = (text) => folderWith({ 'a.mapping': text.replaceAll('>', '\t') });
  const old = mappings(
    'CLASS x/class_1 x/Mood\n>FIELD field_5 CALM Lx/class_1;\n>METHOD method_7 cause ()Lx/class_3;\nCLASS x/class_2 x/Face\nCLASS x/class_3 x/Cause\n',
  );
  const now = mappings(
    'CLASS x/class_1 x/Mood\n>FIELD field_5 Lx/class_1;\n>>COMMENT At rest.\n>METHOD method_7 cause ()Lx/class_3;\nCLASS x/class_2\n>COMMENT Shows it.\n',
  );
  expect(await linesOf(old, now)).toEqual(['renamed x.Face > x.class_2']);
});

test('a break in a hidden supertype is reported on the highest class that users can name', async () => {
  const library = (members) =>
    folderWith({
      'a/Base.java': `package a; abstract class Base { ${members} }`,
      'a/Box.java': 'package a; public abstract class Box extends Base {}',
      'a/Crate.java': 'package a; public abstract class Crate extends Box {}',
    });
  const { changes } = await diff({
    old: [library('public int size; public void put() {}')],
    new: [library('public long size; public abstract void fold();')],
  });
  const breaking = changes.filter(({ breaks }) => breaks.length > 0);
  expect(Object.fromEntries(breaking.map((each) => [line(each), each.details]))).toEqual({
    'changed a.Box source': ['subtypes must now implement fold()'],
    'removed a.Box#put() binary source': ['was inherited from Base'],
    'changed a.Box#size binary source': ['inherited from Base', 'type: int → long'],
  });
});

test('a class needs even a hidden supertype, if a method asks for that', async () => {
  const library = (header) =>
    folderWith({
      'a/Base.java': 'package a; class Base {}',
      'a/Box.java': `package a; public class Box ${header} { public static void ship(Base base) {} }`,
    });
  expect(await linesOf(library('extends Base'), library(''))).toEqual(['changed a.Box binary source']);
});

test('the public subclasses that are nested in a hidden class are out of reach, however many they are', async () => {
  const library = (member) => {
    const kinds = Array.from(
      { length: 30 },
      (_, number) => `public static class Kind${number} extends Base { ${member} }`,
    );
    return folderWith({ 'a/Base.java': `package a; class Base { ${kinds.join(' ')} }` });
  };
  const { changes } = await diff({ old: [library('public int size;')], new: [library('')] });
  expect(changes.map(({ breaks }) => breaks)).toEqual(Array(30).fill([]));
});

testWith('jdk')(
  'a class whose package is no longer exported is lost to the API, whatever else has changed in it',
  async () => {
    const library = (exports, modifier) =>
      compile({
        'module-info.java': `module shop { exports a; ${exports} }`,
        'a/Box.java': 'package a; public class Box {}',
        'b/Tape.java': `package b; public ${modifier} class Tape {}`,
      });
    const { changes } = await diff({
      old: [library('exports b;', 'final')],
      new: [library('', '')],
      visibility: 'protected',
    });
    expect(changes).toMatchObject([
      { class: 'b.Tape', breaks: ['binary', 'source'], details: [expect.stringContaining('not exported')] },
    ]);
  },
);

test('an annotation type is compared by its targets, its retention and whether it repeats', async () => {
  const library = (marks) =>
    folderWith({ 'a/Tag.java': `package a; import java.lang.annotation.*; ${marks} public @interface Tag {}` });
  const { changes } = await diff({
    old: [library('@Repeatable(Tags.class)')],
    new: [library('@Target(ElementType.FIELD) @Retention(RetentionPolicy.RUNTIME)')],
  });
  expect(changes).toMatchObject([
    {
      breaks: ['source'],
      details: ['targets: any declaration → FIELD', 'retention: CLASS → RUNTIME', 'no longer repeatable'],
    },
  ]);
});

test('what a filter hides is not called removed, and is not told of', async () => {
  const old = java({
    'a.Box': 'class Box { public void put() {} public void old() {} private int a; }',
    'b.Other': 'class Other {}',
  });
  const now = java({ 'a.Box': 'class Box { private void put() {} @Deprecated public void old() {} private int b; }' });
  const { changes } = await diff({ old: [old], new: [now], visibility: 'public', deprecated: false, exclude: ['b'] });
  expect(changes.map((each) => ({ line: line(each), details: each.details }))).toEqual([
    { line: 'changed a.Box#old()', details: ['now deprecated'] },
    { line: 'changed a.Box#put() binary source', details: ['access: public → private'] },
  ]);
});

test('JSON docs prove no removal and no break', async () => {
  const old = folderWith({ 'a/Box.json': docs({}, { methods: { put: {}, take: {} } }), 'a/Lid.json': docs() });
  const now = folderWith({ 'a/Box.json': docs({ mods: ['final'] }, { methods: { put: {}, fold: {} } }) });
  const { changes, diagnostics } = await diff({ old: [old], new: [now] });
  expect(changes.map((each) => ({ line: line(each), details: each.details }))).toEqual([
    { line: 'changed a.Box', details: ['now final'] },
    { line: 'added a.Box#fold()', details: ['first documented'] },
  ]);
  expect(diagnostics).toMatchObject([
    { code: 'not-compared', message: expect.stringContaining('2 classes and members') },
  ]);
});

test('the command prints text, Markdown and JSON, and fails on a break when asked', () => {
  const old = java({
    'a.Box': 'class Box { public static final String TAG = "*a*"; public void put(Object item, int n) {} }',
  });
  const now = java({ 'a.Box': 'class Box { public static final String TAG = "<b>"; }' });
  const compare = (...flags) => docgen(['diff', '--old', old, '--new', now, ...flags], folderWith());
  expect(compare()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('  removed  void put(Object item, int n)  [breaks binaries and source]\n'),
  });
  expect(compare('--format', 'markdown').stdout).toContain(
    '- **Changed** `String TAG` in `Box`: constant value: "\\*a\\*" → "\\<b\\>"',
  );
  const { status, stdout } = compare('--format', 'json', '--fail-on', 'breaking');
  const removal = {
    change: 'removed',
    class: 'a.Box',
    member: 'put(java.lang.Object,int)',
    to: null,
    guessed: false,
    details: [],
    breaks: ['binary', 'source'],
  };
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    changes: [expect.anything(), removal],
    diagnostics: [expect.objectContaining({ code: 'breaking-change' })],
  });
  expect(docgen(['diff', '--old', now, '--new', now, '--fail-on', 'breaking'], folderWith())).toMatchObject({
    status: 0,
    stdout: 'No changes.\n',
  });
  expect(docgen(['diff', '--old', 'nothing', '--new', now], folderWith()).status).toBe(1);
});

/** The classes of java.base as `javac --release` has them. */
function release(letter) {
  const wanted = new RegExp(`^\\w*${letter}\\w*/java\\.base/(.*)\\.sig$`);
  const entries = unzipSync(readFileSync(jdkFile('lib/ct.sym')), {
    filter: ({ name }) => wanted.test(name) && !name.includes('module-info'),
  });
  return folderWith(
    Object.fromEntries(Object.entries(entries).map(([name, bytes]) => [`${wanted.exec(name)[1]}.class`, bytes])),
  );
}

/** Without bridge methods, which no source declares. */
function listedByJavap(folder) {
  const listed = new Map();
  const primitives = { Z: 'boolean', B: 'byte', C: 'char', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double' };
  for (const block of run('javap', ['-p', '-v', ...filesIn(folder)], { cwd: folder }).stdout.split(/^\}$/m)) {
    const [, name] = /^(?:\w+ )*(?:class|interface) ([\w.$]+)/m.exec(block) ?? [];
    const members = [
      ...block.matchAll(/([\w.$]+)(?:\(.*\).*)?;\n\s+descriptor: (?:\((.*)\))?.*\n(?!.*ACC_BRIDGE)/g),
    ].map(([, member, parameters]) => {
      const types = parameters?.match(/\[*(L[^;]+;|\w)/g)?.map((type) => {
        const element = type.replace(/^\[+/, '');
        return (
          (primitives[element] ?? element.slice(1, -1).replace(/[/$]/g, '.')) +
          '[]'.repeat(type.length - element.length)
        );
      });
      return `${member === name ? '<init>' : member}${parameters === undefined ? '' : `(${types ?? ''})`}`;
    });
    if (name) listed.set(name, new Set(members));
  }
  return listed;
}

testWith('jdk')(
  'between two releases of java.base, the additions and removals are those that javap shows',
  async () => {
    const [old, now] = [release('B'), release('G')];
    const [before, after] = [listedByJavap(old), listedByJavap(now)];
    const only = (a, b) =>
      [...a]
        .flatMap(([name, members]) =>
          b.has(name) ? [...members].filter((each) => !b.get(name).has(each)).map((each) => `${name}#${each}`) : name,
        )
        .sort();
    const { changes } = await diff({ old: [old], new: [now] });
    const isInherited = ({ details }) => details.some((text) => text.startsWith('now inherited'));
    const gone = changes.filter((each) => each.change === 'removed' || each.to || isInherited(each)).map(place);
    const come = changes.flatMap((each) => (each.change === 'added' ? place(each) : each.to ? place(each.to) : []));
    expect(only(after, before).length).toBeGreaterThan(200);
    expect(gone.sort()).toEqual(only(before, after));
    expect(come.sort()).toEqual(only(after, before));
  },
);

/** Two versions of the real data, less the files that are the same in both, where nothing can have changed. */
function differingFiles(...versions) {
  const [old, now] = versions.map((name) => snapshotOf(corpus(name)));
  const folderOf = (files, other) =>
    folderWith(
      Object.fromEntries(
        Object.entries(files)
          .filter(([path, text]) => other[path] !== text)
          .map(([path, text]) => [path, Buffer.from(text, 'latin1')]),
      ),
    );
  return [folderOf(old, now), folderOf(now, old)];
}

function namesById(folder) {
  const names = new Map();
  for (const path of filesIn(folder)) {
    const around = [];
    for (const [, tabs, id, name = id] of readFileSync(join(folder, path), 'utf8').matchAll(
      /^(\t*)CLASS (\S+)(?: (\S+))?/gm,
    )) {
      around.splice(tabs.length, around.length, [id, name]);
      names.set(
        around.map(([each]) => each).join('$'),
        around
          .map(([, each]) => each)
          .join('$')
          .replaceAll('/', '.'),
      );
    }
  }
  return names;
}

testWith('corpus')("Yarn's renamed classes are found by their ids, and many without them", async () => {
  const folders = differingFiles('yarn-1.21.1', 'yarn-1.21.3');
  const [before, after] = folders.map(namesById);
  const truth = [...before]
    .filter(([id, name]) => after.has(id) && after.get(id) !== name)
    .map(([id, name]) => `${name} ${after.get(id)}`);
  const renamed = async ([old, now]) =>
    (await diff({ old: [old], new: [now] })).changes.filter(({ change, member }) => change === 'renamed' && !member);
  const pair = (each) => `${each.class} ${each.to.class}`;
  expect(truth).not.toEqual([]);
  expect(
    (await renamed(folders))
      .filter(({ guessed }) => !guessed)
      .map(pair)
      .sort(),
  ).toEqual(truth.sort());

  const bare = folders.map(() => join(folderWith(), 'named.tiny'));
  for (const [index, out] of bare.entries())
    await convert({ inputs: [folders[index]], filter: ['target'], to: 'tiny2', out });
  const guesses = await renamed(bare);
  const simple = (name) => name.replace(/.*[.$]/, '');
  const wrong = guesses.filter((each) => !truth.includes(pair(each)) && simple(each.class) !== simple(each.to.class));
  expect(guesses.every(({ guessed }) => guessed)).toBe(true);
  expect(guesses.filter((each) => truth.includes(pair(each))).length / truth.length).toBeGreaterThanOrEqual(0.4);
  expect(wrong.length / guesses.length).toBeLessThanOrEqual(0.1);
});

testWith('corpus')('between two versions of Parchment nothing is removed or breaks', async () => {
  const [old, now] = differingFiles('parchment-1.20.1', 'parchment-1.20.4');
  const { changes } = await diff({ old: [old], new: [now] });
  expect(changes).not.toEqual([]);
  expect(changes.filter(({ change, breaks }) => change === 'removed' || breaks.length > 0)).toEqual([]);
});

import { expect, test } from 'vitest';
import { fileWith } from '../../support/jars.js';
import { writeFiles } from '../../support/project.js';
import { carried, project } from './projects.js';

const comment = (text) => `{ "class": "${text}" }`;
const tiny = (...lines) =>
  fileWith('names.tiny', `${['tiny 2 0 intermediary named', ...lines].join('\n').replaceAll(' ', '\t')}\n`);

test('every name of the full form follows', async () => {
  const version = (Box, Base, Tag, level, Size, BIG, Oops, count, Lid) => ({
    [`a.${Base}`]: `class ${Base}<T> {}`,
    [`a.${Tag}`]: `@interface ${Tag} { ${Size} ${level}(); Class<?> of(); }`,
    [`a.${Size}`]: `enum ${Size} { ${BIG} }`,
    [`a.${Oops}`]: `class ${Oops} extends Exception {}`,
    [`a.${Box}`]: `class ${Box}<T extends ${Base}<T>> extends ${Base}<${Box}.${Lid}> { public int ${count};
      public ${Box}(int n) {} public int get() { return 0; } public void put(${Lid}... all) throws ${Oops} {} public static class ${Lid} {} }`,
  });
  const docs = (Box, Base, Tag, level, Size, BIG, Oops, count, Lid) => ({
    [`a/${Box}.json`]: `{ // The Box.
      "class": { "type": "class", "extends": "{pkg}.${Base}<{this}$${Lid}>", "generics": { "T": { "extends": ["${Base}<T>"] } },
        "annotations": [{ "type": "a.${Tag}", "params": [{ "name": "${level}", "value": "${Size}.${BIG}" }, { "name": "of", "value": "${Oops}.class" }] }] },
      "fields": { "${count}": { "type": "int", "comment": "The count of a Box.", "see": ["#${Box}(int)", "${Size}#${BIG}"] } },
      "constructors": [{ "$params": ["${count}"] }],
      "methods": { "get": { "$getter": "${count}" }, "put": { "params": [{ "type": "${Lid}...", "name": "all" }], "throws": ["${Oops}"] }, }
    }`,
    [`a/${Box}.${Lid}.json`]: `{ "class": { "type": "class", "mods": ["static"], "enclosing": "a.${Box}" } }`,
    [`a/${Size}.json`]: `{ "class": { "type": "enum" }, "enumerations": [{ "name": "${BIG}" }] }`,
  });
  const before = ['Box', 'Base', 'Tag', 'level', 'Size', 'BIG', 'Oops', 'count', 'Lid'];
  const after = ['Crate', 'Root', 'Mark', 'grade', 'Bulk', 'HUGE', 'Fault', 'total', 'Cover'];
  const renames = {
    'a.Box': 'a.Crate',
    'a.Base': 'a.Root',
    'a.Tag': 'a.Mark',
    'a.Size': 'a.Bulk',
    'a.Oops': 'a.Fault',
    'a.Box.Lid': 'a.Crate.Cover',
    'a.Tag#level': 'grade',
    'a.Size#BIG': 'HUGE',
    'a.Box#count': 'total',
  };
  expect(await carried({ old: version(...before), now: version(...after), docs: docs(...before), renames })).toEqual(
    docs(...after),
  );
});

test('keys and links follow, and prose and code do not', async () => {
  const version = (Box, put, MAX, Entry) => ({
    [`a.${Box}`]: `class ${Box} { public static final int ${MAX} = 1; public ${Box}(b.${Entry} e) {} public void ${put}(b.${Entry} e, int n) throws b.${Entry} {} }`,
    'a.Sub': `class Sub extends ${Box} {}`,
    [`b.${Entry}`]: `class ${Entry} extends Exception {}`,
    'c.Entry': 'class Entry {}',
  });
  const docs = (Box, put, MAX, Entry) => ({
    [`a/${Box}.json`]: String.raw`{ "class": ["A \"Box\" \u00e9 @(Sub#${put}), not ${'`@(Box)`'}", "or \\@(Box): {@link #${put}(${Entry}, int) put}, {@value #${MAX}}"],
      "constructors": { "${Box}(b.${Entry})": "Makes a Box." },
      "methods": { " ${put}(${Entry} first, int n)": { "throws": { "${Entry}": "if" }, "deprecated": "@(\u0061.${Box}#${MAX})" } } }`,
    'a/package-info.md': `A Box, @(${Box}).\n\n    @(Box)\n`,
    'b/package-info.html': `<body><p>{@link a.${Box}#${put}} <code>Box</code> @(${Box}[])</body>`,
    'overview.md': `> @(list<${Box}>)\n`,
  });
  const [before, after] = [
    ['Box', 'put', 'MAX', 'Entry'],
    ['Crate', 'add', 'MOST', 'Item'],
  ];
  const renames = { 'a.Box': 'a.Crate', 'a.Box#put': 'add', 'a.Box#MAX': 'MOST', 'b.Entry': 'b.Item' };
  const { migrate, texts } = project({
    old: version(...before),
    now: version(...after),
    docs: docs(...before),
    renames,
  });
  expect((await migrate()).said).toEqual([]);
  expect(texts()).toEqual(docs(...after));
});

test('a spelling that would mean something else is replaced', async () => {
  const texts = await carried({
    old: {
      'a.Box': 'class Box {}',
      'a.Lid': 'class Lid {}',
      'a.Peg': 'class Peg {}',
      'b.Peg': 'class Peg {}',
      'b.Nail': 'class Nail {}',
    },
    now: {
      'b.Box': 'class Box {}',
      'a.Cover': 'class Cover {}',
      'a.Peg': 'class Peg {}',
      'b.Peg': 'class Peg {}',
      'b.Nail': 'class Nail {}',
    },
    docs: { 'a/Box.json': comment('@({this}) @({pkg}.Peg) @(Peg) @(b.Nail) @(Nail) @(lid) @(lids) @(string)') },
    renames: { 'a.Box': 'b.Box', 'a.Lid': 'a.Cover' },
    aliases: { lid: 'a.Lid', lids: 'list<a.Lid>' },
  });
  expect(texts).toEqual({
    'b/Box.json': comment('@({this}) @(a.Peg) @(a.Peg) @({pkg}.Nail) @(Nail) @(a.Cover) @(list<a.Cover>) @(string)'),
  });
});

test('a nested class that moves out and back gets its placeholder again', async () => {
  const [nested, apart] = [
    { 'a.Box': 'class Box { public class Lid {} }' },
    { 'a.Box': 'class Box {}', 'a.Lid': 'class Lid {}' },
  ];
  const [first, second] = ['{this}$Lid', '{pkg}.Lid'].map((name) => ({ 'a/Box.json': comment(`@(${name})`) }));
  expect(await carried({ old: nested, now: apart, docs: first, renames: { 'a.Box.Lid': 'a.Lid' } })).toEqual(second);
  expect(await carried({ old: apart, now: nested, docs: second, renames: { 'a.Lid': 'a.Box.Lid' } })).toEqual(first);
});

test('a nested class that only the docs have can be renamed, and follows its outer class', async () => {
  const [type, version] = ['{ "class": { "type": "class" } }', (name) => tiny(`c a/class_1 a/${name}`)];
  const docs = { 'a/Box$Lid.json': type, 'a/Box$Peg.json': type };
  const texts = await carried({
    old: version('Box'),
    now: version('Crate'),
    docs,
    renames: { 'a.Box.Lid': 'a.Crate.Cover' },
  });
  expect(texts).toEqual({ 'a/Crate$Cover.json': type, 'a/Crate$Peg.json': type });
});

test('a bare key or link that gains an overload gets its parameters', async () => {
  const texts = await carried({
    old: { 'a.Box': 'class Box { public void put(String s) {} }' },
    now: { 'a.Box': 'class Box { public void put() {} public void put(String s) {} }' },
    docs: { 'a/Box.json': '{ "class": "@(#put) @(string)", "methods": { "put": "Adds." } }' },
  });
  expect(texts).toEqual({
    'a/Box.json': '{ "class": "@(#put(string)) @(string)", "methods": { "put(string)": "Adds." } }',
  });
});

test('overloads of the full form part and meet', async () => {
  const method = (type) => `{ "params": [{ "type": "${type}", "name": "x" }] }`;
  const file = (...lines) => ({
    'a/Box.json': ['{', '  "class": { "type": "class" },', '  "methods": {', ...lines, '  }', '}'].join('\r\n'),
  });
  const together = file(
    '    "put": [',
    `      ${method('int')},`,
    '      // Slow.',
    `      ${method('long')}`,
    '    ]',
  );
  const apart = file(`    "put": ${method('int')},`, '    // Slow.', `    "add": ${method('long')}`);
  const version = (name) => ({ 'a.Box': `class Box { public void put(int x) {} public void ${name}(long x) {} }` });
  expect(
    await carried({ old: version('put'), now: version('add'), docs: together, renames: { 'a.Box#put(long)': 'add' } }),
  ).toEqual(apart);
  expect(
    await carried({ old: version('add'), now: version('put'), docs: apart, renames: { 'a.Box#add': 'put' } }),
  ).toEqual(together);
});

test('a package takes its text and attachments along, and URLs keep their targets', async () => {
  const docs = (folder, Box, put) => ({
    [`${folder}/package-info.md`]: '![x](img/x.png) @({pkg})',
    [`${folder}/img/x.png`]: 'PNG',
    'a/stay/Peg.json': comment(
      `[../old/img/x.png](${folder === 'a/old' ? '../old' : '../../b'}/img/x.png) <img src='{@docRoot}/${folder}/img/x.png'> [y](/${folder}/${Box}.html#${put}(${folder.replace('/', '.')}.${Box})) @(${folder.replace('/', '.')})`,
    ),
  });
  const texts = await carried({
    old: { 'a.old.Box': 'class Box { public void put(Box b) {} }', 'a.stay.Peg': 'class Peg {}' },
    now: { 'b.Crate': 'class Crate { public void add(Crate b) {} }', 'a.stay.Peg': 'class Peg {}' },
    docs: docs('a/old', 'Box', 'put'),
    renames: { 'a.old.Box': 'b.Crate', 'a.old.Box#put': 'add' },
  });
  expect(texts).toEqual(docs('b', 'Crate', 'add'));
});

test('a variable stays in paths and names, also when its value changes', async () => {
  const docs = (Box) => ({ [`a/{V}/x/${Box}.json`]: comment(`@(a.{V}.x.${Box})`) });
  const given = { old: { 'a.v1.x.Box': 'class Box {}' }, docs: docs('Box'), variables: { V: 'v1' } };
  expect(
    await carried({ ...given, now: { 'a.v1.x.Crate': 'class Crate {}' }, renames: { 'a.v1.x.Box': 'a.v1.x.Crate' } }),
  ).toEqual(docs('Crate'));

  const { migrate, texts } = project({
    ...given,
    now: { 'a.v2.x.Crate': 'class Crate {}' },
    renames: { 'a.v1.x.Box': 'a.v2.x.Crate' },
  });
  expect((await migrate()).diagnostics).toMatchObject([
    { message: 'The docs keep {V}, whose value in the new version is v2.' },
  ]);
  expect(texts()).toEqual(docs('Crate'));
  expect((await migrate()).files).toEqual([]);
});

test('a name that has to be written out gets the variable of its folder', async () => {
  const texts = await carried({
    old: { 'a.v1.Box': 'class Box {}', 'a.v1.Lid': 'class Lid {}' },
    now: { 'a.v1.x.Box': 'class Box {}', 'a.v1.Lid': 'class Lid {}' },
    docs: { 'a/{V}/Box.json': comment('@({pkg}.Lid)') },
    variables: { V: 'v1' },
    renames: { 'a.v1.Box': 'a.v1.x.Box' },
  });
  expect(texts).toEqual({ 'a/{V}/x/Box.json': comment('@(a.{V}.Lid)') });
});

test('ids pair what mappings rename, parameters included', async () => {
  const version = (Box, put, first, second) =>
    tiny(`c a/class_1 a/${Box}`, ` m (II)V method_1 ${put}`, `  p 1  ${first}`, `  p 2  ${second}`);
  const docs = (Box, put, first, second) => ({
    [`a/${Box}.json`]: `{ "methods": { "${put}": { "params": { "${first}": "One.", "${second}": "Two." } } } }`,
  });
  const [before, after] = [
    ['Box', 'put', 'x', 'y'],
    ['BOX', 'add', 'y', 'z'],
  ];
  expect(await carried({ old: version(...before), now: version(...after), docs: docs(...before) })).toEqual(
    docs(...after),
  );
});

test('a parameter that goes by the name of its type follows that', async () => {
  const version = (first, second) =>
    tiny(
      'c a/class_1 a/Box',
      ' m (La/class_2;La/class_3;)V method_1 put',
      `c a/class_2 a/${first}`,
      `c a/class_3 a/${second}`,
    );
  const docs = (first, second) => ({
    'a/Box.json': `{ "methods": { "put": { "params": { "${first}": "One.", "${second}": "Two." } } } }`,
  });
  const texts = await carried({ old: version('Lid', 'Peg'), now: version('Cover', 'Lid'), docs: docs('lid', 'peg') });
  expect(texts).toMatchObject(docs('cover', 'lid'));
});

test('with mappings alone, what they drop is listed, and reordered parameters keep their texts', async () => {
  const docs = { 'a/Box.json': '{ "methods": { "drop": "D.", "put": { "params": { "n": "N.", "on": "O." } } } }' };
  const { migrate, texts } = project({
    old: tiny('c a/class_1 a/Box', ' m (IZ)V method_1 put', '  p 1  n', '  p 2  on', ' m ()V method_2 drop'),
    now: tiny('c a/class_1 a/Box', ' m (ZI)V method_1 put', '  p 1  on', '  p 2  n'),
    docs,
  });
  expect((await migrate()).said).toEqual([
    'migrate-left: The new inputs do not list Box#drop(). It may be removed.',
    expect.stringContaining('The signature of Box#put(int, boolean) has changed'),
  ]);
  expect(texts()).toEqual(docs);
});

test('renames hold for what only the docs declare, and a link may lead through such a class', async () => {
  const docs = (Mod, run, put) => ({
    [`m/${Mod}.json`]: `{ "class": { "type": "class", "extends": "a.Box", "comment": "@(#${put}) @(${Mod}#${run}())" }, "methods": { "${run}": {} } }`,
  });
  const version = (put) => ({ 'a.Box': `class Box { public void ${put}() {} }` });
  const renames = { 'a.Box#put': 'add', 'm.Mod': 'm.Plugin', 'm.Mod#run': 'start' };
  expect(await carried({ old: version('put'), now: version('add'), docs: docs('Mod', 'run', 'put'), renames })).toEqual(
    docs('Plugin', 'start', 'add'),
  );
});

test('what is removed, changed or moved to another class stays, and is listed', async () => {
  const docs = (link) => ({
    'a/Gone.json': comment('Gone.'),
    'a/Box.json': `{ "class": "@(${link})",\n"fields": { "MAX": "M." },\n"methods": { "drop": "D.",\n"put(int)": "P.",\n"size": "S." } }`,
  });
  const { migrate, texts } = project({
    old: {
      'a.Gone': 'enum Gone { A }',
      'a.Base': 'class Base {}',
      'a.Box':
        'class Box extends Base { public int MAX; public void drop() {} public void put(int n) {} public int size() {} }',
    },
    now: {
      'a.Base': 'class Base { public int TOTAL; public int size() {} }',
      'a.Box': 'class Box extends Base { public void put(long n) {} }',
    },
    docs: docs('#MAX'),
    renames: { 'a.Box#MAX': 'a.Base#TOTAL' },
  });
  expect((await migrate()).said).toEqual([
    'migrate-left: Box#MAX is now a.Base#TOTAL.',
    'migrate-left: Box#drop() is removed.',
    'migrate-left: The signature of Box#put(int) has changed: parameters: int → long.',
    'migrate-left: Box#size() is now inherited from Base.',
    'migrate-left: Gone is removed.',
  ]);
  expect(texts()).toEqual(docs('#TOTAL'));
});

test('a guess is listed with its line, and followed by that line or by --guesses', async () => {
  const given = {
    old: { 'a.Box': 'class Box { public int getItemCount() {} }' },
    now: { 'a.Crate': 'class Crate { public int itemCount() {} }' },
    docs: { 'a/Box.json': '{ "methods": { "getItemCount": "How many." } }' },
    renames: { 'a.Box': 'a.Crate' },
  };
  for (const [options, config] of [
    [{ guesses: true }],
    [{}, { renames: { ...given.renames, 'a.Box#getItemCount()': 'itemCount' } }],
  ]) {
    const { migrate, texts } = project(given);
    expect((await migrate()).faults).toMatchObject([
      { code: 'migrate-guess', hint: expect.stringContaining("'a.Box#getItemCount()': 'itemCount',") },
    ]);
    expect(texts()).toEqual({ 'a/Crate.json': given.docs['a/Box.json'] });
    expect((await migrate(options, config)).said).toEqual([]);
    expect(texts()).toEqual({ 'a/Crate.json': '{ "methods": { "itemCount": "How many." } }' });
  }
});

const SWAP = {
  old: { 'a.Box': 'class Box { public int size; }', 'a.Bag': 'class Bag { public int weight; }' },
  now: { 'a.Bag': 'class Bag { public int size; }', 'a.Box': 'class Box { public int weight; }' },
  renames: { 'a.Box': 'a.Bag', 'a.Bag': 'a.Box' },
};

test('the members of swapped classes tell a second run that it has nothing to do', async () => {
  const docs = (Box, Bag) => ({
    [`a/${Box}.json`]: `{ "fields": { "size": "@(${Bag})" } }`,
    [`a/${Bag}.json`]: comment('Soft.'),
  });
  expect(await carried({ ...SWAP, docs: docs('Box', 'Bag') })).toEqual(docs('Bag', 'Box'));
});

test('where nothing would tell, a note does, unless the docs are restored', async () => {
  const docs = { 'a/Box.json': comment('Hard.'), 'a/Bag.json': comment('Soft.') };
  const swapped = {
    'a/Bag.json': comment('Hard.'),
    'a/Box.json': comment('Soft.'),
    '.docgen-migrated': expect.any(String),
  };
  const { migrate, texts, folder, before, after } = project({ ...SWAP, docs });
  await migrate();
  expect((await migrate()).files).toEqual([]);
  expect(texts()).toEqual(swapped);
  writeFiles(folder, docs);
  await migrate();
  expect(texts()).toEqual(swapped);
  await migrate({ old: [after], new: [before] });
  expect(texts()).toMatchObject(docs);
});

test('docs in the names of both versions stop a run that has a swap to make', async () => {
  const docs = { 'a/Box.json': '{ "class": "@(Bag#weight) @(Bag#size) @(Bag)", "fields": { "size": "S." } }' };
  const { migrate, texts } = project({ ...SWAP, docs });
  expect((await migrate()).said).toEqual([expect.stringContaining('2 names of the old version and 1 of the new')]);
  expect(texts()).toEqual(docs);
  await migrate({ guesses: true });
  expect(Object.keys(texts())).toContain('a/Bag.json');
});

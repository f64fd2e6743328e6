import { expect, test } from 'vitest';
import { buildFiles, checkFiles, checkInputs, docs, folderWith, textOf } from '../../support/project.js';

const taking = (type, rest) => ({ params: [{ type, name: 'x' }], ...rest });
const names = (refs) => refs.map(({ className, name }) => `${className}#${name}`);

const family = {
  'a/Sink.json': docs(
    { type: 'interface', generics: { T: {} } },
    { methods: { put: taking('T'), of: { mods: ['static'] } } },
  ),
  'a/Base.json': docs(
    { generics: { U: {} }, implements: ['Sink<U>'] },
    { methods: { put: taking('U'), open: {}, secret: { visibility: 'private' }, local: { visibility: 'package' } } },
  ),
  'b/Box.json': docs(
    { extends: 'a.Base<string>' },
    { methods: { put: [taking('string'), taking('int')], secret: {}, toString: {} } },
  ),
};

test('overrides are found through type arguments, and in the JDK', async () => {
  const { member } = await checkFiles(family);
  const overridden = (key) =>
    member('b.Box', key).overrides.map((each) => ({ owner: each.member.className, specifies: each.specifies }));
  expect(overridden('put(java.lang.String)')).toEqual([
    { owner: 'a.Base', specifies: false },
    { owner: 'a.Sink', specifies: true },
  ]);
  expect(overridden('toString()')).toEqual([{ owner: 'java.lang.Object', specifies: false }]);
  expect(overridden('put(int)')).toEqual([]);
  expect(overridden('secret()')).toEqual([]);
  expect(names(member('a.Sink', 'put(java.lang.Object)').overriddenBy)).toEqual(['a.Base#put', 'b.Box#put']);
});

test('a class inherits what it can reach and does not override', async () => {
  const { api } = await checkFiles(family);
  const { superclasses, interfaces } = api.classes.get('b.Box').relations;
  expect(names([...superclasses[0].members, ...interfaces[0].members])).toEqual(['a.Base#open']);
  expect(names(superclasses[1].members)).toContain('java.lang.Object#hashCode');
  expect(interfaces[0].type.arguments).toMatchObject([{ name: 'java.lang.String' }]);
  expect(api.classes.get('a.Sink').relations.implementors).toEqual(['a.Base', 'b.Box']);
  expect(api.classes.get('a.Base').relations.subtypes).toEqual(['b.Box']);
});

test('a circle of supertypes is one error', async () => {
  const { faults } = await checkFiles({ 'a/A.json': docs({ extends: 'B' }), 'a/B.json': docs({ extends: 'A' }) });
  expect(faults).toMatchObject([{ severity: 'error', message: 'This type inherits from itself: B > A > B.' }]);
});

test('of two folders the later wins, and the earlier fills its gaps', async () => {
  const first = folderWith({
    'a/Box.json': docs({ comment: 'Old.', since: '1' }, { methods: { a: {}, b: { comment: 'Kept.' } } }),
  });
  const second = folderWith({ 'a/Box.json': docs({ comment: 'New.' }, { methods: { b: {}, c: {} } }) });
  const { api, keys, member } = await checkInputs([first, second]);
  const { description, since } = api.classes.get('a.Box').docs;
  expect([description, since, member('a.Box', 'b()').docs.description].map(textOf)).toEqual(['New.', '1', 'Kept.']);
  expect(keys('a.Box')).toEqual(['b()', 'c()', 'a()']);
});

test('a long chain of superclasses is followed for 100 steps', async () => {
  const link = (index) => [`a/C${index}.json`, docs(index === 0 ? {} : { extends: `a.C${index - 1}` })];
  const { page, faults } = await buildFiles(Object.fromEntries(Array.from({ length: 150 }, (_, index) => link(index))));
  expect(new Set(faults.map(({ code }) => code))).toEqual(new Set(['past-limit']));
  expect(page('a/C149.html')).toContain('href="C49.html"');
  expect(page('a/C149.html')).not.toContain('href="C48.html"');
});

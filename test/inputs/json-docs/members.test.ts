import { describe, expect, test } from 'vitest';
import { checkFiles, docs, textOf } from '../../support/project.js';

const box = (header, rest) => checkFiles({ 'a/Box.json': docs(header, rest) });
const nullable = [{ type: 'nullable' }];
const param = (type, name, comment) => ({ type, name, comment });

describe('operators', () => {
  const fields = {
    foo: { type: 'string', visibility: 'private', annotations: nullable, comment: 'The foo value.' },
    ID: { type: 'int', mods: ['static', 'final'], comment: 'UUID of the box.' },
  };

  test('$getter and $setter take after their field', async () => {
    const methods = { get: { $getter: 'foo' }, set: { $setter: 'foo' }, id: { $getter: 'ID' } };
    const { member } = await box({}, { fields, methods });
    const [getter, setter, id] = ['get()', 'set(java.lang.String)', 'id()'].map((key) => member('a.Box', key));
    expect(getter).toMatchObject({ visibility: 'public', modifiers: [], returnType: { name: 'java.lang.String' } });
    expect(getter.annotations).toMatchObject([{ type: { name: 'javax.annotation.Nullable' } }]);
    expect(setter).toMatchObject({ parameters: [{ name: 'value' }], returnType: { name: 'void' } });
    expect(id.modifiers).toEqual(['static']);
    const texts = [getter.docs.description, getter.returns, setter.docs.description, setter.parameters[0].description];
    expect([...texts, id.docs.description].map(textOf)).toEqual([
      'Gets the foo value.',
      'The foo value.',
      'Sets the foo value.',
      'The foo value.',
      'Gets UUID of the box.',
    ]);
  });

  test('any other key overrides its part alone', async () => {
    const get = {
      $getter: 'foo',
      visibility: 'protected',
      mods: ['final'],
      annotations: [],
      return: { comment: 'Mine.' },
    };
    const getter = (await box({}, { fields, methods: { get } })).member('a.Box', 'get()');
    expect(getter).toMatchObject({ visibility: 'protected', modifiers: ['final'], annotations: [] });
    expect(getter.returnType.name).toBe('java.lang.String');
    expect(textOf(getter.returns)).toBe('Mine.');
    expect(textOf(getter.docs.description)).toBe('Gets the foo value.');
  });

  test.each(['$params', '$fields'])('%s makes parameters', async (operator) => {
    const { member } = await box({}, { fields, constructors: [{ [operator]: ['ID', 'foo'] }] });
    const { parameters } = member('a.Box', '<init>(int,java.lang.String)');
    expect(
      parameters.map(({ name, annotations, description }) => ({
        name,
        annotations: annotations.length,
        text: textOf(description),
      })),
    ).toEqual([
      { name: 'ID', annotations: 0, text: 'UUID of the box.' },
      { name: 'foo', annotations: 1, text: 'The foo value.' },
    ]);
  });
});

describe('implied members', () => {
  const long = { params: [param('int', 'x', 'The x.'), param('int', 'y')] };

  test('a record takes its components from the longest constructor, and operators may name them', async () => {
    const methods = { y: { return: { type: 'int' }, comment: 'Own.' }, getX: { $getter: 'x' } };
    const { keys, member, codes } = await box(
      { type: 'record' },
      { constructors: [{ $params: ['x'] }, long], methods },
    );
    expect(keys('a.Box').slice(0, 7)).toEqual(['x', 'y', '<init>(int)', '<init>(int,int)', 'y()', 'getX()', 'x()']);
    expect(member('a.Box', 'x')).toMatchObject({ visibility: 'private', modifiers: ['final'] });
    expect(['y()', 'x()'].map((key) => textOf(member('a.Box', key).docs.description))).toEqual(['Own.', 'Gets the x.']);
    expect(codes).toEqual([]);
  });

  test('or from the one marked primary', async () => {
    const { api } = await box(
      { type: 'record' },
      { constructors: [long, { primary: true, params: [param('long', 'xy')] }] },
    );
    expect(api.classes.get('a.Box').components.map(({ name }) => name)).toEqual(['xy']);
  });

  test('an enum has values, valueOf and private constructors', async () => {
    const { keys, member } = await box({ type: 'enum' }, { enumerations: [{ name: 'A' }], constructors: [{}] });
    expect(keys('a.Box')).toEqual(['A', '<init>()', 'values()', 'valueOf(java.lang.String)']);
    expect(member('a.Box', '<init>()').visibility).toBe('private');
  });

  test('an interface makes fields constant and methods abstract', async () => {
    const methods = { a: {}, b: { mods: ['default'] }, c: { mods: ['static'] }, d: { visibility: 'private' } };
    const { api } = await box({ type: 'interface' }, { fields: { F: { type: 'int' } }, methods });
    const modifiers = api.classes.get('a.Box').members.map((member) => member.modifiers.join(' '));
    expect(modifiers).toEqual(['static final', 'abstract', 'default', 'static', '']);
  });

  test('a class without constructors has none', async () => {
    expect((await box()).keys('a.Box')).toEqual([]);
  });
});

test('deprecation adds its annotation once, and the annotation deprecates', async () => {
  const annotations = [{ type: 'deprecated', params: [{ name: 'since', value: '2' }] }];
  const methods = { a: { deprecated: 'No.' }, b: { deprecated: 'No.', annotations }, c: { annotations } };
  const { api, member } = await box({}, { methods });
  for (const method of api.classes.get('a.Box').members) {
    expect(method.annotations).toHaveLength(1);
    expect(method.docs.deprecated).toBeDefined();
  }
  expect(member('a.Box', 'c()').annotations[0].elements[0].value.type.name).toBe('java.lang.String');
});

test('a JSON number keeps all its digits', async () => {
  const file = '{"class": {"type": "class"}, "fields": {"N": {"type": "long", "value": 9223372036854775807}}}';
  expect((await checkFiles({ 'a/Box.json': file })).member('a.Box', 'N').value).toBe('9223372036854775807');
});

test('a type variable erases to its first bound, through other variables', async () => {
  const generics = { U: { extends: ['T'] }, T: { extends: ['Comparable<T>'] }, L: { extends: ['L'] } };
  const { keys } = await box({}, { methods: { m: { generics, params: [param('L', 'l'), param('U...', 'u')] } } });
  expect(keys('a.Box')).toEqual(['m(java.lang.Object,java.lang.Comparable[])']);
});

test('a nested class gets an outer class of unknown kind', async () => {
  const { api } = await checkFiles({ 'a/Box$Lid$Hinge.json': docs() });
  expect([...api.classes.values()].map(({ name, kind, nested }) => ({ name, kind, nested }))).toEqual([
    { name: 'a.Box', kind: undefined, nested: ['a.Box$Lid'] },
    { name: 'a.Box$Lid', kind: undefined, nested: ['a.Box$Lid$Hinge'] },
    { name: 'a.Box$Lid$Hinge', kind: 'class', nested: [] },
  ]);
});

test("names from JavaScript's prototypes are ordinary names", async () => {
  const file = `{"class": {"type": "class", "comment": "@(#__proto__)"},
    "fields": {"__proto__": {"type": "int"}}, "methods": {"constructor": {}, "toString": {}}}`;
  const { keys, codes } = await checkFiles({ 'a/Box.json': file });
  expect(keys('a.Box')).toEqual(['__proto__', 'constructor()', 'toString()']);
  expect(codes).toEqual([]);
});

describe('what is wrong but can be shown is a warning, and the member stays', () => {
  test.each([
    ['constant-mismatch', {}, { fields: { x: { type: 'byte', value: '300' } } }],
    ['lower-bound', {}, { methods: { x: { generics: { T: { super: ['string'] } } } } }],
    ['illegal-modifier', {}, { fields: { x: { type: 'int', mods: ['abstract'] } } }],
    ['illegal-modifier', {}, { methods: { x: { mods: ['abstract'] } } }],
    ['illegal-modifier', { mods: ['static'] }, { methods: { x: {} } }],
    ['invalid-name', {}, { methods: { x: { params: [param('int', 'default')] } } }],
    ['misplaced-key', {}, { enumerations: [{ name: 'x' }] }],
    ['wrong-enclosing', { enclosing: 'a.Other' }, { methods: { x: {} } }],
    ['not-a-component', { type: 'record' }, { fields: { x: { type: 'int' } }, constructors: [{}] }],
  ])('%s', async (code, header, rest) => {
    const { ok, codes, api } = await box(header, rest);
    expect(ok).toBe(true);
    expect(codes).toEqual([code]);
    expect(api.classes.get('a.Box').members[0].name).toBe('x');
  });
});

test('package comments and the overview come in each form', async () => {
  const { api } = await checkFiles({
    'overview.md': '*Front*',
    'a/package-info.json': { comment: '*Json*' },
    'b/package-info.html': '*Html*',
    'tsconfig.json': {},
  });
  const texts = [api.overview, ...[...api.packages.values()].map((each) => each.docs.description)].map(textOf);
  expect(texts).toEqual(['Front', 'Json', '*Html*']);
  expect(api.classes.size).toBe(0);
});

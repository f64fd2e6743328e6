import { describe, expect, test } from 'vitest';
import { writeType } from '../../../src/java/types.js';
import { checkFiles, docs } from '../../support/project.js';

const MARKS = { variable: "'", unknown: '!' };
const spell = (type) => writeType(type, { name: ({ kind, name }) => (MARKS[kind] ?? '') + name });

async function resolve(type, { config, field = {}, header = {} } = {}) {
  const result = await checkFiles(
    {
      'a/b/Box$Lid.json': docs({ generics: { T: {}, date: {} }, ...header }, { fields: { f: { type, ...field } } }),
      'a/b/Box.json': docs({ generics: { O: {} } }),
      'a/b/Box$Hinge.json': docs(),
      'a/b/Process.json': docs(),
      'net/game/Only.json': docs(),
      'net/game/world/Twin.json': docs(),
      'z/Twin.json': docs(),
    },
    config,
  );
  return { ...result, type: spell(result.member('a.b.Box$Lid', 'f').type) };
}

describe('a sound type', () => {
  test.each([
    [
      'map<string, list<? extends wint>>',
      'java.util.Map<java.lang.String, java.util.List<? extends java.lang.Integer>>',
    ],
    ['codec<{this}$Data>', 'com.mojang.serialization.Codec<a.b.Box$Lid$Data>'],
    ['fbytebuf$Writer<T>', "net.minecraft.network.FriendlyByteBuf$Writer<'T>"],
    ['map.Entry', 'java.util.Map$Entry'],
    ['{pkg}.Vec2[][]', 'a.b.Vec2[][]'],
    ['com.example.profile.file.Foo', 'com.example.profile.file.Foo'],
    ['component.util.Foo', 'component.util.Foo'],
    ['x.Outer.Inner', 'x.Outer$Inner'],
    ['Box.Hinge', 'a.b.Box$Hinge'],
    ['date', "'date"],
    ['O', "'O"],
    ['Hinge', 'a.b.Box$Hinge'],
    ['Process', 'a.b.Process'],
    ['String', 'java.lang.String'],
    ['Only', 'net.game.Only'],
    ['Optional', 'java.util.Optional'],
    ['x.{V}.Foo', 'x.v1.Foo'],
    ['names', 'java.util.Set<java.lang.String>'],
    ['file', 'java.nio.file.Path'],
  ])('%s is %s', async (written, expected) => {
    const config = { variables: { V: 'v1' }, aliases: { names: 'set<string>', file: 'java.nio.file.Path' } };
    expect(await resolve(written, { config })).toMatchObject({ type: expected, codes: [] });
  });

  test.each(
    Object.entries({
      obj: 'java.lang.Object',
      wboolean: 'java.lang.Boolean',
      wbyte: 'java.lang.Byte',
      wchar: 'java.lang.Character',
      wshort: 'java.lang.Short',
      wlong: 'java.lang.Long',
      wfloat: 'java.lang.Float',
      wdouble: 'java.lang.Double',
      file: 'java.io.File',
      deprecated: 'java.lang.Deprecated',
      nullable: 'javax.annotation.Nullable',
      bytebuf: 'io.netty.buffer.ByteBuf',
      component: 'net.minecraft.network.chat.Component',
    }),
  )('the alias %s is %s', async (alias, expected) => {
    expect((await resolve(alias)).type).toBe(expected);
  });
});

describe('a faulty type warns and stays', () => {
  test.each([
    ['list<string', 'java.util.List<java.lang.String>', 'malformed-type'],
    ['list<,>', '!list<,>', 'malformed-type'],
    ['list<int>', 'java.util.List<!int>', 'malformed-type'],
    ['int...', 'int[]', 'malformed-type'],
    ['strng', '!strng', 'unknown-type'],
    ['U', '!U', 'undeclared-type-variable'],
    ['Twin', '!Twin', 'ambiguous-type'],
    ['java.lang.IOException', 'java.io.IOException', 'wrong-jdk-package'],
    ['java.util.Lisst', '!java.util.Lisst', 'unknown-type'],
    ['et.game.world.Foo', 'et.game.world.Foo', 'unknown-type'],
  ])('%s', async (written, shown, code) => {
    expect(await resolve(written)).toMatchObject({ ok: true, type: shown, codes: [code] });
  });

  test('static puts the type variables of a class out of reach', async () => {
    expect((await resolve('T', { field: { mods: ['static'] } })).codes).toEqual(['undeclared-type-variable']);
    expect((await resolve('O', { header: { mods: ['static'] } })).codes).toEqual(['undeclared-type-variable']);
  });
});

describe('{V}', () => {
  const files = { 'x/{V}/A.json': docs({ extends: 'x.{V}.B' }), 'x/{V}/B.json': docs() };

  test('unset, it drops its segment and warns once', async () => {
    const { api, faults } = await checkFiles(files);
    expect([...api.classes.keys()]).toEqual(['x.A', 'x.B']);
    expect(api.classes.get('x.A').superclass.name).toBe('x.B');
    expect(faults).toMatchObject([{ code: 'unset-variable', hint: expect.stringContaining('--var V=') }]);
  });

  test('empty, it drops its segment quietly', async () => {
    const { api, codes } = await checkFiles(files, { variables: { V: '' } });
    expect([...api.classes.keys()]).toEqual(['x.A', 'x.B']);
    expect(codes).toEqual([]);
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '../../src/formats/mappings/format-names.js';
import {
  filterNamespaces,
  joinMappings,
  namesBetween,
  readAccessWidener,
  readMappings,
  remapAccessWidener,
  transformMappings,
  writeAccessWidener,
  writeMappings,
} from '../../src/index.js';
import { compile } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { tiny } from '../support/programs.js';
import { folderWith } from '../support/project.js';

const TEXT = tiny('c a x/Box', ' f La; b next', ' m (La;)V c put', ' m ()V c clear', 'c d x/Crate', 'c e x/Holder');
const read = async (text) => (await readMappings({ text })).mappings;
const asTiny = async (mappings) => (await writeMappings(mappings, 'tiny2')).content;

test.each(FORMAT_NAMES.filter((name) => name !== 'parchment-dir'))(
  '%s has the same content in memory as on disk',
  async (format) => {
    const mappings = await read(TEXT);
    const path = join(folderWith(), 'out.txt');
    await writeMappings(mappings, format, path);
    const { content } = await writeMappings(mappings, format);
    expect(Buffer.from(content)).toEqual(readFileSync(path));
    const wanted = await asTiny((await readMappings(path)).mappings);
    expect(await asTiny((await readMappings(Buffer.from(content))).mappings)).toBe(wanted);
  },
);

test('bytes may be packed, and faults in content are located', async () => {
  expect(await asTiny((await readMappings(gzipSync(TEXT))).mappings)).toBe(await asTiny(await read(TEXT)));
  expect(await readMappings({ text: `${TEXT}\tm\tbad\n` })).toMatchObject({
    mappings: undefined,
    diagnostics: [{ file: 'mappings', line: 8 }],
  });
  expect((await readMappings({ text: 'Hello, world!' })).diagnostics).toMatchObject([{ code: 'unknown-format' }]);
});

test('classes and members are filtered and mapped, in a copy', async () => {
  const mappings = await read(TEXT);
  const before = structuredClone(mappings);
  const changed = transformMappings(mappings, {
    classes: (each) => each.names[0] === 'a' && { ...each, names: ['z', 'y/Box'] },
    fields: (each, owner) => ({ ...each, names: ['b', `in_${owner.names[0]}`] }),
    methods: ({ names }) => names[1] === 'put',
  });
  expect(await asTiny(changed)).toBe(tiny('c z y/Box', ' f Lz; b in_z', ' m (Lz;)V c put'));
  expect(mappings).toEqual(before);
  expect(filterNamespaces(mappings, (name) => name !== 'official').classes[0].fields).toMatchObject([
    { names: ['next'], descriptor: 'Lx/Box;' },
  ]);
});

test('many are joined, and a strict join names what one side lacks', async () => {
  const [named, ids, few] = await Promise.all(
    [TEXT, TEXT.replace('named', 'ids').replace('put', 'm_1'), tiny('c a B').replace('named', 'few')].map(read),
  );
  const all = joinMappings([named, ids, few], { on: 'official' });
  expect(all.namespaces).toEqual(['official', 'named', 'ids', 'few']);
  expect(all.classes[0].names).toEqual(['a', 'x/Box', 'x/Box', 'B']);
  expect(joinMappings([named, ids], { strict: true })).toEqual(joinMappings(named, ids));
  expect(() => joinMappings([named, ids, few], { strict: true })).toThrow(
    'a.b, like 4 other elements, has no match in the mappings for "official" and "few".',
  );
  expect(joinMappings([]).classes).toEqual([]);
});

test('names are looked up either way', async () => {
  const [forth, back] = [
    namesBetween(await read(TEXT), 'official', 'named'),
    namesBetween(await read(TEXT), 'named', 'official'),
  ];
  expect(['a', 'a$1', 'q'].map(forth.className)).toEqual(['x/Box', 'x/Box$1', 'q']);
  expect(forth.fieldName('a', 'b')).toBe('next');
  expect(forth.methodName('a', 'c', '()V')).toBe('clear');
  expect(forth.descriptor('(Ld;)La;')).toBe('(Lx/Crate;)Lx/Box;');
  expect(back.methodName('x.Box', 'put', '(Lx/Box;)V')).toBe('c');
  expect(back.fieldName('x/Box', 'put')).toBe('put');
});

const TWEAKER = `classTweaker v2 official
#why
transitive-accessible class a
mutable field a b La;
accessible method a <init> (La;)V
extendable method d c (La;)V
inject-interface a e<La;TT;>
extend-enum d NEW
#end
`.replaceAll(' ', '\t');

testWith('jdk')('a class tweaker is read, remapped and written, with nothing lost', async () => {
  const { widener } = await readAccessWidener({ text: TWEAKER });
  const path = join(folderWith(), 'mod.classtweaker');
  await writeAccessWidener(widener, path);
  expect(readFileSync(path, 'utf8')).toBe(TWEAKER);

  const jar = compile({ 'a.java': 'class a { a b; void c(a a) {} } class d extends a { void c(a a) {} }' });
  const named = await remapAccessWidener((await readAccessWidener(path)).widener, await read(TEXT), 'named', [jar]);
  expect(named.diagnostics).toEqual([]);
  expect((await writeAccessWidener(named.widener)).content.replaceAll('\t', ' ').split('\n').slice(0, 8)).toEqual([
    'classTweaker v2 named',
    '#why',
    'transitive-accessible class x/Box',
    'mutable field x/Box next Lx/Box;',
    'accessible method x/Box <init> (Lx/Box;)V',
    'extendable method x/Crate put (Lx/Box;)V',
    'inject-interface x/Box x/Holder<Lx/Box;TT;>',
    'extend-enum x/Crate NEW',
  ]);
  const withoutJar = await remapAccessWidener(widener, await read(TEXT), 'named');
  expect(withoutJar.diagnostics).toMatchObject([{ code: 'kept-name', line: 6 }]);
});

test('a faulty widener is neither read nor written', async () => {
  const faulty = await readAccessWidener(Buffer.from('accessWidener v1 named\nmutable class a\n'));
  expect(faulty).toMatchObject({ widener: undefined, diagnostics: [{ line: 2 }] });
  const entries = [{ directive: 'mutable', className: 'a' }];
  expect(await writeAccessWidener({ format: 'accessWidener', version: 1, namespace: 'named', entries })).toMatchObject({
    ok: false,
    content: undefined,
  });
});

import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkMapping, exportOf, mapping, modelOf, simpleTextOf } from '../../support/parchment.js';
import { checkFiles, checkInputs, docs, folderWith, textOf } from '../../support/project.js';

const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, value]) => [name, strToU8(JSON.stringify(value))])));
const checkOne = (name, content, config) => checkInputs([join(folderWith({ [name]: content }), name)], config);
const signatures = ({ api }, className = 'a.Box') =>
  api.classes
    .get(className)
    .members.map(({ modifiers, name, parameters = [] }) =>
      [...modifiers, `${name}(${parameters.map((each) => each.name)})`].join(' '),
    );

test('a folder, an export, a zip and the simple format give one model, whatever the files are called', async () => {
  const folder = folderWith({
    'info.json': { version: '1.1.0' },
    'packages.json': [{ name: 'a', javadoc: ['The package.'] }],
    'a/Box.mapping': mapping(
      'CLASS a/Box',
      '  COMMENT Holds {@link Box#put} in C:\\new.',
      '  COMMENT <pre>',
      '  COMMENT   indented',
      '  COMMENT </pre>',
      '  FIELD size I',
      '    COMMENT field of view',
      '  METHOD put (JI)V',
      '    COMMENT class of the item',
      '    COMMENT',
      '    COMMENT @see #size',
      '    ARG 1 id',
      '      COMMENT the key',
      '  CLASS Lid',
    ),
  });
  const data = exportOf(folder);
  const expected = await checkInputs([folder]);
  expect(expected.codes).toEqual([]);
  expect(expected.keys('a.Box')).toEqual(['size', 'put(long,int)']);
  for (const content of [
    data,
    zip({ 'parchment.json': data, 'extras/x': 1 }),
    zip({ 'other.json': data }),
    simpleTextOf(data),
  ]) {
    expect(modelOf(await checkOne('data.bin', content))).toEqual(modelOf(expected));
  }
});

test('the simple format takes both keywords, keeps every line of a parameter, and still has comments', async () => {
  const lines = [
    '# header',
    'class a/Box # note',
    'method put (II)V',
    'parameter 1 x',
    ' one # cut',
    '# skipped',
    ' two',
    '',
    'param 2 y',
  ];
  const { member, codes } = await checkOne('in.txt', lines.join('\n'));
  const parameters = member('a.Box', 'put(int,int)').parameters.map(({ name, description }) => [
    name,
    textOf(description),
  ]);
  expect({ parameters, codes }).toEqual({
    parameters: [
      ['x', 'one two'],
      ['y', undefined],
    ],
    codes: [],
  });
});

test('an export may hold nulls, unknown keys and repeats, of which the first counts', async () => {
  const box = (text) => ({ name: 'a/Box', javadoc: [text], fields: null, methods: [null], extra: 1 });
  const { api, codes } = await checkOne('parchment.json', {
    version: '1.7',
    packages: null,
    classes: [null, box('First.'), box('Second.')],
  });
  expect(textOf(api.classes.get('a.Box').docs.description)).toBe('First.');
  expect(codes).toEqual(['dropped']);
});

test('an option restores the names of a checked export', async () => {
  const lines = [
    '  METHOD put (III)V',
    '    COMMENT @param count how many',
    '    ARG 1 pCount',
    '    ARG 2 pClass',
    '    ARG 3 position',
  ];
  const plain = await checkMapping(lines, {}, { plainNames: true });
  expect(signatures(plain)).toEqual(['put(count,pClass,position)']);
  expect(plain.codes).toEqual([]);
  expect(signatures(await checkMapping(lines))).toEqual(['put(pCount,pClass,position)']);
});

describe('slots', () => {
  const method = (descriptor, ...slots) => [
    `  METHOD m ${descriptor}`,
    ...slots.map((slot, index) => `    ARG ${slot} ${'abc'[index]}`),
  ];

  test.each([
    ['(JID)V', [1, 3, 4], 'm(a,b,c)'],
    ['(JID)V', [0, 2, 3], 'static m(a,b,c)'],
    ['([JI)V', [1, 2], 'm(a,b)'],
    ['(JI)V', [2], 'static m(value,a)'],
    ['(III)V', [1, 2], 'm(a,b,value)'],
    [
      '(Ljava/lang/Class;ZZ[BLjava/util/UUID;La/NBTReader;La/Package;)V',
      [],
      'm(type,flag1,flag2,bytes,uuid,nbtReader,value)',
    ],
    ['(La/A;La/A;)V', [1], 'm(a,a2)'],
  ])('%s with %j is %s', async (descriptor, slots, expected) => {
    const result = await checkMapping(method(descriptor, ...slots));
    expect(signatures(result)).toEqual([expected]);
    expect(result.codes).toEqual([]);
  });

  test('an index that fits nothing warns at its line, and the rest are placed', async () => {
    const result = await checkMapping(method('(JI)V', 1, 3, 9));
    expect(signatures(result)).toEqual(['m(a,b)']);
    expect(result.places).toEqual(['Box.mapping:5 no-such-slot']);
  });

  test.each([
    ['an enum', '(Ljava/lang/String;IJI)V', [3, 5], undefined, '<init>(long,int)'],
    [
      'a class that only starts like one',
      '(Ljava/lang/String;II)V',
      [1, 2, 3],
      undefined,
      '<init>(java.lang.String,int,int)',
    ],
    ['an enum by its JSON docs', '(Ljava/lang/String;I)V', [], { type: 'enum' }, '<init>()'],
    ['an inner class', '(La/Box;I)V', [2], undefined, '<init>(int)'],
    ['a nested class that takes its outer', '(La/Box;I)V', [1, 2], undefined, '<init>(a.Box,int)'],
    ['a static class by its JSON docs', '(La/Box;I)V', [2], { mods: ['static'] }, '<init>(a.Box,int)'],
    ['a record that the export numbered by position', '(JI)V', [1, 2], undefined, '<init>(long,int)'],
  ])('the constructor of %s', async (_, descriptor, slots, header, key) => {
    const lines = [
      '  CLASS Lid',
      `    METHOD <init> ${descriptor}`,
      ...slots.map((slot) => `      ARG ${slot} p${slot}`),
    ];
    const { keys, codes } = await checkMapping(lines, header && { 'a/Box$Lid.json': docs(header) });
    expect(keys('a.Box$Lid').find((each) => each.startsWith('<init>'))).toEqual(key);
    expect(codes).toEqual([]);
  });
});

test('lambdas, anonymous and local classes are hidden, and bridges fold', async () => {
  const { api, keys, member } = await checkMapping([
    '  METHOD lambda$put$0 (I)V',
    '  METHOD <clinit> ()V',
    '  METHOD copy ()Ljava/lang/Object;',
    '    COMMENT Copies.',
    '  METHOD copy ()La/Box;',
    '  CLASS 1',
    '    CLASS Inner',
    '  CLASS 1Tmp',
  ]);
  expect([...api.classes.keys()]).toEqual(['a.Box']);
  expect(keys('a.Box')).toEqual(['copy()']);
  expect(member('a.Box', 'copy()').returnType.name).toBe('a.Box');
  expect(textOf(member('a.Box', 'copy()').docs.description)).toBe('Copies.');
});

test('all faults of all forms are listed in one run', async () => {
  const { ok, places } = await checkFiles({
    'a.mapping': mapping(
      'METHOD early ()V',
      '  ARG 1 x',
      'CLASS a/Box',
      '  METHOD m (Q)V',
      '    ARG 1 x',
      '  FIELD f',
      'CLASS a/../b',
    ),
    'b.json': '{\n"version": "2.0.0",\n"classes": [] }',
    'c.json':
      '{ "version": "1.1.0", "classes": [\n{ "name": "a/C", "fields": [{ "name": "f", "descriptor": "int" }] },\n{}\n] }',
    'd.txt': 'field f I\nclass a/D\nmethod m (I\nparam 999 x\nclass a.E',

    'f.zip': 'not a zip',
    'info.json': '{\n"version": "3.0" }',
  });
  expect({ ok, places }).toEqual({
    ok: false,
    places: [
      'a.mapping:1 orphan-line',
      'a.mapping:4 invalid-descriptor',
      'a.mapping:6 malformed-line',
      'a.mapping:7 invalid-name',
      'b.json:2 unsupported-version',
      'c.json:2 invalid-descriptor',
      'c.json:3 missing-key',
      'd.txt:1 orphan-line',
      'd.txt:3 invalid-descriptor',
      'd.txt:4 invalid-index',
      'd.txt:5 invalid-name',

      'f.zip:undefined unreadable-archive',
      'info.json:2 unsupported-version',
    ],
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { openClasspath } from '../../../src/formats/class-file/classpath.js';
import { reorderNamespaces } from '../../../src/formats/mappings/namespaces.js';
import { outline, readPath, readText } from '../../support/mappings.js';
import { testWith } from '../../support/needs.js';
import { folderWith } from '../../support/project.js';
import { libraryJar, runProguard } from '../../support/tools.js';

testWith('proguard', 'libraries')(
  'the map of real ProGuard, with inlining, lists exactly the members of its jar',
  () => {
    const root = folderWith({
      'rules.pro': `-injars '${libraryJar('gson')}'(!**module-info.class)
      -outjars out.jar
      -printmapping map.txt
      -dontwarn -dontnote -dontpreverify
      -optimizations method/inlining/*
      -keepattributes LineNumberTable
      -keep class com.google.gson.Gson { public *; }`,
    });
    expect(runProguard([`@${join(root, 'rules.pro')}`])).toMatchObject({ status: 0 });
    expect(readFileSync(join(root, 'map.txt'), 'utf8')).toMatch(/\):\d+:\d+ ->/);

    const { mappings, faults } = readPath(join(root, 'map.txt'));
    const { classes } = reorderNamespaces(mappings, ['official']);
    const find = openClasspath([join(root, 'out.jar')], new Reporter());
    const membersOf = ({ fields, methods }) =>
      [...fields, ...methods].map(({ name, names, descriptor }) => `${name ?? names[0]} ${descriptor}`).sort();
    expect(faults).toEqual([]);
    expect(classes.length).toBeGreaterThan(100);
    expect(classes.map(membersOf)).toEqual(classes.map(({ names }) => membersOf(find(names[0]))));
  },
);

test("R8's file gives each member as it was compiled", () => {
  const residual = (signature) => `      # {"id":"com.android.tools.r8.residualsignature","signature":"${signature}"}`;
  const { mappings, faults } = readText(
    'proguard',
    [
      'q.Crate -> a:',
      '    q.Shape shape -> a',
      residual('Lb;'),
      '    int q.Merged.count -> b',
      '    1:2:void inner() -> a',
      '    1:2:long fill(int,q.Shape):30 -> a',
      residual('(Lb;)V'),
      '    3:4:long fill(int,q.Shape):31:32 -> a',
      '    5:5:void q.Tools.tidy(long):8 -> b',
      '    6:6:void q.Tools.log():9 -> c',
      '    6:6:void shut():40 -> c',
      '    7:7:int size() -> d',
      '    7:7:int size(int) -> d',
      'q.Cube -> b:',
    ].join('\n'),
  );
  expect(faults).toEqual([]);
  expect(outline(mappings).slice(1, -1)).toEqual([
    'field shape a Lq/Cube;',
    'field count b I',
    'method fill a (Lq/Cube;)V',
    'method shut c ()V',
    'method size d ()I',
    'method size d (I)I',
    'method tidy b (J)V',
  ]);
});

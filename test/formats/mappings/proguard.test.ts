import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { openClasspath } from '../../../src/formats/class-file/classpath.js';
import { reorderNamespaces } from '../../../src/formats/mappings/namespaces.js';
import { readPath } from '../../support/mappings.js';
import { testWith } from '../../support/needs.js';
import { folderWith } from '../../support/project.js';
import { libraryJar, run } from '../../support/tools.js';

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
    expect(run('proguard', [`@${join(root, 'rules.pro')}`])).toMatchObject({ status: 0 });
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

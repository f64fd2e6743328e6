import { expect, test } from 'vitest';
import { loadJdkTable } from '../../src/io/package-files.js';
import { JdkTable } from '../../src/java/jdk-table.js';
import { readJdkClass } from '../../src/model/jdk-classes.js';
import { testWith } from '../support/needs.js';
import { run } from '../support/tools.js';

test('every line of the shipped table can be read, and every supertype is in it', () => {
  const jdk = loadJdkTable();
  const classes = [...jdk.classNames()].map((name) => readJdkClass(name, jdk).doc);
  const supertypes = classes.flatMap(({ superclass, interfaces }) => [superclass ?? [], interfaces].flat());
  expect(classes.length).toBeGreaterThan(4000);
  expect(supertypes.filter(({ name }) => name.startsWith('java') && !jdk.has(name))).toEqual([]);
});

testWith('jdk')('the script makes a table that agrees with the shipped one', () => {
  const fresh = new JdkTable(run('java', ['scripts/JdkTable.java']).stdout);
  const shipped = loadJdkTable();
  for (const name of ['java.lang.Comparable', 'java.util.Map$Entry', 'javax.tools.JavaCompiler']) {
    expect(readJdkClass(name, fresh)).toEqual(readJdkClass(name, shipped));
  }
  expect(fresh.moduleOf('javax.tools')).toBe('java.compiler');
});

import { join } from 'node:path';
import { expect } from 'vitest';
import { writeJar } from '../../../src/io/archives/jar-writer.js';
import { auditLinks } from '../../support/html.js';
import { testWith } from '../../support/needs.js';
import { filesIn, folderWith, snapshotOf } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';
import { run } from '../../support/tools.js';

const entriesOf = (jar) => run('jar', ['tf', jar]).stdout.trim().split(/\r?\n/);

function unpack(jar) {
  const folder = folderWith();
  expect(run('jar', ['xf', jar], { cwd: folder }).output).toBe('');
  return folder;
}

testWith('jdk')('jar reads both jars: a manifest, then sorted entries, with nothing dead when unpacked', async () => {
  const { out } = await sample();
  for (const kind of ['sources', 'javadoc']) {
    const [manifest, ...rest] = entriesOf(join(out, `orchard-${kind}.jar`));
    expect({ manifest, rest }).toEqual({ manifest: 'META-INF/MANIFEST.MF', rest: rest.toSorted() });
    expect(
      run('jar', ['tvf', join(out, `orchard-${kind}.jar`)]).stdout.match(/Feb 01 00:00:00 \S+ 1980/g),
    ).toHaveLength(rest.length + 1);
  }
  const { 'META-INF/MANIFEST.MF': _, ...sources } = snapshotOf(unpack(join(out, 'orchard-sources.jar')));
  expect(sources).toEqual(snapshotOf(join(out, 'stubs')));
  const site = unpack(join(out, 'orchard-javadoc.jar'));
  expect(filesIn(site)).toEqual(
    expect.arrayContaining(['index.html', 'element-list', 'package-list', 'site-assets/names.js']),
  );
  expect(auditLinks(site).faults).toEqual([]);
});

testWith('jdk')('a jar can hold more than 65,535 entries', () => {
  const file = join(folderWith(), 'many.jar');
  writeJar(file, (jar) => {
    for (let number = 0; number < 66_000; number++) jar.add(`é/${number}`, '');
  });
  const entries = entriesOf(file);
  expect(entries).toHaveLength(66_000);
  expect(entries.at(-1)).toMatch(/\/65999$/);
});

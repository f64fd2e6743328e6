import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attributeValues, auditLinks } from '../../support/html.js';
import { buildFiles, docs } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';

test('with coordinates, the site is a Maven repository', async () => {
  const { site, out, page } = await sample();
  const folder = 'maven-repository/com/example/orchard-docs';
  const files = [
    'maven-metadata.xml',
    ...['.pom', '-sources.jar', '-javadoc.jar'].map((end) => `2.4/orchard-docs-2.4${end}`),
  ];
  for (const path of files.map((file) => `${folder}/${file}`)) {
    expect(page(`${path}.sha1`)).toBe(
      createHash('sha1')
        .update(readFileSync(join(site, path)))
        .digest('hex'),
    );
  }
  expect(readFileSync(join(site, folder, files[3])).equals(readFileSync(join(out, 'orchard-javadoc.jar')))).toBe(true);
  expect(page(`${folder}/maven-metadata.xml`)).toContain('<release>2.4</release>');
  expect(page('use-in-ide.html')).toContain('com.example:orchard-docs:2.4:javadoc@jar');
});

test('without coordinates, the IDE page offers the jars that were built', async () => {
  const { page, out, site } = await buildFiles({ 'a/Box.json': docs() }, { jars: true, stubs: false });
  expect(attributeValues(page('use-in-ide.html'), 'href').filter((href) => href.endsWith('.jar'))).toEqual([
    'site-downloads/api-javadoc.jar',
  ]);
  expect(existsSync(join(out, 'api-sources.jar'))).toBe(false);
  expect(auditLinks(site).faults).toEqual([]);
});

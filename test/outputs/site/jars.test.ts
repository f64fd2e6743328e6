import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeJar } from '../../../src/io/archives/jar-writer.js';
import { classPath } from '../../../src/outputs/site/urls.js';
import { attributeValues, auditLinks, memberSections } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, docs, filesIn, folderWith, snapshotOf } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';
import { run } from '../../support/tools.js';

const entriesOf = (jar) => run('jar', ['tf', jar]).stdout.trim().split(/\r?\n/);

const anchorsIn = (section) => attributeValues(section.slice(0, section.indexOf('</h3>')), 'id');

function unpack(jar) {
  const folder = folderWith();
  expect(run('jar', ['xf', jar], { cwd: folder }).output).toBe('');
  return folder;
}

testWith('jdk')('the stubs of the sample compile, pass doclint, and give javadoc our pages and anchors', async () => {
  const { out, api, page } = await sample();
  expect(compileStubs(out).errors).toEqual([]);
  const { site, output, status } = javadocOfStubs(out, '-Xdoclint:syntax,html,reference');
  expect({ status, output }).toEqual({ status: 0, output: '' });
  const pages = filesIn(site).filter((path) => /\/[A-Z][\w.]*\.html$/.test(path));
  expect(pages).toEqual([...api.classes.keys()].map(classPath).sort());
  const anchors = (html) => [...memberSections(html).values()].flatMap(anchorsIn).sort();
  for (const path of pages) expect(anchors(page(path)), path).toEqual(anchors(readFileSync(join(site, path), 'utf8')));
});

testWith('jdk')('links that javadoc makes with -linkoffline all reach a file and an id', async () => {
  const { out, site, api, page } = await sample();
  expect(page('package-list')).toBe(page('element-list'));
  const references = [...api.classes.keys()].flatMap((name) => {
    const owner = name.replaceAll('$', '.');
    const sections = [...memberSections(page(classPath(name))).values()].filter((html) =>
      html.includes('"keyword">public'),
    );
    const members = sections.map((html) => anchorsIn(html).at(-1).replace('<init>', owner.split('.').pop()));
    return [owner, ...members.map((member) => `${owner}#${member}`)];
  });
  const user = folderWith({
    'User.java': `/** ${references.map((each) => `{@link ${each}}`).join('\n')} */ public class User {}`,
  });
  const classpath = ['-classpath', compileStubs(out).classes];
  const result = run('javadoc', [
    '-quiet',
    '-Xdoclint:none',
    ...classpath,
    '-linkoffline',
    'https://docs.test/',
    site,
    '-d',
    user,
    join(user, 'User.java'),
  ]);
  expect(result.output).toBe('');
  const links = attributeValues(readFileSync(join(user, 'User.html'), 'utf8'), 'href').filter((href) =>
    href.startsWith('https://docs.test/'),
  );
  expect(links).toHaveLength(references.length);
  expect(references.length).toBeGreaterThan(100);
  for (const { pathname, hash } of links.map((href) => new URL(href))) {
    const ids = attributeValues(page(pathname.slice(1)), 'id');
    if (hash) expect(ids).toContain(decodeURIComponent(hash.slice(1)));
  }
});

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

test('without them, the IDE page offers the jars that were built', async () => {
  const { page, out, site } = await buildFiles({ 'a/Box.json': docs() }, { jars: true, stubs: false });
  expect(attributeValues(page('use-in-ide.html'), 'href').filter((href) => href.endsWith('.jar'))).toEqual([
    'site-downloads/api-javadoc.jar',
  ]);
  expect(existsSync(join(out, 'api-sources.jar'))).toBe(false);
  expect(auditLinks(site).faults).toEqual([]);
});

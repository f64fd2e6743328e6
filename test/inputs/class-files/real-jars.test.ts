import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { auditLinks, decodeEntities, memberSections } from '../../support/html.js';
import { fileWith, outline } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, filesIn, folderWith } from '../../support/project.js';
import { jdkFile, libraryJar, run, runProguard } from '../../support/tools.js';

testWith('jdkSources')(
  'java.base.jmod gives the class pages and member anchors that javadoc makes from its source',
  async () => {
    const packages = ['java.util', 'java.util.concurrent'];
    const filter = ({ name }) => /^java\.base\/java\/util\/(concurrent\/)?[^/]+\.java$/.test(name);
    const sources = join(folderWith(unzipSync(readFileSync(jdkFile('lib/src.zip')), { filter })), 'java.base');
    const real = folderWith();
    const flags = ['-protected', '-quiet', '-noindex', '-notree', '-Xdoclint:none', '--ignore-source-errors'];
    run('javadoc', [...flags, '--patch-module', `java.base=${sources}`, '-d', real, ...packages]);
    const { site } = await buildInputs([jdkFile('jmods/java.base.jmod')], {
      visibility: 'protected',
      include: ['java.util'],
      stubs: false,
      jars: false,
      memberPages: 'none',
      usePages: false,
    });

    const pagesIn = (root) =>
      filesIn(root).filter((path) => /^java\/util\/(concurrent\/)?[A-Z][^/-]*\.html$/.test(path));
    const pages = pagesIn(join(real, 'java.base'));
    expect(pages.length).toBeGreaterThan(200);
    expect(pagesIn(site)).toEqual(pages);
    const wanted = pages.flatMap((path) =>
      [...readFileSync(join(real, 'java.base', path), 'utf8').matchAll(/<section class="detail" id="([^"]*)"/g)].map(
        ([, id]) => `${path}#${decodeEntities(id)}`,
      ),
    );
    const made = pages.flatMap((path) =>
      [...memberSections(readFileSync(join(site, path), 'utf8')).keys()].map((id) => `${path}#${id}`),
    );
    expect(wanted.length).toBeGreaterThan(3000);
    expect({
      missing: wanted.filter((each) => !made.includes(each)),
      extra: made.filter((each) => !wanted.includes(each)),
    }).toEqual({ missing: [], extra: [] });
  },
);

for (const [name, visibility, config] of [
  ['gson', 'private'],
  ['commons-lang3', 'private'],
  ['guava', 'private', { usePages: false }],
  ['guava', 'protected'],
]) {
  testWith('jdk', 'libraries')(
    `${name}, down to ${visibility}, builds with no dead link, and its stubs compile`,
    async () => {
      const { out, site, faults } = await buildInputs([libraryJar(name)], { visibility, jars: false, ...config });
      expect(faults).toEqual([]);
      const links = auditLinks(site);
      expect(links.count).toBeGreaterThan(1000);
      expect(links.faults).toEqual([]);
      const { status, errors } = compileStubs(out);
      expect({ status, errors }).toEqual({ status: 0, errors: [] });
    },
  );
}

testWith(
  'jdkSources',
  'libraries',
  'proguard',
)('a jar that ProGuard obfuscated comes back whole with its mapping', async () => {
  const folder = folderWith();
  const [jar, mapping] = [join(folder, 'obfuscated.jar'), join(folder, 'mapping.txt')];
  const rules = `-injars ${libraryJar('gson')}
    -outjars ${jar}
    -printmapping ${mapping}
    -dontshrink -dontoptimize -dontpreverify -dontwarn -keepattributes * -keep class com.google.gson.JsonNull`;
  const { status, output } = runProguard([`@${fileWith('rules.pro', rules)}`]);
  expect(status, output).toBe(0);

  // ProGuard reorders interfaces and members, and its mapping does not say how.
  const sorted = (doc) => ({ ...doc, interfaces: doc.interfaces.toSorted((a, b) => a.name.localeCompare(b.name)) });
  const outlines = ({ api }) => [...api.classes.values()].map((doc) => outline(sorted(doc), { names: false }).sort());
  const plain = await checkInputs([libraryJar('gson')]);
  const restored = await checkInputs([jar, mapping]);
  expect((await checkInputs([jar])).api.classes.has('com.google.gson.Gson')).toBe(false);
  expect(restored.faults).toEqual([]);
  expect(outlines(restored)).toEqual(outlines(plain));
  expect(restored.api.classes.get('com.google.gson.Gson').otherNames).toEqual([
    { namespace: 'official', name: expect.stringMatching(/\.[a-zA-Z]{1,2}$/) },
  ]);
});

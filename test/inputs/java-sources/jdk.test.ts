import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { outline } from '../../support/jars.js';
import { classPagesOf, compareWithJavadoc } from '../../support/javadoc-pages.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, folderWith, once } from '../../support/project.js';
import { jdkFile, runAsync } from '../../support/tools.js';

const PACKAGES = ['java.util', 'java.util.concurrent', 'java.time', 'java.nio.file'];
const CONFIG = { visibility: 'protected', memberPages: 'none', usePages: false, stubs: false };

const sources = once(() =>
  folderWith(
    unzipSync(readFileSync(jdkFile('lib/src.zip')), { filter: ({ name }) => /^java\.base\/.*\.java$/.test(name) }),
  ),
);
const built = once(() => buildInputs([join(sources(), 'java.base')], CONFIG));

testWith('jdkSources')('the sources of java.base give the signatures and constants of its class files', async () => {
  const outlines = ({ api }) =>
    [...api.classes.values()]
      .filter(({ name }) => PACKAGES.includes(name.replace(/\.[^.]*$/, '')))
      .flatMap((doc) => outline(doc, { names: false }).map((line) => `${doc.name}: ${line}`))
      .sort();
  const compiled = outlines(await checkInputs([jdkFile('jmods/java.base.jmod')], CONFIG));
  expect(compiled.length).toBeGreaterThan(4000);
  expect(outlines(await built())).toEqual(compiled);
});

testWith('jdkSources')("the sources of java.base give javadoc's pages, anchors, words and links", async () => {
  const out = folderWith();
  const hiddenTags = ['apiNote', 'implSpec', 'implNote', 'jls', 'jvms', 'revised', 'spec', 'moduleGraph', 'toolGuide'];
  await runAsync('javadoc', [
    ...['-quiet', '-noindex', '-notree', '-Xdoclint:none', '--ignore-source-errors', '-d', out],
    ...hiddenTags.flatMap((tag) => ['-tag', `${tag}:X`]),
    ...['--module-source-path', sources(), '--module', 'java.base'],
  ]);
  const [{ site }, theirs] = [await built(), join(out, 'java.base')];
  expect(classPagesOf(site, PACKAGES)).toEqual(classPagesOf(theirs, PACKAGES));
  // src.zip lacks the doc-files that some comments link to.
  const { members, anchors, texts } = compareWithJavadoc(site, theirs, PACKAGES, (link) => !link.includes('doc-files'));
  expect(members).toBeGreaterThan(4000);
  expect(anchors).toEqual([]);
  // The methods that every enum has are not in the source, and each tool has its own words for them.
  const written = texts.filter(({ member }) => !/#(values\(\)|valueOf\(java.lang.String\))$/.test(member));
  expect(written.length / members, written.map(({ member }) => member).join('\n')).toBeLessThanOrEqual(0.005);
});

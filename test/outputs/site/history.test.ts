import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { check } from '../../../src/index.js';
import { openPage, searchFor, serveFolder } from '../../support/browser.js';
import { auditLinks, mainText, memberSections, visibleText } from '../../support/html.js';
import { intellij } from '../../support/intellij.js';
import { nameSearchOf } from '../../support/names.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, docgen, docs, filesIn, folderWith, once } from '../../support/project.js';

const java = (classes) =>
  folderWith(
    Object.fromEntries(
      Object.entries(classes).map(([name, text]) => [`${name.replace('.', '/')}.java`, `package ${name[0]}; ${text}`]),
    ),
  );

const VERSIONS = {
  1: {
    'a.Box':
      'public class Box { public int size; public void put(int n) {} public void shake() {} public void nap() {} public void fit(Box other) {} }',
    'a.Gone': 'public class Gone {}',
    'b.Lone': 'public class Lone {}',
    'a.Same': 'public class Same { public void stay() {} /** Its own. */ public void own() {} }',
  },
  2: {
    'a.Crate':
      'public class Crate { public int size; public void put(long n) {} public void fit(Crate other) {} public void fold() {} }',
    'a.Same': 'public class Same { public void stay() {} public void own() {} }',
  },
  3: {
    'a.Chest': `/** Holds things, unlike a {@link Fresh}. */ public class Chest { public int size; /** Takes a long. */ public void put(long n) {}
      /** Fits into {@link #put}. */ public void fit(Chest other) {} public void fold() {} public void nap() {} }`,
    'a.Fresh': 'public class Fresh { public void all() {} }',
    'a.Same':
      'public class Same { /** Stays in a {@link Chest}. */ public void stay() {} /** Newer. */ public void own() {} }',
  },
};
const configOf = once(() => ({
  version: '3',
  history: [
    { version: '1', inputs: [java(VERSIONS[1])], pages: true },
    { version: '2', inputs: [java(VERSIONS[2])] },
  ],
  renames: { 'a.Box': 'a.Crate', 'a.Crate': 'a.Chest' },
}));
const built = once(() => buildInputs([java(VERSIONS[3])], { ...configOf(), search: true, jars: true }));
const textsOf = (html) =>
  Object.fromEntries(
    [...memberSections(html)].map(([id, section]) => [id, visibleText(section).replace(/.*?(?=History|$)/s, '')]),
  );

test('a class and its members say when they came and changed, and what was always there says nothing', async () => {
  const { page, faults } = await built();
  expect(faults).toEqual([]);
  expect(mainText(page('a/Chest.html'))).toContain('History Renamed in 3, from a.Crate Renamed in 2, from a.Box');
  expect(textsOf(page('a/Chest.html'))).toEqual({
    size: '',
    '<init>()': '',
    'fit(a.Chest)': '',
    'fold()': 'History Added in 2',
    'nap()': 'History Added in 3 Removed in 2',
    'put(long)': 'History Probably changed in 2, from void put(int n)',
  });
  expect(mainText(page('a/Chest.html'))).toMatch(/Removed members void shake\(\) Removed in 2$/);
  expect(mainText(page('a/Fresh.html')).match(/History.{11}/g)).toEqual(['History Added in 3']);
  expect(page('a/Same.html')).not.toContain('History');
});

test('the URL of a former class says where it went, search finds its name, and no link is dead', async () => {
  const result = await built();
  const { page, site } = result;
  expect(mainText(page('a/Box.html'))).toContain('Renamed in 2. It is now a.Chest');
  expect(mainText(page('b/Lone.html'))).toContain('Removed in 2.');
  const search = nameSearchOf(result);
  expect(['Crate', 'Gone', 'shake'].map((name) => search(name)[0].url)).toEqual([
    'a/Chest.html',
    'a/Gone.html',
    'a/Chest.html#removed-summary',
  ]);
  expect(auditLinks(site, (path) => path === '404.html').faults).toEqual([]);
});

test('a version with pages has a site that borrows the docs of what is the same', async () => {
  const { page, site } = await built();
  expect(
    filesIn(site).filter((path) => /^versions\/\w+\/(element-list|pagefind\/pagefind\.js|404\.html)$/.test(path)),
  ).toEqual(['versions/1/element-list', 'versions/1/pagefind/pagefind.js']);
  const [box, same] = [page('versions/1/a/Box.html'), page('versions/1/a/Same.html')];
  expect(box).toContain('Holds things, unlike a <code title="a.Fresh">Fresh</code>');
  expect(box).toContain('This is an earlier version. <a href="../../../a/Chest.html">');
  expect(box).not.toContain('Takes a long');
  expect(memberSections(box).get('fit(a.Box)')).toContain('Fits into <a href="#put(int)">');
  expect(same).toContain('Stays in a <a href="Box.html"><code>Box</code></a>');
  expect(same).toContain('Its own.');
  expect(same).not.toContain('Newer.');
});

test('hovers hold the text of their element alone, and the javadoc jar one version', async () => {
  const { page, out } = await built();
  for (const html of [page('a/Chest.html'), page('versions/1/a/Box.html')]) {
    expect(visibleText(intellij.classText(html))).toContain('Holds things');
    expect(visibleText(intellij.classText(html))).not.toMatch(/earlier version|Version/);
  }
  expect(visibleText(intellij.memberText(page('a/Chest.html'), 'nap()'))).not.toContain('shake');
  const jar = folderWith(unzipSync(readFileSync(join(out, 'api-javadoc.jar'))));
  expect(filesIn(jar).filter((path) => path.startsWith('versions/'))).toEqual([]);
  expect(auditLinks(jar).faults).toEqual([]);
});

testWith('chromium')('the changes can be filtered, and the switcher stays on the class', async () => {
  const base = await serveFolder((await built()).site);
  const page = await openPage(`${base}api-changes/2.html`);
  const shown = () => page.locator('.changes li:visible code').allTextContents();
  expect(await page.locator('.change-counts').textContent()).toBe(
    'Since 1: 1 added, 4 removed, 1 renamed, 1 changed (6 breaking).',
  );
  await page.getByLabel('Filter changes').fill('box VOID');
  expect(await shown()).toEqual(['void nap()', 'void put(int n)', 'void shake()']);
  await page.getByLabel('Filter changes').fill('f');
  expect(await shown()).toEqual(['void fold()']);
  await page.getByLabel('Breaking only').check();
  expect(await shown()).toEqual([]);

  await page.goto(`${base}a/Chest.html`);
  await page.getByText('Version 3').click();
  await page.getByRole('navigation', { name: 'Versions' }).getByRole('link', { name: '1' }).click();
  await page.waitForURL(`${base}versions/1/a/Box.html`);
  expect((await searchFor(page, 'holds things'))[0].url).toBe('versions/1/a/Box.html');
});

test('docs that have drifted are told what became of their element', async () => {
  const methods = { put: { params: [{ type: 'int', name: 'n' }] }, shake: {} };
  const written = folderWith({ 'a/Box.json': docs(), 'a/Chest.json': docs({}, { methods }), 'a/Gone.json': docs() });
  const { faults } = await checkInputs([java(VERSIONS[3]), written], configOf());
  expect(faults.map(({ hint }) => hint)).toEqual([
    'It was renamed to a.Crate in 2, and is now a.Chest.',
    'It was probably changed to put(long) in 2.',
    'It was removed in 2.',
    'It was removed in 2.',
  ]);
});

test('docs that list only some members claim no more than they know', async () => {
  const listing = (...names) =>
    folderWith({ 'a/Box.mapping': `CLASS a/Box\n${names.map((name) => `\tFIELD ${name} I\n`).join('')}` });
  const history = [
    { version: '1', inputs: [listing('gap', 'dropped')] },
    { version: '2', inputs: [listing()] },
  ];
  const { page } = await buildInputs([listing('gap', 'late')], { version: '3', history });
  expect(textsOf(page('a/Box.html'))).toEqual({ gap: '', late: 'History First documented in 3' });
  expect(page('a/Box.html')).not.toContain('Removed');
});

test('a faulty history is an error, and other inputs on the command line leave it out', async () => {
  const inputs = [java(VERSIONS[2])];
  await expect(check({ inputs, version: '1', history: [{ version: '1', inputs }] })).rejects.toThrow('stands twice');
  expect((await checkInputs(inputs, { history: [{ version: '1', inputs: ['nowhere'] }] })).codes).toEqual(['no-input']);
  const root = folderWith({
    'site.config.json': { history: [{ version: '../<1>', inputs, pages: true }] },
    'docs/a/Box.json': docs(),
  });
  expect(docgen(['check', 'docs'], root).stderr).toContain('[no-history]');
  expect(docgen(['build', '--no-search'], root).status).toBe(0);
  expect(readFileSync(join(root, 'build/site/versions/_.__1_/a/Same.html'), 'utf8')).toContain('Version ../&lt;1&gt;');
});

test('a text that shows a constant is not lent to a version with another value', async () => {
  const limits = (value, text) =>
    java({
      'a.Box': `${text && '/** At most {@value #MAX}. */'} public class Box { ${text} public static final int MAX = ${value}; }`,
    });
  const history = [{ version: '1', inputs: [limits(77, '')], pages: true }];
  const { page } = await buildInputs([limits(88, '/** It is {@value}. */')], { version: '2', history });
  expect(mainText(page('versions/1/a/Box.html'))).toMatch(/^(?!.*88).*At most MAX/);
});

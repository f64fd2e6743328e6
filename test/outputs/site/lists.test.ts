import { expect, test } from 'vitest';
import { attributeValues, auditLinks, mainText } from '../../support/html.js';
import { buildFiles, buildInputs, docs, filesIn, folderWith } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';

test.each([
  ['allclasses-index.html', 'record Apple com.example.orchard.plant The fruit of a Tree.'],
  ['allpackages-index.html', 'com.example.orchard.storage Where the harvest is kept and counted.'],
  ['overview-tree.html', /Plant com.example.orchard.plant Tree com.example.orchard.plant Vine/],
  ['deprecated-list.html', 'Methods Orchard.water() com.example.orchard Rain has done this since 2.0.'],
  ['constant-values.html', 'long Orchard.TICKS_PER_SEASON = 168000L'],
  ['index-files/index-h.html', 'harvest(Class, Crate, Plot...) in Orchard'],
  [
    'com/example/orchard/class-use/Season.html',
    /Fields that hold it.*Orchard.season: Season.*return it.*Season.next\(\).*take it.*Orchard.setSeason/,
  ],
  ['docs-coverage.html', 'com.example.orchard.storage 3 / 4'],
])('%s', async (path, text) => {
  expect(mainText((await sample()).page(path))).toMatch(text);
});

test('the coverage page lists what lacks a description, most used first', async () => {
  const { page } = await buildFiles({
    'a/Done.json': docs({ comment: 'Done.' }, { fields: { z: { type: 'Z', comment: 'A Z.' } } }),
    'a/Rare.json': docs(),
    'a/Z.json': docs({ comment: 'Used.' }, { methods: { bare: {}, told: { comment: 'Told.' } } }),
  });
  expect(mainText(page('docs-coverage.html'))).toMatch(
    /another class\. Uses: 1 ?Z ?bare\(\) Uses: 0 ?Rare No description$/,
  );
  expect(attributeValues(page('docs-coverage.html'), 'href')).toContain('a/Z.html#bare()');
});

test('a class leads to its uses, unless use pages are off', async () => {
  const files = {
    'a/A.json': docs(),
    'a/B.json': docs({}, { methods: { m: { params: [{ type: 'list<A>', name: 'a' }] } } }),
  };
  const { page } = await buildFiles(files);
  expect(attributeValues(page('a/A.html'), 'href')).toContain('class-use/A.html');
  expect(attributeValues(page('a/class-use/A.html'), 'href')).toContain('../B.html#m(java.util.List)');
  const { site } = await buildFiles(files, { usePages: false });
  expect(filesIn(site).filter((path) => path.includes('class-use'))).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
});

test('the overview groups its packages, and points to the most used types', async () => {
  const holder = docs({}, { fields: { box: { type: 'x.core.Box' } } });
  const names = ['client', 'server'].flatMap((side) =>
    [...'abcdefg'].map((letter) => `x/${side}/${letter}/Thing.json`),
  );
  const { page } = await buildFiles({
    'x/core/Box.json': docs(),
    ...Object.fromEntries(names.map((name) => [name, holder])),
  });
  expect([...page('index.html').matchAll(/<h3 class="group"><code>(.*?)</g)].map(([, name]) => name)).toEqual([
    'x',
    'x.client',
    'x.server',
  ]);
  expect(mainText(page('index.html'))).toContain('Most used types class Box Packages');
});

test('the overview lists packages by module, each module with its comment', async () => {
  const source = (module, name) => [
    `${module}/src/main/java/${name}/In${module.length}.java`,
    `package ${name}; public class In${module.length} {}`,
  ];
  const project = folderWith({
    'settings.gradle': '',
    ...Object.fromEntries(['core', 'addons/web'].map((module) => [`${module}/build.gradle`, ''])),
    ...Object.fromEntries([source('core', 'base'), source('core', 'shared'), source('addons/web', 'shared')]),
    'core/src/main/java/module-info.java': `/** The heart. ${'More words. '.repeat(40)} */ module core { exports base; exports shared; }`,
  });
  const { page, site } = await buildInputs([project, folderWith({ 'loose/Box.json': docs() })]);
  expect(mainText(page('index.html'))).toMatch(
    /module core The heart\. Full description The heart\.( More words\.)+ base shared module addons:web shared Other packages loose$/,
  );
  expect(mainText(page('shared/package-summary.html'))).toContain('Modules addons:web, core');
  expect(auditLinks(site).faults).toEqual([]);
});

import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { auditLinks } from '../support/html.js';
import { testWith } from '../support/needs.js';
import { buildFiles, docgen, docs, filesIn, folderWith, snapshotOf, writeFiles } from '../support/project.js';

test("names from JavaScript's prototypes are ordinary packages, classes and variables", async () => {
  const { site, api, codes } = await buildFiles(
    {
      '__proto__/{toString}/constructor.json': docs({ extends: 'valueOf', comment: '@(hasOwnProperty)' }),
      'x.mapping': 'CLASS constructor/__proto__\n',
    },
    { variables: { toString: 'prototype' }, aliases: { valueOf: 'obj' }, search: true },
  );
  expect([...api.classes.keys()]).toEqual(['__proto__.prototype.constructor', 'constructor.__proto__']);
  expect(codes).toEqual(['unknown-type']);
  expect(auditLinks(site).faults).toEqual([]);
});

test.each(['../../out', '/tmp/out', 'a/..\\..\\out', 'C:/out', 'a/b\0c'])(
  'the class name %j steers no write',
  (name) => {
    const root = folderWith({ 'in/docs/parchment.json': { version: '1.1.0', classes: [{ name }, { name: 'a/Box' }] } });
    const { output } = docgen(['build', '--no-search'], join(root, 'in'));
    expect(output).toContain('invalid-name');
    expect(filesIn(root).filter((path) => !/^in\/(docs|build)\//.test(path) || /\bout\b/.test(path))).toEqual([]);
  },
);

testWith('posix')('a rebuild keeps the files that it would write again, and no other', () => {
  const classes = ['Same', 'Edited', 'Damaged'].map((name) => [`docs/a/${name}.json`, docs({ comment: 'Old.' })]);
  const root = folderWith(Object.fromEntries(classes));
  const page = (name) => join(root, `build/site/a/${name}.html`);
  docgen(['build', '--no-search'], root);
  const { ino } = lstatSync(page('Same'));
  writeFiles(root, {
    'docs/a/Edited.json': docs({ comment: 'New.' }),
    'build/site/a/Damaged.html': 'x'.repeat(lstatSync(page('Damaged')).size),
  });
  docgen(['build', '--no-search'], root);
  docgen(['build', '--no-search', '--out', 'fresh'], root);
  expect(lstatSync(page('Same'))).toMatchObject({ ino, nlink: 1 });
  expect(snapshotOf(join(root, 'build'))).toEqual(snapshotOf(join(root, 'fresh')));
});

test('a build leaves alone the mappings that convert wrote into its output folder', () => {
  const root = folderWith({ 'docs/a/Box.json': docs({ comment: 'A box.' }) });
  docgen(['convert', 'docs', '--to', 'parchment-dir', '--out', 'both'], root);
  const before = snapshotOf(join(root, 'both'));
  expect(docgen(['build', 'both', '--out', 'both', '--no-search'], root).output).toMatch(/^Built 1 class/);
  expect(snapshotOf(join(root, 'both'))).toMatchObject(before);
});

test.each([
  ['is the input folder', 'a/Box.json', '.'],
  ['holds the input where the site goes', 'site/docs/a/Box.json', 'site/docs'],
])('an output folder that %s loses nothing, and is not read back', (_, path, input) => {
  const root = folderWith({ [path]: docs(), 'stubs/Mine.java': 'mine' });
  const before = snapshotOf(root);
  const build = () => docgen(['build', input, '--out', '.'], root).output;
  const first = build();
  expect(first).toMatch(/^Built 1 class/);
  expect(build()).toEqual(first);
  expect(snapshotOf(root)).toMatchObject(before);
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { expect, test } from 'vitest';
import { docgen, folderWith, snapshotOf } from '../support/project.js';

test('the starter builds at once, in style, and its editor settings name files that exist', () => {
  const root = join(folderWith(), 'new docs');
  expect(docgen(['init', root]).status).toBe(0);
  expect([docgen(['check', '--style', '--strict'], root).status, docgen(['build', '--strict'], root).status]).toEqual([
    0, 0,
  ]);
  const bound = JSON.parse(readFileSync(join(root, '.vscode/settings.json'), 'utf8'))['json.schemas'];
  expect(bound.map(({ url }) => existsSync(join(root, url)))).toEqual([true, true]);
});

test('it overwrites nothing, and says what it kept', () => {
  const mine = { 'package.json': 'mine', 'docs/com/example/Box.json': 'mine' };
  const root = folderWith(mine);
  const { status, stderr } = docgen(['init'], root);
  expect(snapshotOf(root)).toMatchObject(mine);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/package.json: info: This exists.*\n.*devDependencies/)]);
});

test('an upgrade needs a project, and does not go back', () => {
  const empty = folderWith();
  expect([docgen(['init', '--upgrade'], empty).status, snapshotOf(empty)]).toEqual([1, {}]);
  const newer = gzipSync(createTar([{ name: 'package/package.json', data: '{ "version": "10.0.0" }' }]));
  const root = folderWith({ '.docgen/docgen.tgz': newer });
  expect(docgen(['init', '--upgrade'], root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('10.0.0, which is newer'),
  });
});

test('a version of the game cannot bring code into the config', () => {
  expect(docgen(['init', '--minecraft', "1', x: '"], folderWith()).status).toBe(2);
});

test('a Node that is too old is refused before anything is written', () => {
  const root = folderWith({ 'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '20.0.0' });" });
  const { status, stderr } = docgen(['init'], root, { NODE_OPTIONS: '--require ./old.cjs' });
  expect([status, stderr, Object.keys(snapshotOf(root))]).toEqual([
    2,
    'error: docgen needs Node.js 20.1.0 or later, and this is 20.0.0.\n',
    ['old.cjs'],
  ]);
});

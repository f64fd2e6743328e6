import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { testWith } from '../support/needs.js';
import { docgen, folderWith, snapshotOf } from '../support/project.js';
import { run } from '../support/tools.js';

test('the starter builds at once, in style, and its editor settings name files that exist', () => {
  const root = join(folderWith(), 'new docs');
  expect(docgen(['init', root]).status).toBe(0);
  expect(docgen(['check', '--style', '--strict'], root).status).toBe(0);
  expect(docgen(['build', '--strict'], root).status).toBe(0);
  const bound = JSON.parse(readFileSync(join(root, '.vscode/settings.json'), 'utf8'))['json.schemas'];
  expect(bound).toHaveLength(2);
  expect(bound.filter(({ url }) => !existsSync(join(root, url)))).toEqual([]);
});

test('it overwrites nothing, and says what it kept', () => {
  const mine = { 'package.json': 'mine', 'docs/com/example/Box.json': 'mine' };
  const root = folderWith(mine);
  const { status, stderr } = docgen(['init'], root);
  expect(snapshotOf(root)).toMatchObject(mine);
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/package.json: info: This exists.*\n.*devDependencies/),
  });
});

testWith('git')("the workflow and the edit links follow the repository's branch", async () => {
  const initOn = async (branch, ...more) => {
    const root = folderWith();
    for (const args of [['init', '-q', '-b', branch], ...more]) run('git', args, { cwd: root });
    docgen(['init'], root);
    const [, branches] = /branches: (.*)/.exec(readFileSync(join(root, '.github/workflows/docs.yml'), 'utf8'));
    return { branches, edited: (await loadConfig(join(root, 'site.config.ts'))).branch };
  };
  expect(await initOn('trunk')).toEqual({ branches: '[trunk]', edited: 'trunk' });
  expect(await initOn('1.20')).toEqual({ branches: '["1.20"]', edited: '1.20' });
  const remoteDefault = ['symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/main'];
  expect(await initOn('add-docs', remoteDefault)).toEqual({ branches: '[main]', edited: undefined });
});

test('a project for the game publishes a snapshot, whatever the version is called', async () => {
  const root = folderWith();
  docgen(['init', '--minecraft', '1.14 Pre-Release 1'], root);
  expect((await loadConfig(join(root, 'site.config.ts'))).maven.version).toBe('1.14-Pre-Release-1-SNAPSHOT');
});

test('an upgrade needs a project, and does not go back', () => {
  const empty = folderWith();
  expect(docgen(['init', '--upgrade'], empty).status).toBe(1);
  expect(snapshotOf(empty)).toEqual({});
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
  expect(status).toBe(2);
  expect(stderr).toBe('error: docgen needs Node.js 20.1.0 or later, and this is 20.0.0.\n');
  expect(Object.keys(snapshotOf(root))).toEqual(['old.cjs']);
});

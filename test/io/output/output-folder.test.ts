import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OutputFolder } from '../../../src/io/output/output-folder.js';
import { folderWith, snapshotOf, writeFiles } from '../../support/project.js';
import { run } from '../../support/tools.js';

function publish(root, files) {
  const output = new OutputFolder(root);
  try {
    for (const [path, text] of Object.entries(files)) output.write(path, text);
    output.commit();
  } catch (error) {
    output.discard();
    throw error;
  }
}

function contentOf(root) {
  const { '.docgen-files': _, ...rest } = snapshotOf(root);
  return rest;
}

test("stale files go, and other people's stay", () => {
  const root = folderWith({ 'notes.txt': 'mine' });
  publish(root, { 'site/a/old.html': '1', 'site/kept.html': '1', 'stubs/A.java': '1' });
  writeFiles(root, { 'site/CNAME': 'mine', 'site/.git/HEAD': 'mine' });
  publish(root, { 'site/kept.html': '2' });
  expect(contentOf(root)).toEqual({
    'notes.txt': 'mine',
    'site/.git/HEAD': 'mine',
    'site/CNAME': 'mine',
    'site/kept.html': '2',
  });
  expect(readdirSync(root).sort()).toEqual(['.docgen-files', 'notes.txt', 'site']);
});

test('a file that docgen did not write is never overwritten', () => {
  const root = folderWith({ 'site/index.html': 'mine' });
  expect(() => publish(root, { 'site/other.html': '1', 'site/index.html': '1' })).toThrow(/did not write it/);
  expect(snapshotOf(root)).toEqual({ 'site/index.html': 'mine' });
});

test.each(['../out', 'site/../../out', '/abs', 'a\\..\\b', 'a\nb'])('%j cannot be written', (path) => {
  expect(() => publish(folderWith(), { [path]: '' })).toThrow(/not a plain path/);
});

/** What a build leaves when it is killed, under the name of a process that has ended. */
function leaveRemains(root, files) {
  const { stdout: deadPid } = run(process.execPath, ['-p', 'process.pid']);
  const work = join(root, `.docgen-work-${deadPid.trim()}-files-x`);
  writeFiles(work, files);
  return work;
}

test('the remains of a build killed while writing are cleared', () => {
  const root = folderWith();
  publish(root, { 'site/a': '1' });
  leaveRemains(root, { 'new/site/a': 'half' });
  new OutputFolder(root).discard();
  expect(contentOf(root)).toEqual({ 'site/a': '1' });
});

test('a build killed in the middle of its swap is completed', () => {
  const root = folderWith();
  publish(root, { 'site/a': '1', 'stubs/b': '1' });
  const work = leaveRemains(root, {
    '.docgen-files': 'site/a\nstubs/b',
    plan: 'site\nstubs',
    'new/stubs/b': '2',
    'old/.keep': '',
  });
  renameSync(join(root, 'site'), join(work, 'old/site'));
  writeFiles(root, { 'site/a': '2' });
  new OutputFolder(root).discard();
  expect(contentOf(root)).toEqual({ 'site/a': '2', 'stubs/b': '2' });
});

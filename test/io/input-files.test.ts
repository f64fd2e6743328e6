import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkInputs, docs, folderWith } from '../support/project.js';

const messages = ({ faults }) => faults.map(({ message }) => message);

test('a file past the limit of size is refused, with the limit', async () => {
  const root = folderWith({ 'Box.json': '' });
  truncateSync(join(root, 'Box.json'), 257 * 2 ** 20);
  expect(messages(await checkInputs([root]))).toEqual([expect.stringContaining('limit of 256 MB')]);
});

test('a loop of links is a warning, and the rest is read', async () => {
  const root = folderWith({ 'a/Box.json': docs() });
  symlinkSync(root, join(root, 'a/loop'), 'junction');
  const { codes, api } = await checkInputs([root]);
  expect(codes).toEqual(['link-loop']);
  expect([...api.classes.keys()]).toEqual(['a.Box']);
});

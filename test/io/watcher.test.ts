import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { ignoreRule } from '../../src/io/watcher.js';

test.each([
  ['C:/mod/.notes', false],
  ['c:/MOD/.Notes/', false],
  ['C:\\mod\\.notes', false],
  ['C:/mod/.notes/a/Box.json', false],
  ['//host/share/.docs', false],
  ['C:/mod/builder', false],
  ['C:/mod/.notes/.git', true],
  ['D:/mod/.notes', true],
  ['c:/mod/Build', true],
])('on Windows, whether %s is ignored is %s', (path, expected) => {
  const isIgnored = ignoreRule(['C:\\mod\\.notes', '\\\\host\\share\\.docs'], 'C:\\mod\\build', win32);
  expect(isIgnored(path)).toBe(expected);
});

test('elsewhere, letter case tells paths apart', () => {
  const isIgnored = ignoreRule(['/mod/.notes'], '/mod/build', posix);
  expect(['/mod/.notes', '/mod/.Notes', '/mod/build', '/mod/Build'].filter(isIgnored)).toEqual([
    '/mod/.Notes',
    '/mod/build',
  ]);
});

import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { expect, test } from 'vitest';
import { filesInTar } from '../../../src/io/archives/tar.js';
import { testWith } from '../../support/needs.js';
import { checkFiles, folderWith } from '../../support/project.js';
import { run } from '../../support/tools.js';

for (const format of ['ustar', 'pax', 'gnu']) {
  testWith('git')(`long paths of a ${format} archive stay whole and apart`, () => {
    const paths = ['a', 'b'].map((top) => `${top}/${'deep'.repeat(22)}/${'Box'.repeat(8)}.java`);
    const cwd = folderWith(Object.fromEntries(paths.map((path) => [path, path[0]])));
    const files = filesInTar(
      run('tar', [`--format=${format}`, '-cf', '-', ...paths], { cwd, encoding: 'buffer' }).stdout,
    );
    expect([...files].map(([path, data]) => ({ path, text: Buffer.from(data).toString() }))).toEqual(
      paths.map((path) => ({ path, text: path[0] })),
    );
  });
}

const TAR = createTar([{ name: 'a.tiny', data: 'v1\ta\tb\n'.padEnd(2000, '\n') }]);

test.each([
  ['damaged or cut off', TAR.subarray(0, 1500)],
  ['damaged or cut off', Buffer.from(TAR).fill('x', 124, 136)],
  ['more than the limit of 256 MB', new Uint8Array(2 ** 28 + 1)],
])('a faulty tar is said to be %s', async (cause, tar) => {
  const { faults } = await checkFiles({ 'a.tar.gz': gzipSync(tar, { level: 1 }) });
  expect(faults[0]?.message).toContain(cause);
});

import { expect } from 'vitest';
import { filesInTar } from '../../../src/io/archives/tar.js';
import { testWith } from '../../support/needs.js';
import { folderWith } from '../../support/project.js';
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

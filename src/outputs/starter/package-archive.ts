import { readdirSync, readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packageFile, readPackageFile } from '../../io/package-files.js';

const BLOCK = 512;

/** The running docgen as a tarball that npm can install. `npm pack` would try to compile it again, without the sources. */
export function packageArchive(): Buffer {
  const { scripts, devDependencies, ...manifest } = JSON.parse(readPackageFile('package.json')) as {
    files: string[];
  } & Record<string, unknown>;
  const paths = manifest.files
    .flatMap((folder) =>
      readdirSync(packageFile(folder), { recursive: true, encoding: 'utf8' }).map(
        (path) => `${folder}/${path.replaceAll(sep, '/')}`,
      ),
    )
    .filter((path) => statSync(packageFile(path)).isFile() && !path.startsWith('docs/images/'));
  const entries = [
    entry('package.json', Buffer.from(JSON.stringify(manifest, null, 2))),
    ...['LICENSE', 'README.md', ...paths.sort()].map((path) => entry(path, readFileSync(packageFile(path)))),
  ];
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
}

/** One file in the ustar format: a header of fixed fields, then the content in whole blocks. */
function entry(path: string, content: Buffer): Buffer {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  header.write(path, 0, 100);
  header.write(octal(0o755, 7), 100);
  header.write(octal(content.length, 11), 124);
  header.write(octal(0, 11), 136);
  header.write('        0', 148);
  header.write('ustar\u000000', 257);
  header.write('package', 345);
  header.write(
    `${octal(
      header.reduce((sum, byte) => sum + byte, 0),
      6,
    )}\0`,
    148,
  );
  return Buffer.concat([header, content, Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK)]);
}

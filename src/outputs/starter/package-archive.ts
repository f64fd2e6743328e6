import { readdirSync, readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { packageFile, readPackageFile } from '../../io/package-files.js';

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
  const files = [
    { name: 'package/package.json', data: JSON.stringify(manifest, null, 2) },
    ...['LICENSE', 'README.md', ...paths.sort()].map((path) => ({
      name: `package/${path}`,
      data: readFileSync(packageFile(path)),
    })),
  ];
  return gzipSync(createTar(files, { attrs: { mode: '755', uid: 0, gid: 0, mtime: 0 } }));
}

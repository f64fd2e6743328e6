import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { filesInTar } from '../../io/archives/tar.js';
import { filesBelow, packageFile, readPackageFile } from '../../io/package-files.js';

/** The running docgen as a tarball that npm can install. `npm pack` would try to compile it again, without the sources. */
export function packageArchive(): Buffer {
  const { scripts, devDependencies, ...manifest } = JSON.parse(readPackageFile('package.json')) as {
    files: string[];
  } & Record<string, unknown>;
  const paths = manifest.files.flatMap((folder) => filesBelow(packageFile(folder)).map((path) => `${folder}/${path}`));
  const shipped = ['LICENSE', 'README.md', ...paths.filter((path) => !path.startsWith('docs/images/'))];
  const files = shipped.map((path) => ({ name: `package/${path}`, data: readFileSync(packageFile(path)) }));
  files.unshift({ name: 'package/package.json', data: Buffer.from(JSON.stringify(manifest, null, 2)) });
  return gzipSync(createTar(files, { attrs: { mode: '755', uid: 0, gid: 0, mtime: 0 } }));
}

/** Returns undefined if the archive is missing or damaged. */
export function versionInArchive(path: string): string | undefined {
  try {
    const manifest = filesInTar(gunzipSync(readFileSync(path))).get('package/package.json');
    return (JSON.parse(new TextDecoder().decode(manifest)) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

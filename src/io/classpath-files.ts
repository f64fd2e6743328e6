import { existsSync } from 'node:fs';
import { Reporter } from '../diagnostics/reporter.js';
import { type InputFile, listFiles, namedFile } from './input-files.js';

/** On a classpath, `lib/*` means the folder. */
export function withoutStar(path: string): string {
  return path.replace(/[\\/]\*$/, '');
}

/** A missing entry is listed as a file without a stamp, so that a cache can tell it from an empty folder. */
export function filesOnClasspath(paths: readonly string[]): InputFile[] {
  return paths
    .map(withoutStar)
    .flatMap((root) => (existsSync(root) ? listFiles(root, new Reporter()) : namedFile(root)));
}

/** The Java files and sources jars on a classpath. A sources jar is told by its name, to save opening every jar. */
export function sourceFilesOn(paths: readonly string[]): InputFile[] {
  return filesOnClasspath(paths).filter(({ path }) => /\.java$|(sources?|src)[^/]*\.(jar|zip)$/i.test(path));
}

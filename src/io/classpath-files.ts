import { Reporter } from '../diagnostics/reporter.js';
import { type InputFile, listFiles } from './input-files.js';

/** On a classpath, `lib/*` means the folder. */
export function withoutStar(path: string): string {
  return path.replace(/[\\/]\*$/, '');
}

export function filesOnClasspath(paths: readonly string[]): InputFile[] {
  return paths.flatMap((path) => listFiles(withoutStar(path), new Reporter()));
}

/** The Java files and sources jars on a classpath. A sources jar is told by its name, to save opening every jar. */
export function sourceFilesOn(paths: readonly string[]): InputFile[] {
  return filesOnClasspath(paths).filter(({ path }) => /\.java$|(sources?|src)[^/]*\.(jar|zip)$/i.test(path));
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JdkTable } from '../java/jdk-table.js';

/** A file that ships with docgen. The same from `src/` and from `dist/`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function readPackageFile(path: string): string {
  return readFileSync(packageFile(path), 'utf8');
}

export function loadJdkTable(): JdkTable {
  return new JdkTable(readPackageFile('data/jdk.tsv'));
}

/** Every file below a folder of docgen's own, in a fixed order and with `/` between folders. */
export function filesBelow(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/'));
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JdkTable } from '../java/jdk-table.js';

/** The path of a file that ships with docgen. It is the same whether this code runs from `src/` or from `dist/`. */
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

export function packageManifest(): { version: string; description: string; engines: { node: string } } {
  return JSON.parse(readPackageFile('package.json'));
}

/** Negative if `a` is the earlier of two versions such as `20.1.0`. */
export function compareVersions(a: string, b: string): number {
  const numbersOf = (version: string): number[] => version.match(/\d+/g)?.map(Number) ?? [];
  const left = numbersOf(a);
  const right = numbersOf(b);
  const differences = left.map((part, index) => part - (right[index] ?? -1));
  return differences.find((each) => each !== 0) ?? left.length - right.length;
}

/** Returns an error message if this Node.js is too old for docgen. */
export function nodeFault(): string | undefined {
  const least = packageManifest().engines.node.replace('>=', '');
  const { node } = process.versions;
  return compareVersions(node, least) < 0 ? `docgen needs Node.js ${least} or later, and this is ${node}.` : undefined;
}

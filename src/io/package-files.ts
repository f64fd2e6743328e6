import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A file that ships with docgen. The same from `src/` and from `dist/`. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function readPackageFile(path: string): string {
  return readFileSync(packageFile(path), 'utf8');
}

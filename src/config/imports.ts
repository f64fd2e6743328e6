import { dirname, resolve } from 'node:path';
import { isExistingFolder, namedFile, peekText, stampAt } from '../io/input-files.js';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;
const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.json', '/index.ts', '/index.js'];

/** The files that a config imports by a relative path, directly or through one another. */
export function filesImportedBy(config: string): string[] {
  const files = new Set([resolve(config)]);
  // The set grows while it is walked.
  for (const file of files) {
    for (const [, specifier = ''] of peekText(namedFile(file)).matchAll(RELATIVE_IMPORT)) {
      const path = resolve(dirname(file), specifier);
      // TypeScript imports `names.ts` as `names.js`.
      const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, 'ts')];
      const found = candidates.find((each) => stampAt(each) !== undefined && !isExistingFolder(each));
      if (found) files.add(found);
    }
  }
  return [...files].slice(1);
}

/** Node keeps a JavaScript module once it has loaded it, whereas the config's other imports are read each time. */
export function isLoadedOnce(path: string): boolean {
  return /\.m?js$/.test(path);
}

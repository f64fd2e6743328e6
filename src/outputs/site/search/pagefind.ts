import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { filesBelow } from '../../../io/package-files.js';
import type { SearchDocument } from './documents.js';

export class SearchError extends Error {}

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED_FILE = /^pagefind-.*(ui|highlight)\.(js|css)$/;

/**
 * Runs Pagefind on the documents, and maps each file of its bundle to that file's path in `scratch`.
 * Pagefind runs as a command, because its Node API shares one process among all callers and does not notice a crash.
 */
export async function buildPagefindBundle(
  documents: Iterable<SearchDocument>,
  scratch: string,
): Promise<Map<string, string>> {
  const folders = new Set<string>();
  for (const { path, html } of documents) {
    const file = join(scratch, 'pages', path);
    if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(file));
    writeFileSync(file, html);
  }
  const binary = pagefindBinary();
  const flags = ['--site=pages', '--output-path=bundle', '--force-language=en', '--keep-index-url', '--silent'];
  await new Promise<void>((resolve, reject) => {
    // One core is left to the thread that renders.
    const env = { RAYON_NUM_THREADS: String(Math.max(availableParallelism() - 1, 1)), ...process.env };
    execFile(binary, flags, { cwd: scratch, env, windowsHide: true }, (error, out, err) => {
      if (error) reject(new SearchError(`${err}${out}`.trim().split('\n')[0] || 'it stopped without a word'));
      else resolve();
    });
  });
  const bundle = join(scratch, 'bundle');
  if (!existsSync(join(bundle, 'pagefind-entry.json'))) throw new SearchError('it wrote no index');
  const paths = filesBelow(bundle).filter((path) => !UNUSED_FILE.test(path));
  return new Map(paths.map((path) => [path, join(bundle, path)]));
}

/** Finds the binary as the package's own launcher does. Using the launcher would start a second Node process. */
function pagefindBinary(): string {
  const { PAGEFIND_EXTENDED_BINARY_PATH: extended, PAGEFIND_BINARY_PATH: plain } = process.env;
  const chosen = extended || plain;
  if (chosen) return chosen;
  // The package does not export its manifest, so that is looked for where Node would look.
  const folders = createRequire(import.meta.url).resolve.paths('pagefind') ?? [];
  const manifest = folders.map((folder) => join(folder, 'pagefind/package.json')).find((path) => existsSync(path));
  if (manifest === undefined) throw new SearchError('the pagefind package is not installed');
  const [system, extension] = process.platform === 'win32' ? ['windows', '.exe'] : [process.platform, ''];
  const name = `@pagefind/${system}-${process.env.npm_config_arch || process.arch}`;
  const { resolve } = createRequire(realpathSync(manifest));
  for (const file of ['pagefind_extended', 'pagefind']) {
    try {
      return resolve(`${name}/bin/${file}${extension}`);
    } catch {
      // The package holds only one of the two binaries.
    }
  }
  throw new SearchError(`the package ${name} is not installed`);
}

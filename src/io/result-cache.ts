import { mkdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { gunzipSync, gzipSync } from 'node:zlib';
import { DownloadCache, digestOf } from './downloads/cache.js';
import { namesIn } from './input-files.js';
import { packageFile, packageManifest } from './package-files.js';
import { ifPossible } from './system-error.js';

const UNUSED_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * Keeps plain data from one run to the next, beside the downloads. A key must name all that its result depends on,
 * apart from docgen itself. The cache only saves time, so it is no fault if it cannot be read or written.
 */
export class ResultCache {
  private readonly downloads = new DownloadCache();
  private readonly folder = join(this.downloads.folder, 'results');
  private readonly program = programVersion();

  read<Result>(key: unknown): Result | undefined {
    const name = this.nameOf(key);
    const path = join(this.folder, name);
    try {
      // gzip's checksum shows damage, and the stored name shows a file that was put in the place of another.
      const entry: { name: string; result: Result } = deserialize(gunzipSync(readFileSync(path)));
      ifPossible(() => utimesSync(path, new Date(), new Date()));
      return entry.name === name ? entry.result : undefined;
    } catch {
      return undefined;
    }
  }

  /** One rename adds the entry, so builds can share the cache without a lock. */
  write(key: unknown, result: unknown): void {
    const name = this.nameOf(key);
    ifPossible(() => {
      mkdirSync(this.folder, { recursive: true });
      const staged = this.downloads.stage();
      writeFileSync(staged, gzipSync(serialize({ name, result }), { level: 1 }));
      renameSync(staged, join(this.folder, name));
    });
  }

  /** Removes the entries that no run has used for a month, and what killed runs have left. */
  tidy(): void {
    this.downloads.clearAbandoned();
    for (const path of namesIn(this.folder).map((name) => join(this.folder, name))) {
      ifPossible(() => {
        if (Date.now() - statSync(path).mtimeMs > UNUSED_MS) rmSync(path);
      });
    }
  }

  private nameOf(key: unknown): string {
    return digestOf('sha256', JSON.stringify([this.program, key]));
  }
}

/** An install from git can have new code under an old number, so the code counts too. */
function programVersion(): string[] {
  const files = ['dist/cli/program.js', 'data/jdk.tsv'];
  return [packageManifest().version, ...files.map((path) => digestOf('sha256', readFileSync(packageFile(path))))];
}

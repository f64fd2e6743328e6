import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { namesIn } from '../input-files.js';
import { isRunning } from '../interrupts.js';
import { ifPossible } from '../system-error.js';

/** A partial download whose process cannot be asked for, as on another machine, is removed after this time. */
const ABANDONED_MS = 24 * 60 * 60 * 1000;

export function digestOf(algorithm: string, content: string | Uint8Array): string {
  return createHash(algorithm).update(content).digest('hex');
}

/**
 * Each file is stored at `files/KEY/CONTENT/NAME`. Both folders are named by a digest, so no text from a server becomes
 * part of a path, and a damaged file is noticed. A file is added by a single rename, so builds can share the cache
 * without a lock.
 */
export class DownloadCache {
  readonly folder = resolve(process.env.DOCGEN_CACHE || envPaths('docgen', { suffix: '' }).cache);
  private readonly staging = join(this.folder, 'unfinished');
  private readonly machine = shortDigest(hostname());

  /** Finds the newest undamaged file under the key. */
  find(key: string, name: string): string | undefined {
    const entry = this.entryOf(key);
    const found = namesIn(entry).flatMap((content) => {
      const path = join(entry, content, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? { path, content, time: stats.mtimeMs } : [];
    });
    return found
      .sort((a, b) => b.time - a.time)
      .find(({ path, content }) => shortDigest(readFileSync(path)) === content)?.path;
  }

  /** Returns a temporary path to download to. `keep` then moves the file into the cache. */
  stage(): string {
    mkdirSync(this.staging, { recursive: true });
    return join(this.staging, `${this.machine}-${process.pid}-${randomUUID()}`);
  }

  /** Removes the partial downloads of runs that were killed. */
  clearAbandoned(): void {
    for (const name of namesIn(this.staging)) {
      const path = join(this.staging, name);
      const [machine, pid] = name.split('-');
      const isOrphan = machine === this.machine && !isRunning(Number(pid));
      ifPossible(() => {
        if (isOrphan || Date.now() - statSync(path).mtimeMs > ABANDONED_MS) rmSync(path);
      });
    }
  }

  keep(staged: string, bytes: Uint8Array, key: string, name: string): string {
    const path = join(this.entryOf(key), shortDigest(bytes), name);
    mkdirSync(dirname(path), { recursive: true });
    try {
      renameSync(staged, path);
    } catch (error) {
      // Windows refuses the rename while another build reads the same file. That is harmless if the file is intact.
      if (this.find(key, name) !== path) throw error;
    }
    return path;
  }

  private entryOf(key: string): string {
    return join(this.folder, 'files', shortDigest(key));
  }
}

function shortDigest(content: string | Uint8Array): string {
  return digestOf('sha256', content).slice(0, 32);
}

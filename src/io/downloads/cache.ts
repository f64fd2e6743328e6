import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { namesIn } from '../input-files.js';

/** What a stopped build has left unfinished is removed after this long. */
const ABANDONED_MS = 24 * 60 * 60 * 1000;

export function digestOf(algorithm: string, content: string | Uint8Array): string {
  return createHash(algorithm).update(content).digest('hex');
}

/**
 * A file lies at `files/KEY/CONTENT/NAME`. Both folders are named by a digest, so nothing that a server says becomes part
 * of a path, and a damaged file is noticed. A file arrives by one rename, so builds can share the cache without a lock.
 */
export class DownloadCache {
  readonly folder = resolve(process.env.DOCGEN_CACHE || envPaths('docgen', { suffix: '' }).cache);

  /** The newest whole file under the key. */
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

  /** A path to write to, which `keep` then takes. */
  stage(): string {
    const staging = join(this.folder, 'unfinished');
    mkdirSync(staging, { recursive: true });
    for (const path of namesIn(staging).map((name) => join(staging, name))) {
      const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - changed > ABANDONED_MS) rmSync(path, { force: true });
    }
    return join(staging, randomUUID());
  }

  keep(staged: string, bytes: Uint8Array, key: string, name: string): string {
    const path = join(this.entryOf(key), shortDigest(bytes), name);
    mkdirSync(dirname(path), { recursive: true });
    try {
      renameSync(staged, path);
    } catch (error) {
      // Windows refuses while another build reads the same file.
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

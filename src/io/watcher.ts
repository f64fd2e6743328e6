import { once } from 'node:events';
import { basename } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isClutter } from './input-files.js';

/** Editors save in several steps. */
const SETTLE_MS = 30;

/** Calls back once after each burst of changes below a set of paths. */
export class Watcher {
  private watcher?: FSWatcher;
  private paths = '';
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  async watch(paths: readonly string[], ignoredFolder: string | undefined): Promise<void> {
    if (paths.join('\n') === this.paths) return;
    this.paths = paths.join('\n');
    await this.watcher?.close();
    const ignored = (path: string): boolean =>
      !paths.includes(path) && (path === ignoredFolder || isClutter(basename(path)));
    this.watcher = watch([...paths], { ignoreInitial: true, ignored, atomic: false })
      .on('error', this.onError)
      .on('all', () => {
        clearTimeout(this.timer);
        this.timer = setTimeout(this.onChange, SETTLE_MS);
      });
    await once(this.watcher, 'ready').catch(() => undefined);
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await this.watcher?.close();
  }
}

import { once } from 'node:events';
import { basename } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isClutter, stampAt } from './input-files.js';

/** How long to wait for further changes, since editors save in several steps. */
const DEBOUNCE_MS = 30;

/**
 * After a change, chokidar ignores further changes to the same file for 50 ms. The file is checked again after that
 * time.
 */
const RECHECK_MS = 60;

/** Calls back once after each burst of changes below a set of paths. */
export class Watcher {
  private watcher?: FSWatcher;
  private paths = '';
  private timer?: NodeJS.Timeout;
  private readonly touched = new Set<string>();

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
      .on('all', (_, path) => this.notice(path));
    await once(this.watcher, 'ready').catch(() => undefined);
  }

  private notice(path: string): void {
    this.touched.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), DEBOUNCE_MS);
  }

  private settle(): void {
    const seen = [...this.touched].map((path) => ({ path, stamp: stampAt(path) }));
    this.touched.clear();
    const lookAgain = (): void => {
      for (const { path, stamp } of seen) if (this.watcher && stampAt(path) !== stamp) this.notice(path);
    };
    setTimeout(lookAgain, RECHECK_MS).unref();
    this.onChange();
  }

  async close(): Promise<void> {
    const { watcher } = this;
    this.watcher = undefined;
    clearTimeout(this.timer);
    await watcher?.close();
  }
}

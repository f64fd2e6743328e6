import { once } from 'node:events';
import { existsSync } from 'node:fs';
import ownPlatform, { type PlatformPath, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { Reporter } from '../diagnostics/reporter.js';
import { isClutter, listFiles, stampAt } from './input-files.js';

/** How long to wait for further changes, since editors save in several steps. */
const DEBOUNCE_MS = 30;

/**
 * After a change, chokidar ignores further changes to the same file for 50 ms. The file is checked again after that
 * time.
 */
const RECHECK_MS = 60;

/** The pause between two scans. It is longer for a large input, so that scanning takes a small share of the time. */
const SCAN_PAUSE = { leastMs: 400, timesScan: 30 };

/**
 * Calls back once after each burst of changes below a set of paths.
 *
 * The system's events are fast, but they are tied to the folders that existed when the watching began: they stop when
 * one is replaced, and some file systems send none. So the files are also scanned now and then, and compared with what
 * the events have told.
 */
export class Watcher {
  private events?: FSWatcher;
  private pathsOf: () => string[] = () => [];
  private ignoredFolder = '';
  /** The stamp of each file, as of the last callback. */
  private known = new Map<string, string | undefined>();
  private subject?: string;
  private readonly touched = new Set<string>();
  private settling?: NodeJS.Timeout;
  private scanning?: NodeJS.Timeout;

  constructor(private readonly onChange: () => void) {}

  /** `pathsOf` gives absolute paths, which need not exist. It is called again for each scan. */
  async watch(pathsOf: () => string[], ignoredFolder: string): Promise<void> {
    this.pathsOf = pathsOf;
    this.ignoredFolder = ignoredFolder;
    const subject = [ignoredFolder, ...pathsOf()].join('\n');
    if (subject === this.subject) return;
    this.subject = subject;
    clearTimeout(this.scanning);
    this.known = this.scan();
    const events = this.subscribe();
    if (events) await once(events, 'ready').catch(() => undefined);
    this.scanAfter(SCAN_PAUSE.leastMs);
  }

  /** Scans the files now. If any has changed since the last callback, this calls back and returns true. */
  catchUp(): boolean {
    const found = this.scan();
    const { known } = this;
    this.known = found;
    if (found.size === known.size && [...found].every(([path, stamp]) => known.get(path) === stamp)) return false;
    this.onChange();
    return true;
  }

  async close(): Promise<void> {
    const { events } = this;
    this.events = undefined;
    clearTimeout(this.settling);
    clearTimeout(this.scanning);
    await events?.close();
  }

  private scan(): Map<string, string | undefined> {
    const stamps = new Map<string, string | undefined>();
    for (const root of this.pathsOf().filter(existsSync)) {
      // A missing folder is an error where an empty one may not be, so the folder itself counts too.
      stamps.set(root, 'exists');
      for (const { absolutePath, stamp } of listFiles(root, new Reporter())) stamps.set(absolutePath, stamp);
    }
    return stamps;
  }

  private scanAfter(pause: number): void {
    this.scanning = setTimeout(() => {
      const start = performance.now();
      if (this.touched.size === 0 && this.catchUp()) this.subscribe();
      this.scanAfter(Math.max(SCAN_PAUSE.leastMs, (performance.now() - start) * SCAN_PAUSE.timesScan));
    }, pause);
  }

  private subscribe(): FSWatcher | undefined {
    void this.events?.close();
    const paths = [...new Set(this.pathsOf())].filter(existsSync);
    const options = { ignoreInitial: true, atomic: false, ignored: ignoreRule(paths, this.ignoredFolder) };
    this.events = paths.length > 0 ? watch(paths, options) : undefined;
    // Where the system refuses to watch a file, the scans still follow it.
    return this.events
      ?.on('error', () => undefined)
      .on('all', (event, path) => {
        if (event !== 'addDir' && event !== 'unlinkDir') this.notice(resolve(path));
      });
  }

  private notice(path: string): void {
    this.touched.add(path);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.settle(), DEBOUNCE_MS);
  }

  private settle(): void {
    const changed = [...this.touched]
      .map((path) => ({ path, stamp: stampAt(path) }))
      .filter(({ path, stamp }) => stamp !== this.known.get(path));
    this.touched.clear();
    if (changed.length === 0) return;
    for (const { path, stamp } of changed) {
      if (stamp === undefined) this.known.delete(path);
      else this.known.set(path, stamp);
    }
    const lookAgain = (): void => {
      for (const { path } of changed) if (this.events) this.notice(path);
    };
    setTimeout(lookAgain, RECHECK_MS).unref();
    this.onChange();
  }
}

/**
 * Says which paths need no events: the ignored folder and hidden files, unless they are watched by name. On Windows,
 * chokidar asks with `/` between folders, and letter case does not count.
 */
export function ignoreRule(
  watched: readonly string[],
  ignoredFolder: string,
  platform: PlatformPath = ownPlatform,
): (path: string) => boolean {
  const keyOf = (path: string): string =>
    platform.sep === '/' ? platform.resolve(path) : platform.resolve(path).toLowerCase();
  const named = new Set(watched.map(keyOf));
  const ignored = keyOf(ignoredFolder);
  return (path) => {
    const key = keyOf(path);
    return !named.has(key) && (key === ignored || isClutter(platform.basename(path)));
  };
}

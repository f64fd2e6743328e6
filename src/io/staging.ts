import * as fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type Entry, isFolder } from '../outputs/sources/entry.js';
import { writeJar } from './jar-writer.js';
import { OutputError } from './output-folder.js';
import { describeError } from './system-error.js';

/** The path with its links followed, as far as it exists. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  if (fs.existsSync(absolute)) return fs.realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPathOf(dirname(absolute)), basename(absolute));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

interface Move {
  from: string;
  to: string;
  /** Where the file that it replaces waits until all moves are done. */
  backup: string;
}

/** Writes outputs beside their places, and then moves all of them there or none. No other file is removed. */
export class Staging {
  private readonly workFolders: string[] = [];
  private readonly moves: Move[] = [];

  /** `sources` is a real path, in which nothing may be written. */
  constructor(private readonly sources: string) {}

  addFile(target: string, content: string | Uint8Array): void {
    this.add(target, (staged) => fs.writeFileSync(staged, content));
  }

  addArchive(target: string, entries: readonly Pick<Entry, 'path' | 'bytes'>[]): void {
    this.add(target, (staged) =>
      writeJar(staged, (jar) => {
        for (const { path, bytes } of entries) jar.add(path, bytes);
      }),
    );
  }

  addFolder(target: string, entries: readonly Entry[]): void {
    this.add(target, (staged) => {
      fs.mkdirSync(staged);
      for (const entry of entries) {
        const path = join(staged, entry.path);
        if (!isWithin(path, staged)) {
          throw new OutputError(entry.name, 'This entry would be unpacked outside the output folder.');
        }
        fs.mkdirSync(isFolder(entry) ? path : dirname(path), { recursive: true });
        // Two names that differ only in case are one file on some systems, which `wx` finds out.
        if (!isFolder(entry))
          fs.writeFileSync(path, entry.bytes, { flag: 'wx', mode: entry.isExecutable ? 0o777 : 0o666 });
      }
    });
  }

  commit(): void {
    const undo: (() => void)[] = [];
    const move = (from: string, to: string): void => {
      fs.renameSync(from, to);
      undo.push(() => fs.renameSync(to, from));
    };
    for (const { from, to, backup } of this.moves) {
      try {
        fs.mkdirSync(dirname(to), { recursive: true });
        if (fs.statSync(to, { throwIfNoEntry: false })?.isFile()) move(to, backup);
        move(from, to);
      } catch (error) {
        for (const step of undo.reverse()) step();
        throw new OutputError(to, `Cannot write this: ${describeError(error)}.`);
      }
    }
  }

  discard(): void {
    for (const folder of this.workFolders) fs.rmSync(folder, { recursive: true, force: true });
  }

  private add(path: string, write: (staged: string) => void): void {
    try {
      const target = realPathOf(path);
      this.assertOutsideSources(target);
      let nearest = target;
      while (!fs.existsSync(nearest)) nearest = dirname(nearest);
      const work = fs.mkdtempSync(
        join(fs.statSync(nearest).isDirectory() ? nearest : dirname(nearest), '.docgen-apply-'),
      );
      this.workFolders.push(work);
      write(join(work, 'new'));
      this.plan(join(work, 'new'), target, work);
    } catch (error) {
      throw error instanceof OutputError ? error : new OutputError(path, `Cannot write this: ${describeError(error)}.`);
    }
  }

  /** A folder that is new moves whole; one that exists is filled entry by entry. */
  private plan(from: string, to: string, work: string): void {
    this.assertOutsideSources(to);
    const present = fs.statSync(to, { throwIfNoEntry: false });
    const isFolderWanted = fs.statSync(from).isDirectory();
    if (present && !(isFolderWanted ? present.isDirectory() : present.isFile())) {
      throw new OutputError(
        to,
        `Cannot write a ${isFolderWanted ? 'folder' : 'file'} here: something else has this name.`,
      );
    }
    if (present && isFolderWanted) {
      for (const child of fs.readdirSync(from)) this.plan(join(from, child), join(to, child), work);
    } else this.moves.push({ from, to, backup: join(work, `old-${this.moves.length}`) });
  }

  private assertOutsideSources(path: string): void {
    if (isWithin(realPathOf(path), this.sources)) throw new OutputError(path, 'Writing this would change the sources.');
  }
}

import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { realPathOf } from '../paths.js';
import { cannotWrite, type Move, moveIntoPlace, OutputError, type OutputGuard } from './staging.js';
import { makeWorkFolder, manifestIn, remainsIn, removeWorkFolder } from './work-folders.js';

/**
 * A manifest lists the files that docgen wrote, one a line. Any other file in the folder is foreign: docgen must leave
 * it alone. A build and a conversion each keep a manifest of their own, so that neither removes what the other wrote.
 */
type OutputKind = 'files' | 'mappings';

/**
 * Replaces a build's outputs whole or not at all. Files go to `new/` in a work folder, and `commit` then swaps each
 * top-level entry into place. Once the work folder holds a manifest, any process can finish the swap, so the next build
 * completes one that was killed.
 */
export class OutputFolder {
  private readonly root: string;
  private readonly work: string;
  private readonly createdFolder: string | undefined;
  /** The files of the last output. */
  private readonly previous: ReadonlySet<string>;
  private readonly written = new Set<string>();
  /** Outputs that already existed with the same bytes, although the manifest does not list them. */
  private readonly foundInPlace: string[] = [];

  constructor(
    folder: string,
    private readonly kind: OutputKind = 'files',
    guard?: OutputGuard,
  ) {
    this.root = resolve(folder);
    assertWritableFolder(this.root);
    // Foreign files are never replaced, so only those of the last output can be lost.
    const realRoot = realPathOf(this.root);
    for (const path of outputsIn(this.root, kind)) guard?.checkRemoval(join(realRoot, path));
    this.createdFolder = fs.mkdirSync(this.root, { recursive: true });
    for (const remains of remainsIn(this.root)) if (remains.kind === kind) finish(this.root, remains.path, kind);
    this.previous = new Set(outputsIn(this.root, kind));
    this.work = makeWorkFolder(this.root, kind);
  }

  /** An empty folder for files that are not part of the output. */
  scratchFolder(): string {
    return fs.mkdtempSync(join(this.work, 'scratch-'));
  }

  write(path: string, content: string | Uint8Array): void {
    this.place(path, (target) => fs.writeFileSync(target, content));
  }

  /** Moves a file from a scratch folder into the output. */
  adopt(path: string, scratchFile: string): void {
    this.place(path, (target) => fs.renameSync(scratchFile, target));
  }

  /**
   * Records a file as written, and returns the path at which the caller must create it. The file's folder may not exist
   * yet.
   */
  reserve(path: string): string {
    if (/[\\\p{Cc}]|(^|\/)\.{0,2}(\/|$)/u.test(path)) {
      throw new OutputError(this.root, `Refusing to write ${JSON.stringify(path)}: it is not a plain path.`);
    }
    this.written.add(path);
    return `${this.work}/new/${path}`;
  }

  /** Where the last output has this file, if it does. */
  previousFile(path: string): string | undefined {
    return this.previous.has(path) ? `${this.root}/${path}` : undefined;
  }

  /** The path that a reserved file will have after the commit, for messages. */
  finalPath(reserved: string): string {
    return join(this.root, reserved.slice(`${this.work}/new/`.length));
  }

  private place(path: string, create: (target: string) => void): void {
    this.reserve(path);
    try {
      create(this.stagedPath(path));
    } catch (error) {
      throw cannotWrite(join(this.root, path), error);
    }
  }

  commit(): void {
    // Another build may have replaced the output since this one began.
    const previous = new Set(outputsIn(this.root, this.kind));
    for (const entry of topEntries([...previous, ...this.written])) this.carryOverForeign(entry, previous);
    // Files found in place stay foreign. But if every output was found in place, this is docgen's own output whose
    // manifest was lost.
    if (this.foundInPlace.length < this.written.size) for (const path of this.foundInPlace) this.written.delete(path);
    const draft = join(this.work, 'manifest-draft');
    fs.writeFileSync(draft, [...this.written].sort().join('\n'));
    fs.renameSync(draft, manifestIn(this.work, this.kind));
    try {
      finish(this.root, this.work, this.kind);
    } catch (error) {
      // The swap was undone, so no later build may complete it.
      if (error instanceof OutputError) fs.rmSync(manifestIn(this.work, this.kind));
      throw error;
    }
  }

  /** Drops what was written, unless a commit has got too far to be undone. */
  discard(): void {
    if (fs.existsSync(manifestIn(this.work, this.kind))) return;
    removeWorkFolder(this.work);
    if (this.createdFolder !== undefined && fs.readdirSync(this.root).length === 0) fs.rmdirSync(this.root);
  }

  private stagedPath(path: string): string {
    const target = join(this.work, 'new', path);
    fs.mkdirSync(dirname(target), { recursive: true });
    return target;
  }

  /** Puts the files that docgen did not write, such as a CNAME or a `.git` folder, into the new output too. */
  private carryOverForeign(path: string, previous: ReadonlySet<string>): void {
    const source = join(this.root, path);
    const stats = fs.lstatSync(source, { throwIfNoEntry: false });
    if (!stats || (stats.isFile() && previous.has(path))) return;
    if (stats.isDirectory() && !this.written.has(path)) {
      const entries = fs.readdirSync(source, { withFileTypes: true });
      if (entries.length === 0) fs.mkdirSync(this.stagedPath(path), { recursive: true });
      for (const entry of entries) {
        const inside = `${path}/${entry.name}`;
        if (!entry.isFile() || !previous.has(inside)) this.carryOverForeign(inside, previous);
      }
      return;
    }
    const target = this.stagedPath(path);
    if (fs.existsSync(target)) {
      const isSame =
        stats.isFile() && this.written.has(path) && fs.readFileSync(source).equals(fs.readFileSync(target));
      if (!isSame) throw inTheWay(source);
      this.foundInPlace.push(path);
      return;
    }
    fs.cpSync(source, target, { verbatimSymlinks: true, preserveTimestamps: true });
  }
}

export function inTheWay(path: string): OutputError {
  const message = 'The build would overwrite this, and docgen did not write it.';
  return new OutputError(path, message, 'Move it away, or choose another folder with --out.');
}

/**
 * Moves the files of a committed work folder into place, and removes the work folder. This is safe to repeat after a
 * crash.
 */
function finish(root: string, work: string, kind: OutputKind): void {
  if (fs.existsSync(manifestIn(work, kind))) {
    const next = outputsIn(work, kind);
    const staged = join(work, 'new');
    const retired = join(work, 'old');
    // The plan is written before anything moves, so that a second attempt knows which entries were to be replaced.
    const plan = join(work, 'plan');
    if (!fs.existsSync(plan)) {
      fs.writeFileSync(`${plan}-draft`, (fs.existsSync(staged) ? fs.readdirSync(staged) : []).join('\n'));
      fs.renameSync(`${plan}-draft`, plan);
    }
    const replacements = new Set(fs.readFileSync(plan, 'utf8').split('\n'));
    fs.mkdirSync(retired, { recursive: true });
    const moves: Move[] = [];
    for (const entry of topEntries([...outputsIn(root, kind), ...next])) {
      const isWaiting = fs.existsSync(join(staged, entry));
      if (replacements.has(entry) && !isWaiting) continue;
      const from = isWaiting ? join(staged, entry) : undefined;
      moves.push({ from, to: join(root, entry), backup: join(retired, entry) });
    }
    const manifest = { from: manifestIn(work, kind), to: manifestIn(root, kind), backup: manifestIn(retired, kind) };
    moveIntoPlace([...moves, manifest]);
  }
  removeWorkFolder(work);
}

/** The files that docgen has written into this folder, if any. */
export function outputsIn(folder: string, kind: OutputKind): string[] {
  const manifest = manifestIn(folder, kind);
  return fs.existsSync(manifest) ? fs.readFileSync(manifest, 'utf8').split(/\r?\n/) : [];
}

function topEntries(paths: readonly string[]): string[] {
  const entries = new Set(paths.map((path) => path.split('/', 1)[0] ?? ''));
  return [...entries].filter((entry) => !/^\.{0,2}$|\\/.test(entry));
}

/** Throws if the folder, or one above it, is really a file. */
export function assertWritableFolder(folder: string): void {
  if (!fs.existsSync(folder)) assertWritableFolder(dirname(folder));
  else if (!fs.statSync(folder).isDirectory())
    throw new OutputError(folder, 'Cannot write this: it is a file, where a folder is needed.');
}

/**
 * The files below the given top-level entries of an output folder that the manifest does not list. Hidden files are
 * ignored.
 */
export function foreignFilesIn(root: string, entries: readonly string[]): Set<string> {
  const own = new Set(outputsIn(root, 'files'));
  const below = (path: string): string[] =>
    fs.readdirSync(join(root, path), { withFileTypes: true }).flatMap((entry) => {
      const inside = `${path}/${entry.name}`;
      if (own.has(inside) || entry.name.startsWith('.')) return [];
      return entry.isDirectory() ? below(inside) : inside;
    });
  return new Set(
    entries.filter((entry) => fs.statSync(join(root, entry), { throwIfNoEntry: false })?.isDirectory()).flatMap(below),
  );
}

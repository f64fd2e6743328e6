import * as fs from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isWithin, realPathOf } from '../paths.js';
import { cannotWrite, type Move, moveIntoPlace, OutputError } from './staging.js';
import { makeWorkFolder, manifestIn, remainsIn, removeWorkFolder } from './work-folders.js';

// Rewrites and moves files that people keep. The originals wait in a work folder until all new files are in place, beside
// a journal from which a later run puts them back if this one is killed.

const KIND = 'change';

/** Without `from` the file is new, and without `to` it is removed. The paths are absolute. */
export interface FileChange {
  /** The folder that the change has to stay in. */
  root: string;
  from?: string;
  to?: string;
  /** Missing if the file only moves. */
  content?: Uint8Array;
}

type Rename = [from: string, to: string];

/** The reasons for which the changes cannot be made. */
export function obstaclesTo(changes: readonly FileChange[]): OutputError[] {
  // Real paths are compared, since a file system that ignores case finds a file under its new name too.
  const vacated = new Set(changes.flatMap(({ from }) => (from === undefined ? [] : realPathOf(from))));
  return changes.flatMap(({ root, from, to }) => {
    const fault = [from, to].map((path) => path && faultOfWay(path, root)).find(Boolean);
    if (fault) return fault;
    if (to === undefined || !isPresent(to) || vacated.has(realPathOf(to))) return [];
    return new OutputError(to, 'Another file would move here.', 'Join the two, or remove one.');
  });
}

function faultOfWay(path: string, root: string): OutputError | undefined {
  if (!isWithin(path, root))
    return new OutputError(path, 'A file would move here, out of the folder that is named.', 'Name the whole folder.');
  for (let each = path; each !== root; each = dirname(each)) {
    const stats = fs.existsSync(dirname(each) + sep) ? fs.lstatSync(each, { throwIfNoEntry: false }) : undefined;
    if (stats?.isSymbolicLink())
      return new OutputError(each, 'docgen does not write through this symbolic link.', 'Put a copy in its place.');
    if (each !== path && stats?.isFile()) return new OutputError(each, 'This file stands where a folder is needed.');
  }
  return undefined;
}

function isPresent(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** Makes all the changes or none. They may swap names. Folders that end up empty are removed. */
export function changeFiles(changes: readonly FileChange[]): void {
  const workFolders = new Map<string, string>();
  const removals: Move[] = [];
  const arrivals: Move[] = [];
  try {
    for (const root of new Set(changes.map((change) => change.root))) {
      try {
        const work = makeWorkFolder(root, KIND);
        workFolders.set(root, work);
        const own = changes.filter((change) => change.root === root);
        const away = own.flatMap(({ from }, n) => (from ? { to: from, backup: join(work, `old-${n}`) } : []));
        const into = own.flatMap((change, n) => stage(change, join(work, `new-${n}`)) ?? []);
        const renames = [...away.map(({ to, backup }) => [to, backup]), ...into.map(({ from, to }) => [from, to])];
        const journal = renames.map((paths) => paths.map((path) => relative(root, path)));
        fs.writeFileSync(join(work, 'journal'), JSON.stringify(journal));
        fs.renameSync(join(work, 'journal'), manifestIn(work, KIND));
        removals.push(...away);
        arrivals.push(...into);
      } catch (error) {
        throw cannotWrite(root, error);
      }
    }
    moveIntoPlace([...removals, ...arrivals]);
    for (const work of workFolders.values()) fs.rmSync(manifestIn(work, KIND));
  } finally {
    for (const [root, work] of workFolders) rollBack(work, root);
    for (const { root, from, to } of changes) for (const path of [from, to]) if (path) removeEmptyAbove(path, root);
  }
}

function stage({ from, to, content }: FileChange, staged: string): Required<Move> | undefined {
  if (to === undefined) return undefined;
  fs.writeFileSync(staged, content ?? fs.readFileSync(from ?? to));
  if (from !== undefined) fs.chmodSync(staged, fs.statSync(from).mode);
  return { from: staged, to, backup: `${staged}-replaced` };
}

function removeEmptyAbove(path: string, root: string): void {
  try {
    for (let folder = dirname(path); folder !== root; folder = dirname(folder)) fs.rmdirSync(folder);
  } catch {
    // The folder has other files, or is gone already.
  }
}

/** The work folders of runs that were killed while they moved files in this folder. */
export function unfinishedIn(root: string): string[] {
  return remainsIn(root).flatMap(({ path, kind }) => (kind === KIND && isPresent(manifestIn(path, KIND)) ? path : []));
}

/** Undoes the moves that the work folder's journal lists, if it still has one, and removes the work folder. */
export function rollBack(work: string, root: string): void {
  const journal = manifestIn(work, KIND);
  if (isPresent(journal)) {
    const renames = readJournal(journal, root).reverse();
    const isDone = ([from, to]: Rename): boolean => isPresent(to) && !isPresent(from);
    const started = fs.statSync(journal).mtimeMs;
    const edited = renames.find(
      (each) => isDone(each) && !isWithin(each[1], work) && fs.statSync(each[1]).mtimeMs > started,
    );
    if (edited) {
      const hint = `The earlier files are in ${work}. Remove that folder to go on with the files as they are.`;
      throw new OutputError(edited[1], 'A run was killed halfway, and this file has been edited since.', hint);
    }
    for (const rename of renames) {
      if (!isDone(rename)) continue;
      fs.mkdirSync(dirname(rename[0]), { recursive: true });
      fs.renameSync(rename[1], rename[0]);
    }
    for (const [, to] of renames) if (!isWithin(to, work)) removeEmptyAbove(to, root);
    fs.rmSync(journal);
  }
  removeWorkFolder(work);
}

function readJournal(journal: string, root: string): Rename[] {
  try {
    const listed: Rename[] = JSON.parse(fs.readFileSync(journal, 'utf8'));
    const renames = listed.map(([from, to]): Rename => [resolve(root, from), resolve(root, to)]);
    if (!renames.flat().some((path) => faultOfWay(path, root))) return renames;
  } catch {
    // It is reported below.
  }
  throw new OutputError(
    dirname(journal),
    'The run that left this folder cannot be undone.',
    'Check the files, and remove it.',
  );
}

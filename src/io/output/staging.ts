import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { realPathOf } from '../paths.js';
import { describeError, isSystemError } from '../system-error.js';
import { clearRemains, makeWorkFolder, removeWorkFolder } from './work-folders.js';

// Every output is written into a work folder beside its place, and then moved there.

export class OutputError extends Error {
  constructor(
    readonly path: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface Move {
  /** This is missing if `to` is only to be removed. */
  from?: string;
  to: string;
  /** Where the old content of `to` is kept until all moves are done, so that they can be undone. */
  backup: string;
}

/** Refuses a change to a file by throwing an `OutputError`. */
export interface OutputGuard {
  /** `staged` is the file or folder that is to go to `path`. */
  checkWrite(path: string, staged: string): void;
  /** For a file of an earlier output, which is replaced or removed whatever the new output holds. */
  checkRemoval(realPath: string): void;
}

/** Windows refuses to move a folder while an indexer, a virus scanner or a shell has something in it open. */
function isHeldOpen(error: unknown): boolean {
  const codes = ['EBUSY', 'EPERM', ...(process.platform === 'win32' ? ['EACCES'] : [])];
  return isSystemError(error) && codes.includes(error.code ?? '');
}

const RETRY_DELAYS_MS = [10, 30, 60, 100, 200, 400, 800, 1400, 2000];

function renameWithRetries(from: string, to: string): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      // The wait is synchronous, so that no other code runs between the steps of a swap.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  fs.renameSync(from, to);
}

/** Makes all the moves. If one fails, the earlier ones are undone. */
export function moveIntoPlace(moves: readonly Move[]): void {
  const done: [from: string, to: string][] = [];
  const rename = (from: string, to: string): void => {
    renameWithRetries(from, to);
    done.push([from, to]);
  };
  for (const [index, { from, to, backup }] of moves.entries()) {
    try {
      fs.mkdirSync(dirname(to), { recursive: true });
      const present = fs.lstatSync(to, { throwIfNoEntry: false });
      // Nothing can fail after the last move, so it needs no backup and replaces a file atomically.
      const isAtomic = from !== undefined && index === moves.length - 1 && present?.isFile();
      if (present && !isAtomic) rename(to, backup);
      if (from !== undefined) rename(from, to);
    } catch (error) {
      for (const [before, after] of done.reverse()) renameWithRetries(after, before);
      throw cannotWrite(to, error);
    }
  }
}

export function cannotWrite(path: string, error: unknown): OutputError {
  if (error instanceof OutputError) return error;
  const hint = isHeldOpen(error) ? 'Another program may have it open.' : undefined;
  return new OutputError(path, `Cannot write this: ${describeError(error)}.`, hint);
}

export interface StagedOutput {
  path: string;
  isFolder?: boolean;
  /** Creates the file or folder at a temporary path. */
  write(staged: string): void;
}

/** Writes all the outputs or none. An existing folder is added to, and keeps its other files. */
export function writeOutputs(outputs: readonly StagedOutput[], guard?: OutputGuard): void {
  const workFolders: string[] = [];
  const moves: Move[] = [];
  const canFill = (target: string, isFolder: boolean): boolean => {
    const present = fs.statSync(target, { throwIfNoEntry: false });
    if (!present || (isFolder ? present.isDirectory() : present.isFile())) return isFolder && present !== undefined;
    throw new OutputError(target, `Cannot write a ${isFolder ? 'folder' : 'file'} here: something else has this name.`);
  };
  const plan = (from: string, to: string, work: string): void => {
    const isFilled = canFill(to, fs.statSync(from).isDirectory());
    guard?.checkWrite(to, from);
    if (isFilled) {
      for (const child of fs.readdirSync(from)) plan(join(from, child), join(to, child), work);
    } else moves.push({ from, to, backup: join(work, `old-${moves.length}`) });
  };
  try {
    for (const { path, isFolder = false, write } of outputs) {
      try {
        const target = realPathOf(path);
        let parent = canFill(target, isFolder) ? target : dirname(target);
        while (!fs.existsSync(parent)) parent = dirname(parent);
        // A killed run worked beside the folder, if that did not exist then.
        if (parent === target) clearRemains(dirname(target));
        const work = makeWorkFolder(parent, 'staged');
        workFolders.push(work);
        write(join(work, 'new'));
        plan(join(work, 'new'), target, work);
      } catch (error) {
        throw cannotWrite(path, error);
      }
    }
    moveIntoPlace(moves);
  } finally {
    for (const folder of workFolders) removeWorkFolder(folder);
  }
}

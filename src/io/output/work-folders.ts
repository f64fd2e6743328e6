import * as fs from 'node:fs';
import { join } from 'node:path';
import { isRunning } from '../interrupts.js';
import { ifPossible } from '../system-error.js';

const WORK_FOLDER = /^\.docgen-work-(\d+)-([a-z]+)-/;
/** Some file systems round times down by this much. */
const CLOCK_SLACK_MS = 2000;

/**
 * Makes a folder for files that are not finished, and clears those that killed runs left in the same place. The name
 * holds the process id, by which a later run recognises it.
 */
export function makeWorkFolder(parent: string, kind: string): string {
  clearRemains(parent);
  return fs.mkdtempSync(join(parent, `.docgen-work-${process.pid}-${kind}-`));
}

export function removeWorkFolder(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Whether a path, with `/` between its folders, is a work folder or lies in one. */
export function isInWorkFolder(path: string): boolean {
  return path.includes('.docgen-work-') && path.split('/').some((name) => WORK_FOLDER.test(name));
}

/** The list of the files that docgen wrote into an output folder, or that a work folder is ready to put there. */
export function manifestIn(folder: string, kind: string): string {
  return join(folder, `.docgen-${kind}`);
}

/** The work folders in a folder whose runs have ended. */
export function remainsIn(parent: string): { path: string; kind: string }[] {
  return fs.readdirSync(parent).flatMap((name) => {
    const [, pid, kind = ''] = WORK_FOLDER.exec(name) ?? [];
    return pid === undefined || isInUse(join(parent, name), Number(pid)) ? [] : { path: join(parent, name), kind };
  });
}

/** A work folder with a manifest stays: it holds part of an output, which the next run of its command puts in place. */
export function clearRemains(parent: string): void {
  ifPossible(() => {
    for (const { path, kind } of remainsIn(parent)) if (!fs.existsSync(manifestIn(path, kind))) removeWorkFolder(path);
  });
}

/** For a command that writes single files all over a folder, each through a work folder beside it. */
export function clearRemainsBelow(root: string): void {
  clearRemains(root);
  ifPossible(() => {
    for (const entry of fs.readdirSync(root, { withFileTypes: true }))
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) clearRemainsBelow(join(root, entry.name));
  });
}

function isInUse(folder: string, pid: number): boolean {
  // In a container every run may get the same id, so a folder from before this process is not its own.
  if (pid === process.pid) {
    const changed = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return changed > Date.now() - process.uptime() * 1000 - CLOCK_SLACK_MS;
  }
  return isRunning(pid);
}

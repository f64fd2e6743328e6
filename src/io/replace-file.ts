import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Reporter } from '../diagnostics/reporter.js';
import { displayPath } from './input-files.js';
import { describeError } from './system-error.js';

/** Writes a file in one step, so that no fault can leave it half written. Says whether it did. */
export function replaceFile(path: string, content: string | Uint8Array, reporter: Reporter): boolean {
  let draft: string | undefined;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    const target = old ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    draft = `${dirname(target)}/.docgen-${process.pid}~`;
    writeFileSync(draft, content);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
    return true;
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    const message = `Cannot write this: ${describeError(error)}.`;
    reporter.error({ code: 'output-failed', at: { file: displayPath(path) }, message });
    return false;
  }
}

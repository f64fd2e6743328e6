import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { Reporter } from '../../diagnostics/reporter.js';
import { lazy } from '../../util/lazy.js';
import { groupBy } from '../../util/maps.js';
import { isAddress } from '../downloads/addresses.js';
import { displayPath, type InputFile, listFiles } from '../input-files.js';
import { isWithin, realPathOf } from '../paths.js';
import { OutputError, type OutputGuard } from './staging.js';

/** A file or folder that a command reads. */
export interface GuardedInput {
  path: string;
  /** For the input that the command copies whole, so that nothing may be added to it either: its name in messages. */
  copiedAs?: string;
  /** Whether the command reads this file of the folder. By default it reads them all. */
  reads?(file: InputFile): boolean;
}

/**
 * Keeps the outputs of a command off its inputs. An output may lie in an input's folder, or be a folder around an
 * input, as long as no file that is read gets replaced or removed.
 */
export class InputGuard implements OutputGuard {
  private readonly inputs: (GuardedInput & { realPath: string })[];
  /** The files of all inputs by their real paths. They are listed only once an output is about to replace a file. */
  private readonly files = lazy(() => {
    const listed = this.inputs.flatMap((input) =>
      listFiles(input.path, new Reporter()).map((file) => ({ input, file })),
    );
    return groupBy(listed, ({ file }) => realPathOf(file.absolutePath));
  });

  constructor(inputs: readonly GuardedInput[]) {
    const local = inputs.filter(({ path }) => path && !isAddress(path));
    this.inputs = local.flatMap((input) => realPathsOf(input.path).map((realPath) => ({ ...input, realPath })));
  }

  /** Why a path that the user names cannot be an output, as far as that shows before anything is read. */
  faultOf(output: string): string | undefined {
    const target = realPathOf(output);
    const shown = displayPath(output);
    const copied = this.copiedAround(target);
    if (copied) return `${shown} is or lies in ${copied}, and an input is never changed.`;
    const same = existsSync(target) ? this.inputs.find(({ realPath }) => realPath === target) : undefined;
    if (!same) return undefined;
    const alias = displayPath(same.path) === shown ? '' : `, under the name ${displayPath(same.path)}`;
    return `${shown} is an input${alias}, and an input is never changed.`;
  }

  checkWrite(path: string, staged: string): void {
    const target = realPathOf(path);
    const copied = this.copiedAround(target);
    if (copied) throw wouldChange(path, copied);
    // A command that is run again may find its last output in an input's folder, and the same bytes lose nothing.
    const reader = statSync(target, { throwIfNoEntry: false })?.isFile() ? this.readerOf(target) : undefined;
    if (reader && !readFileSync(target).equals(readFileSync(staged))) throw wouldChange(path, reader);
  }

  checkRemoval(realPath: string): void {
    const reader = this.readerOf(realPath);
    if (reader) throw wouldChange(realPath, reader);
  }

  private copiedAround(target: string): string | undefined {
    return this.inputs.find(({ copiedAs, realPath }) => copiedAs && isWithin(target, realPath))?.copiedAs;
  }

  /** The input as part of which a file is read, in words. */
  private readerOf(realPath: string): string | undefined {
    const candidates = this.files().get(realPath);
    const found = candidates?.find(({ input, file }) => file.isNamed || (input.reads?.(file) ?? true));
    return found && (found.input.copiedAs ?? `the input ${displayPath(found.input.path)}`);
  }
}

/** After a link, `..` means one folder to the system and another to `path.resolve`, and docgen reads in both ways. */
function realPathsOf(path: string): string[] {
  return [...new Set([realPathOf(path), ...(existsSync(path) ? [realpathSync.native(path)] : [])])];
}

function wouldChange(path: string, what: string): OutputError {
  return new OutputError(path, `Writing this would change ${what}.`, 'Write to another path.');
}

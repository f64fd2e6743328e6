import { chmodSync, existsSync, statSync, writeFileSync } from 'node:fs';
import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { displayPath } from '../input-files.js';
import { isSystemError } from '../system-error.js';
import { cannotWrite, OutputError, type OutputGuard, writeOutputs } from './staging.js';

/** Writes one file whole or not at all, keeping its permissions. Returns whether it was written. */
export function replaceFile(
  path: string,
  content: string | Uint8Array,
  reporter: Reporter,
  guard?: OutputGuard,
): boolean {
  const write = (staged: string): void => {
    writeFileSync(staged, content);
    if (existsSync(path)) chmodSync(staged, statSync(path).mode);
  };
  try {
    writeOutputs([{ path, write }], guard);
    return true;
  } catch (error) {
    reporter.error(outputFailure(error, path));
    return false;
  }
}

/** Turns a failed write into a diagnostic. Any other kind of error is thrown again. */
export function outputFailure(error: unknown, path: string, code: DiagnosticCode = 'output-failed'): Finding {
  if (!(error instanceof OutputError) && !isSystemError(error)) throw error;
  const failure = cannotWrite(error.path ?? path, error);
  return { code, at: { file: displayPath(failure.path) }, message: failure.message, hint: failure.hint };
}

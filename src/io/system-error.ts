import { getSystemErrorMap } from 'node:util';

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** The cause in plain words, such as "permission denied". */
export function describeError(error: unknown): string {
  const known = isSystemError(error) ? getSystemErrorMap().get(error.errno ?? 0)?.[1] : undefined;
  return known ?? (error instanceof Error ? error.message : String(error));
}

/** For tidying and caching. A file may be gone, read-only or another user's, and none of that should fail a command. */
export function ifPossible(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

import type { Location } from '../model/location.js';
import type { DiagnosticCode } from './codes.js';

/**
 * An `error` is input that cannot be understood. A `warning` is input that is wrong but can be shown.
 * An `info` is no fault, and never fails a run.
 */
export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic extends Partial<Location> {
  severity: Severity;
  /** Names the kind of finding, and stays the same when its wording changes. */
  code: string;
  message: string;
  hint?: string;
  /** The text of the line that is meant. */
  sourceLine?: string;
  /** One item of what another diagnostic sums up. The command line prints it with `--verbose` alone. */
  isDetail?: boolean;
}

/** A finding on its way to becoming a diagnostic. */
export interface Finding {
  code: DiagnosticCode;
  message: string;
  hint?: string;
  at?: Location;
  isDetail?: boolean;
}

/** For a fault that no reporter collects. */
export function errorOf({ at, ...finding }: Finding): Diagnostic {
  return { severity: 'error', ...at, ...finding };
}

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
  /** The text of the line that the diagnostic points to. */
  sourceLine?: string;
  /** This is one item of what another diagnostic sums up. The command line prints it only with `--verbose`. */
  isDetail?: boolean;
}

/** What code hands to a `Reporter`, which adds the severity and the source line to make a `Diagnostic`. */
export interface Finding {
  code: DiagnosticCode;
  message: string;
  hint?: string;
  at?: Location;
  isDetail?: boolean;
}

/** Makes an error diagnostic where there is no reporter. */
export function errorOf({ at, ...finding }: Finding): Diagnostic {
  return { severity: 'error', ...at, ...finding };
}

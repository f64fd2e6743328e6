import { compareExactly } from '../java/names.js';
import type { Location } from '../model/location.js';
import type { Diagnostic, Finding, Severity } from './diagnostic.js';

export interface LineSource {
  readonly name: string;
  lineText(line: number): string;
}

export interface Report {
  severity: Severity;
  finding: Finding;
  /** Of several reports with the same subject, only the first is kept. */
  subject?: string;
}

/** Collects the diagnostics of one run. The same finding at the same place counts once. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();
  private readonly sources = new Map<string, LineSource>();
  private readonly errorPlaces = new Set<string>();
  private readonly subjects = new Set<string>();

  /** Lets later diagnostics in this file quote their line. */
  remember(source: LineSource): void {
    this.sources.set(source.name, source);
  }

  error(finding: Finding): void {
    this.take({ severity: 'error', finding });
  }

  warn(finding: Finding, subject?: string): void {
    this.take({ severity: 'warning', finding, subject });
  }

  inform(finding: Finding): void {
    this.take({ severity: 'info', finding });
  }

  take({ severity, finding, subject }: Report): void {
    if (subject !== undefined && this.subjects.has(subject)) return;
    if (subject !== undefined) this.subjects.add(subject);
    if (severity === 'error') this.errorPlaces.add(placeOf(finding));
    // One mistake gives one message, so a warning at the place of an error is dropped.
    if (severity === 'warning' && finding.at?.line !== undefined && this.errorPlaces.has(placeOf(finding))) return;
    this.add(severity, finding);
  }

  /** Replaces the hint of a finding that was reported earlier. */
  replaceHint(finding: Finding, hint: string): void {
    const known = this.found.get(keyOf(finding));
    if (known) this.found.set(keyOf(finding), { ...known, hint });
  }

  /** Copies the other reporter's diagnostics, and the source files that they quote. */
  absorb(other: Reporter, isWanted: (diagnostic: Diagnostic) => boolean = () => true): void {
    for (const [name, source] of other.sources) this.sources.set(name, source);
    this.absorbFindings([...other.found.values()].filter(isWanted));
  }

  /** Copies diagnostics without their source files, so that those can be freed. */
  absorbFindings(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      this.found.set(keyOf({ ...diagnostic, at: diagnostic }), diagnostic);
      if (diagnostic.severity === 'error') this.errorPlaces.add(placeOf({ at: diagnostic }));
    }
  }

  /** Whether a run has failed: after an error, and under `strict` after a warning too. */
  fails(strict = false): boolean {
    return this.hasErrors() || (strict && this.count('warning') > 0);
  }

  counts(): { errors: number; warnings: number } {
    return { errors: this.count('error'), warnings: this.count('warning') };
  }

  private count(severity: Severity): number {
    return [...this.found.values()].filter((each) => each.severity === severity).length;
  }

  hasErrors(): boolean {
    return this.errorPlaces.size > 0;
  }

  /** The diagnostics, sorted by file and line. Those without a file come last. */
  diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort(
      (a, b) =>
        Number(a.file === undefined) - Number(b.file === undefined) ||
        compareExactly(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
  }

  private add(severity: Severity, finding: Finding): void {
    const { code, message, hint, at, isDetail } = finding;
    const key = keyOf(finding);
    if (this.found.has(key)) return;
    const sourceLine = at?.line === undefined ? undefined : this.sources.get(at.file)?.lineText(at.line);
    this.found.set(key, { severity, code, ...at, message, hint, sourceLine, isDetail });
  }
}

function placeOf({ at }: { at?: Partial<Location> }): string {
  return `${at?.file}:${at?.line}:${at?.column}`;
}

function keyOf({ code, at, message }: { code: string; at?: Partial<Location>; message: string }): string {
  return [code, placeOf({ at }), message].join('\n');
}

import { type LineSource, type Report, Reporter } from './reporter.js';

/** Passes on what it is told, and can tell a later run the same. */
export class Recorder extends Reporter {
  readonly reports: Report[] = [];
  private readonly files: LineSource[] = [];

  constructor(private target: Reporter) {
    super();
  }

  override remember(source: LineSource): void {
    this.files.push(source);
    this.target.remember(source);
  }

  override take(report: Report): void {
    this.reports.push(report);
    this.target.take(report);
  }

  override hasErrors(): boolean {
    return this.target.hasErrors();
  }

  /** What it is told from now on goes there too, such as the faults of a class that is read on demand. */
  replayTo(target: Reporter): void {
    this.target = target;
    for (const source of this.files) target.remember(source);
    for (const report of this.reports) target.take(report);
  }
}

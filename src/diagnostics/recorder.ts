import { type LineSource, type Report, Reporter } from './reporter.js';

/**
 * A reporter that forwards everything to another and records it, so that a cached step can report the same in a later
 * run.
 */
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

  /**
   * Repeats the recorded reports to `target`. Later reports go there too, such as the faults of a class that is read
   * lazily.
   */
  replayTo(target: Reporter): void {
    this.target = target;
    for (const source of this.files) target.remember(source);
    for (const report of this.reports) target.take(report);
  }
}

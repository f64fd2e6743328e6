import { type LineSource, type Report, Reporter } from '../diagnostics/reporter.js';
import type { Input, InputContent, InputContext, InputKind } from './input.js';

// A project holds many files that nobody wrote for docgen, such as half an access widener that the build completes.
// One of them must not keep the sources from being documented.

/** Forwards the first error in each file as a warning, and nothing more about that file. */
export class LenientReporter extends Reporter {
  readonly faultyFiles = new Set<string | undefined>();

  constructor(private readonly target: Reporter) {
    super();
  }

  override remember(source: LineSource): void {
    this.target.remember(source);
  }

  override take(report: Report): void {
    const { severity, finding } = report;
    if (this.faultyFiles.has(finding.at?.file)) return;
    if (severity === 'error') {
      this.faultyFiles.add(finding.at?.file);
      this.target.warn({ ...finding, hint: 'This file is skipped. --ignore leaves it out without a warning.' });
    } else this.target.take(report);
  }
}

/** Reads an input without those of its files that have errors. */
export async function readLeniently(
  kind: InputKind,
  input: Input,
  context: InputContext,
): Promise<InputContent | undefined> {
  const reporter = new LenientReporter(context.reporter);
  const content = await kind.read(input, { ...context, reporter });
  if (reporter.faultyFiles.size === 0) return content;
  const files = input.files.filter(({ name }) => !reporter.faultyFiles.has(name));
  const isWorthRereading = files.length > 0 && files.length < input.files.length;
  return isWorthRereading ? readLeniently(kind, { ...input, files }, context) : undefined;
}

import { ConfigError } from '../config/config-error.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { printGithub, printJson } from '../diagnostics/print-machine.js';
import { printText } from '../diagnostics/print-text.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf } from '../diagnostics/wording.js';
import type { OutputFlags } from './shared-flags.js';

export const EXIT = { done: 0, faultyInput: 1, wrongUsage: 2 } as const;

export interface Outcome {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: object;
  /** What `--format json` prints in place of the summary. */
  data?: object;
  /** The last line: what was done or not done, without its full stop. It is empty if the command prints a document. */
  closing: string;
}

/** Runs a command, prints what it found in the chosen format, and sets the exit code. */
export async function report(flags: OutputFlags, run: (notes: Reporter) => Promise<Outcome>): Promise<void> {
  // This collects what is found before the command has a reporter of its own, such as which config is used.
  const notes = new Reporter();
  try {
    const outcome = await run(notes);
    print({ ...outcome, diagnostics: [...notes.diagnostics(), ...outcome.diagnostics] }, flags);
    process.exitCode = outcome.ok ? EXIT.done : EXIT.faultyInput;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const { diagnostics } = error;
    const summary = { errors: diagnostics.length, warnings: 0 };
    print({ ok: false, diagnostics, summary, closing: 'Nothing was done' }, flags);
    process.exitCode = EXIT.wrongUsage;
  }
}

export function print(
  { ok, diagnostics, summary, data, closing }: Outcome,
  { format, quiet, verbose = false }: OutputFlags,
): void {
  const count = (severity: string): number => diagnostics.filter((each) => each.severity === severity).length;
  // Under --strict it is the warnings that fail a run, so even --quiet has to show them.
  const failing = count('error') > 0 || ok ? 'error' : 'warning';
  const shown = diagnostics.filter(({ severity, isDetail }) => (quiet ? severity === failing : verbose || !isDetail));
  if (format === 'json') {
    process.stdout.write(printJson(shown, data ?? { summary }));
    return;
  }
  const colour = process.stderr.isTTY === true && process.stderr.hasColors();
  if (format === 'github') process.stdout.write(printGithub(shown));
  else process.stderr.write(printText(shown, { colour, verbose }));
  if ((quiet && ok) || closing === '') return;
  const counts = ['error', 'warning'].filter(count).map((severity) => countOf(count(severity), severity));
  const cause = !ok && count('error') === 0 ? ', which --strict does not allow' : '';
  (ok ? process.stdout : process.stderr).write(
    `${closing}.${counts.length > 0 ? ` ${counts.join(', ')}${cause}.` : ''}\n`,
  );
}

export function describeApi({ classes, members }: { classes: number; members: number }): string {
  return `${countOf(classes, 'class', 'classes')} with ${countOf(members, 'member')}`;
}

import { Command, InvalidArgumentError } from 'commander';
import type { CheckOptions } from '../commands/check.js';
import { withProgress } from './progress-line.js';
import { describeApi, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

type CheckFlags = SharedFlags & CheckOptions;

export function checkCommand(): Command {
  return withSharedFlags(new Command('check').description('report the faults in the docs, and write nothing'))
    .option('--style', 'also warn where JSON docs break the conventions that fmt follows')
    .option('--coverage', 'print how much of each package is described')
    .option('--min-coverage <percent>', 'as --coverage, and fail below this share', parsePercent)
    .action((inputs: string[], flags: CheckFlags) =>
      report(flags, async (notes) => {
        const { configFrom } = await import('./config-from-flags.js');
        const { runCheck } = await import('../commands/check.js');
        const config = await configFrom(inputs, flags, notes, true);
        const { coverage, ...result } = await withProgress(flags, (progress) => runCheck(config, flags, progress));
        if (coverage && flags.format !== 'json') process.stdout.write(coverage.table);
        const summary = { ...result.summary, coverage: coverage?.figures };
        return { ...result, summary, closing: `Checked ${describeApi(result.summary)}` };
      }),
    );
}

function parsePercent(text: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (!(percent <= 100)) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return percent;
}

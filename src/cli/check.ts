import { Command, InvalidArgumentError } from 'commander';
import { type Diagnostic, errorOf } from '../diagnostics/diagnostic.js';
import { type ApiCoverage, coverageOf, percentOf, type Tally } from '../model/coverage.js';
import { withProgress } from './progress-line.js';
import { describeApi, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

interface CheckFlags extends SharedFlags {
  style?: boolean;
  coverage?: boolean;
  minCoverage?: number;
}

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
        const result = await withProgress(flags, (progress) => runCheck(config, flags, progress));
        const closing = `Checked ${describeApi(result.summary)}`;
        if (!flags.coverage && flags.minCoverage === undefined) return { ...result, closing };

        const coverage = coverageOf(result.api);
        const percent = percentOf(coverage);
        if (flags.format !== 'json') process.stdout.write(coverageTable(coverage));
        const message = `${percent}% of the classes and members are described, and --min-coverage asks for ${flags.minCoverage}%.`;
        const faults: Diagnostic[] =
          percent < (flags.minCoverage ?? 0) ? [errorOf({ code: 'low-coverage', message })] : [];
        const packages = Object.fromEntries(coverage.packages);
        const errors = result.summary.errors + faults.length;
        const summary = { ...result.summary, errors, coverage: { percent, ...coverage, packages } };
        const diagnostics = [...result.diagnostics, ...faults];
        return { ok: result.ok && faults.length === 0, diagnostics, summary, closing };
      }),
    );
}

function parsePercent(text: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (!(percent <= 100)) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return percent;
}

function coverageTable(whole: ApiCoverage): string {
  const share = ({ documented, total }: Tally): string => `${documented}/${total}`;
  const rows = [['Package', 'Classes', 'Members', 'Described']];
  for (const [name, each] of [...whole.packages, ['Total', whole] as const]) {
    rows.push([name || '(unnamed)', share(each.classes), share(each.members), `${percentOf(each).toFixed(1)}%`]);
  }
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = [0, 1, 2, 3].map(widthOf);
  const line = (row: string[]): string =>
    row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('  ');
  return `${rows.map(line).join('\n')}\n\n`;
}

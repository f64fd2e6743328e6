import type { Reporter } from '../../diagnostics/reporter.js';
import type { Api } from '../../model/api.js';
import { type ApiCoverage, coverageOf, percentOf, type Tally } from '../../model/coverage.js';

export interface CoverageReport {
  /** For `--format json`. */
  figures: object;
  table: string;
}

/** How much of each package is described. A share below `minimum`, in percent, is an error. */
export function reportCoverage(api: Api, minimum: number, reporter: Reporter): CoverageReport {
  const coverage = coverageOf(api);
  const percent = percentOf(coverage);
  const message = `${percent}% of the classes and members are described, and --min-coverage asks for ${minimum}%.`;
  if (percent < minimum) reporter.error({ code: 'low-coverage', message });
  const packages = Object.fromEntries(coverage.packages);
  return { figures: { percent, ...coverage, packages }, table: coverageTable(coverage) };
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

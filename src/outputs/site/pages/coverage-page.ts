import { type Coverage, coverageOf, percentOf } from '../../../model/coverage.js';
import { PATHS } from '../urls.js';
import { type Page, type PageModel, packageLabel, type SiteContext } from './page.js';

interface CoverageRow extends Coverage {
  label: string;
  href?: string;
  percent: string;
}

interface CoveragePageModel extends PageModel {
  rows: CoverageRow[];
}

export function coveragePage({ api }: SiteContext): Page {
  return {
    path: PATHS.coverage,
    model: (markup): CoveragePageModel => {
      const whole = coverageOf(api);
      const row = (label: string, coverage: Coverage, href?: string): CoverageRow => ({
        ...coverage,
        label,
        href,
        percent: percentOf(coverage).toFixed(1),
      });
      const packages = [...api.packages.keys()].flatMap((packageName) => {
        const coverage = whole.packages.get(packageName);
        return coverage ? row(packageLabel(packageName), coverage, markup.href({ kind: 'package', packageName })) : [];
      });
      return { template: 'coverage', title: 'Coverage', rows: [row('All packages', whole), ...packages] };
    },
  };
}

import type { Config } from '../config/config.js';
import type { Progress } from '../diagnostics/progress.js';
import { filesOfKind } from '../inputs/input.js';
import { isAddress } from '../io/downloads/addresses.js';
import { type CoverageReport, reportCoverage } from '../outputs/coverage/index.js';
import { reviewFiles } from '../outputs/json-docs/review.js';
import { dryRun } from './dry-run.js';
import { loadSite } from './load-site.js';
import { type Result, resultOf } from './result.js';

export interface CheckOptions {
  style?: boolean;
  coverage?: boolean;
  minCoverage?: number;
}

export async function runCheck(
  config: Config,
  { style, coverage, minCoverage }: CheckOptions = {},
  progress?: Progress,
): Promise<Result & { coverage?: CoverageReport }> {
  const loaded = await loadSite(config, progress);
  const { api, settings, inputs, reporter } = loaded;
  if (!reporter.hasErrors()) await dryRun(loaded);
  const own = filesOfKind(inputs, 'jsonDocs').filter(({ name }) => !isAddress(name));
  const reviews = style ? reviewFiles(own, settings, reporter) : [];
  for (const finding of reviews.flatMap(({ findings }) => findings))
    reporter.warn({ ...finding, hint: 'docgen fmt mends this.' });
  if (!coverage && minCoverage === undefined) return resultOf(api, settings, reporter);
  const report = reportCoverage(api, minCoverage ?? 0, reporter);
  return { ...resultOf(api, settings, reporter), coverage: report };
}

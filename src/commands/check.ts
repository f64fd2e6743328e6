import type { Config } from '../config/config.js';
import type { Progress } from '../diagnostics/progress.js';
import { filesOfKind } from '../inputs/input.js';
import { isAddress } from '../io/downloads/addresses.js';
import { reviewFiles } from '../outputs/json-docs/review.js';
import { dryRun } from './dry-run.js';
import { loadSite } from './load-site.js';
import { type Result, resultOf } from './result.js';

export async function runCheck(config: Config, { style = false } = {}, progress?: Progress): Promise<Result> {
  const loaded = await loadSite(config, progress);
  const { api, settings, inputs, reporter } = loaded;
  if (!reporter.hasErrors()) await dryRun(loaded);
  const own = filesOfKind(inputs, 'jsonDocs').filter(({ name }) => !isAddress(name));
  const reviews = style ? reviewFiles(own, settings, reporter) : [];
  for (const finding of reviews.flatMap(({ findings }) => findings))
    reporter.warn({ ...finding, hint: 'docgen fmt mends this.' });
  return resultOf(api, settings, reporter);
}

import type { Config } from '../config/config.js';
import { filesOfKind } from '../inputs/input.js';
import { reviewFiles } from '../outputs/json-docs/review.js';
import { loadSite } from './load-site.js';
import { rehearse } from './rehearse.js';
import { type Result, resultOf } from './result.js';

export async function runCheck(config: Config, { style = false } = {}): Promise<Result> {
  const loaded = await loadSite(config);
  const { api, settings, inputs, reporter } = loaded;
  if (!reporter.hasErrors()) await rehearse(loaded);
  const reviews = style ? reviewFiles(filesOfKind(inputs, 'jsonDocs'), settings, reporter) : [];
  for (const finding of reviews.flatMap(({ findings }) => findings))
    reporter.warn({ ...finding, hint: 'docgen fmt mends this.' });
  return resultOf(api, settings, reporter);
}

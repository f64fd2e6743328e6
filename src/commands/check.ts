import type { Config } from '../config/config.js';
import { reviewFiles } from '../outputs/json-docs/review.js';
import { load } from './load.js';
import { type Result, resultOf } from './result.js';

export function runCheck(config: Config, { style = false } = {}): Result {
  const { api, settings, reporter } = load(config);
  for (const { findings } of style ? reviewFiles(settings, reporter) : []) {
    for (const finding of findings) reporter.warn({ ...finding, hint: 'docgen fmt mends this.' });
  }
  return resultOf(api, settings, reporter);
}

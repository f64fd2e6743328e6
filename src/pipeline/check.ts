import type { Config } from '../config/config.js';
import { load } from './load.js';
import { type Result, resultOf } from './result.js';

export function runCheck(config: Config): Result {
  const { api, settings, reporter } = load(config);
  return resultOf(api, settings, reporter);
}

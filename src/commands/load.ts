import type { Config } from '../config/config.js';
import { type Settings, settingsOf } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import { Reporter } from '../diagnostics/reporter.js';
import { readInputs } from '../inputs/index.js';
import type { InputCache } from '../inputs/input.js';
import { loadJdkTable } from '../io/jdk.js';
import { ReadCache } from '../io/read-cache.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { Api } from '../model/api.js';
import { checkPaths } from '../outputs/site/check-paths.js';
import { readTheme, type Theme } from '../outputs/site/theme.js';
import { resolveApi } from '../resolve/index.js';
import type { Progress } from './progress.js';

export type { InputCache };

export interface Loaded {
  api: Api;
  settings: Settings;
  jdk: JdkTable;
  theme: Theme;
  reporter: Reporter;
}

/** From the config to the finished model, with every diagnostic that the inputs give rise to. */
export function load(config: Config, progress?: Progress, cache: InputCache = new ReadCache()): Loaded {
  assertConfig(config, 'config');
  const settings = settingsOf(config);
  const reporter = new Reporter();
  const jdk = loadJdkTable();
  progress?.('Reading');
  const inputs = readInputs(settings, jdk, reporter, cache);
  progress?.('Resolving');
  const api = resolveApi({ ...inputs, settings, reporter });
  checkPaths(api, reporter);
  return { api, settings, jdk, theme: readTheme(settings, reporter), reporter };
}

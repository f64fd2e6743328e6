import type { Config } from '../config/config.js';
import { assertConfig } from '../config/validate.js';
import type { Progress } from '../diagnostics/progress.js';
import { Memo } from '../io/memo.js';
import { loomNamespaceOf, NO_LOOM_JAR } from '../outputs/mappings/loom-namespace.js';
import { checkPaths } from '../outputs/site/check-paths.js';
import type { Site, SiteSource } from '../outputs/site/site.js';
import { readTheme } from '../outputs/site/theme.js';
import { warnOfMissingStubs } from '../outputs/stubs/legal-names.js';
import { type LoadCache, type Loaded, load } from './load.js';
import type { EarlierVersions } from './load-history.js';

export interface LoadedSite extends Loaded, SiteSource {
  /** For each earlier version with pages: its folder, and how to get its site. */
  earlierSites: Map<string, () => Promise<Site>>;
}

/** What `serve` keeps from one rebuild to the next. */
export interface SiteCache extends LoadCache {
  earlier?: EarlierVersions;
}

/** Loads the model, the history and the theme, and runs the checks that need no rendering. */
export async function loadSite(config: Config, progress?: Progress, cache?: SiteCache): Promise<LoadedSite> {
  assertConfig(config, 'config');
  const historyModule = config.history?.length ? await import('./load-history.js') : undefined;
  // The earlier versions come first, so that no more than two models are held at a time.
  const earlier = await historyModule?.loadEarlierVersions(config, progress, cache?.earlier);
  if (cache) cache.earlier = earlier;
  const loaded = await load(config, progress, cache);
  const { api, settings, reporter } = loaded;
  const history = earlier && historyModule?.historyOf(earlier, loaded);
  const places = [...api.classes.values()].map(({ name, location }) => ({ name, location }));
  (cache?.inputs?.memo ?? Memo.NONE).get('names of files', [places, settings.stubs], reporter, (own) => {
    checkPaths(api, own.reporter);
    if (settings.stubs) warnOfMissingStubs(api, own.reporter);
  });
  if (
    api.classes.size === 0 &&
    !reporter.hasErrors() &&
    !reporter.diagnostics().some(({ code }) => code === 'all-filtered')
  )
    reporter.warn({ code: 'no-classes', message: 'The inputs describe no class.' });
  const loomNamespace = settings.maven && loomNamespaceOf(api, loaded.mappings, settings);
  if (settings.maven && !loomNamespace && !reporter.hasErrors()) reporter.inform(NO_LOOM_JAR);
  const theme = readTheme(settings, reporter);
  return {
    ...loaded,
    theme,
    history,
    loomNamespace,
    earlierSites: (history && historyModule?.earlierSitesOf(config, loaded, theme, history)) ?? new Map(),
  };
}

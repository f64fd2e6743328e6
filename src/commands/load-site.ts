import { checkPaths } from '../outputs/site/check-paths.js';
import { readTheme, type Theme } from '../outputs/site/theme.js';
import { type Loaded, load } from './load.js';

export interface LoadedSite extends Loaded {
  theme: Theme;
}

/** The model, and what else can be wrong with a site before it is written. */
export async function loadSite(...args: Parameters<typeof load>): Promise<LoadedSite> {
  const loaded = await load(...args);
  checkPaths(loaded.api, loaded.reporter);
  return { ...loaded, theme: readTheme(loaded.settings, loaded.reporter) };
}

import { checkPaths } from '../outputs/site/check-paths.js';
import { readTheme, type Theme } from '../outputs/site/theme.js';
import { warnOfMissingStubs } from '../outputs/stubs/legal-names.js';
import { type Loaded, load } from './load.js';

export interface LoadedSite extends Loaded {
  theme: Theme;
}

/** The model, and what else can be wrong with a site before it is written. */
export async function loadSite(...args: Parameters<typeof load>): Promise<LoadedSite> {
  const loaded = await load(...args);
  const { api, settings, reporter } = loaded;
  checkPaths(api, reporter);
  if (settings.stubs) warnOfMissingStubs(api, reporter);
  if (
    api.classes.size === 0 &&
    !reporter.hasErrors() &&
    !reporter.diagnostics().some(({ code }) => code === 'all-filtered')
  )
    reporter.warn({ code: 'no-classes', message: 'The inputs describe no class.' });
  return { ...loaded, theme: readTheme(settings, reporter) };
}

import { History } from '../compare/history.js';
import type { Config } from '../config/config.js';
import { configOfVersion } from '../config/settings.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { isAddress } from '../io/downloads/addresses.js';
import { listFiles } from '../io/input-files.js';
import { releaseMemory } from '../io/release-memory.js';
import { ResultCache } from '../io/result-cache.js';
import type { Api } from '../model/api.js';
import type { SiteHistory } from '../outputs/site/history.js';
import { versionFolder } from '../outputs/site/history.js';
import type { Site } from '../outputs/site/site.js';
import type { Theme } from '../outputs/site/theme.js';
import { encodePath } from '../outputs/site/urls.js';
import { copyDocsToEarlier } from '../resolve/history/copy-docs.js';
import { hintFromHistory } from '../resolve/history/hints.js';
import { CachedVersion } from './cached-version.js';
import { type Loaded, load } from './load.js';
import { compareVersionsOf, reportUnusedRenames, type VersionStep } from './versions.js';

/** The earlier versions, each compared with the next. To save memory, only the model of the last is kept. */
export interface EarlierVersions {
  /** A cache key, which changes with the config and with the files of these versions. */
  stamp: string;
  steps: VersionStep[];
  last?: Api;
  /** The class names of each version that has pages, by its position in the history. */
  classNames: Map<number, Set<string>>;
  reporter: Reporter;
}

/** `known` is the result of an earlier call, which is returned again if its config and files are unchanged. */
export async function loadEarlierVersions(
  config: Config,
  progress?: Progress,
  known?: EarlierVersions,
): Promise<EarlierVersions> {
  const { history = [] } = config;
  const files = history
    .flatMap(({ inputs, classpath = config.classpath ?? [] }) => [...inputs, ...classpath])
    .flatMap((input) => (isAddress(input) ? [] : listFiles(input, new Reporter())));
  const stamp = JSON.stringify([config, files.map((file) => file.absolutePath + file.stamp)]);
  if (known?.stamp === stamp && !known.reporter.hasErrors()) return known;

  const versions: EarlierVersions = { stamp, steps: [], classNames: new Map(), reporter: new Reporter() };
  const cache = new ResultCache();
  let previous: CachedVersion | undefined;
  for (const [position, earlier] of history.entries()) {
    const opened = await CachedVersion.open(configOfVersion(config, earlier), cache, versions.reporter, progress);
    if (!opened || versions.reporter.hasErrors()) continue;
    if (previous) versions.steps.push(await opened.version.changesSince(previous));
    if (earlier.pages) versions.classNames.set(position, opened.classNames);
    previous = opened.version;
    await releaseMemory();
  }
  versions.last = await previous?.storedApi();
  cache.tidy();
  return versions;
}

/**
 * Compares the last earlier version with the current one. Warnings about docs that no longer match the code get a hint
 * that says what became of the element.
 */
export function historyOf(earlier: EarlierVersions, current: Loaded): SiteHistory | undefined {
  const { steps, last, classNames } = earlier;
  const { api, jdk, settings, reporter, drifted } = current;
  reporter.absorb(earlier.reporter);
  if (!last || reporter.hasErrors()) return undefined;
  const all = [...steps, compareVersionsOf(last, api, jdk, settings.renames)];
  reportUnusedRenames(settings.renames, all, (finding) => reporter.warn(finding));
  const history = new History([...settings.history.map(({ version }) => version), settings.version ?? 'current'], all);
  for (const { id, finding } of drifted) {
    const hint = hintFromHistory(id, history);
    if (hint !== undefined) reporter.replaceHint(finding, hint);
  }
  return {
    history,
    position: history.current,
    sites: new Map([...classNames, [history.current, new Set(api.classes.keys())]]),
  };
}

/**
 * For the folder of each earlier version with pages, a function that loads its site. Elements without docs in that
 * version get the current docs.
 */
export function earlierSitesOf(
  config: Config,
  current: Loaded,
  theme: Theme,
  site: SiteHistory,
): Map<string, () => Promise<Site>> {
  const sites = new Map<string, () => Promise<Site>>();
  for (const [position, earlier] of current.settings.history.entries()) {
    const folder = versionFolder(earlier.version);
    if (!earlier.pages) continue;
    sites.set(folder, async () => {
      const { Site } = await import('../outputs/site/site.js');
      const { api, settings, jdk } = await load(configOfVersion(config, earlier));
      copyDocsToEarlier(api, position, current.api, site.history);
      const url = settings.url && settings.url + encodePath(folder);
      return new Site({ api, settings: { ...settings, url, jars: false }, jdk, theme, history: { ...site, position } });
    });
  }
  return sites;
}

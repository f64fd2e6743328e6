import { History } from '../compare/history.js';
import type { Config } from '../config/config.js';
import { configOfVersion } from '../config/settings.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { isAddress } from '../io/downloads/addresses.js';
import { listFiles } from '../io/input-files.js';
import { releaseMemory } from '../io/release-memory.js';
import type { Api } from '../model/api.js';
import type { SiteHistory } from '../outputs/site/history.js';
import { versionFolder } from '../outputs/site/history.js';
import type { Site } from '../outputs/site/site.js';
import type { Theme } from '../outputs/site/theme.js';
import { encodePath } from '../outputs/site/urls.js';
import { copyDocsToEarlier } from '../resolve/history/copy-docs.js';
import { hintFromHistory } from '../resolve/history/hints.js';
import { type Loaded, load } from './load.js';
import { compareVersionsOf, loadVersion, reportUnusedRenames, type VersionStep } from './versions.js';

/** The earlier versions, compared with each other. Of their models only the last is kept. */
export interface Past {
  /** Changes whenever they may have. */
  stamp: string;
  steps: VersionStep[];
  last?: Api;
  /** Of the versions with pages, by position. */
  classNames: Map<number, Set<string>>;
  reporter: Reporter;
}

/** `known` is an earlier result, which a process that rebuilds gets back as long as it holds. */
export async function loadPast(config: Config, progress?: Progress, known?: Past): Promise<Past> {
  const { history = [] } = config;
  const files = history
    .flatMap(({ inputs, classpath = config.classpath ?? [] }) => [...inputs, ...classpath])
    .flatMap((input) => (isAddress(input) ? [] : listFiles(input, new Reporter())));
  const stamp = JSON.stringify([config, files.map((file) => file.absolutePath + file.stamp)]);
  if (known?.stamp === stamp && !known.reporter.hasErrors()) return known;

  const past: Past = { stamp, steps: [], classNames: new Map(), reporter: new Reporter() };
  for (const [position, earlier] of history.entries()) {
    await addVersion(past, configOfVersion(config, earlier), progress);
    if (earlier.pages) past.classNames.set(position, new Set(past.last?.classes.keys()));
    await releaseMemory();
  }
  return past;
}

async function addVersion(past: Past, config: Config, progress?: Progress): Promise<void> {
  const { api, jdk, settings } = await loadVersion(config, `version ${config.version}`, past.reporter, progress);
  if (past.last && !past.reporter.hasErrors())
    past.steps.push(compareVersionsOf(past.last, api, jdk, settings.renames));
  past.last = api;
}

/** Joins the past to the current version, and gives the warnings about drift the hints that it knows. */
export function historyOf({ steps, last, classNames, reporter: told }: Past, current: Loaded): SiteHistory | undefined {
  const { api, jdk, settings, reporter, drifted } = current;
  reporter.absorb(told);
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

/** By their folders. Each is loaded again when it is wanted, and gets the current docs where it has none. */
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
      const [{ api, settings, jdk }, { Site }] = await Promise.all([
        load(configOfVersion(config, earlier)),
        import('../outputs/site/site.js'),
      ]);
      copyDocsToEarlier(api, position, current.api, site.history);
      const url = settings.url && settings.url + encodePath(folder);
      return new Site({ api, settings: { ...settings, url, jars: false }, jdk, theme, history: { ...site, position } });
    });
  }
  return sites;
}

import type { Config } from '../config/config.js';
import { settingsOf } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { fingerprintOf } from '../inputs/fingerprint.js';
import { fetchInputs, type InputContext, inputContext } from '../inputs/input.js';
import { loadJdkTable } from '../io/package-files.js';
import type { ResultCache } from '../io/result-cache.js';
import type { Api } from '../model/api.js';
import { load } from './load.js';
import { compareVersionsOf, progressOf, reportOfVersion, type VersionStep } from './versions.js';

/** What a site needs of every earlier version, besides its comparisons. */
interface Outline {
  diagnostics: Diagnostic[];
  classNames: Set<string>;
}

/** An earlier version, whose inputs are read only if the cache lacks what is asked of it. */
export class CachedVersion {
  private loaded?: { api: Api; outline: Outline };
  private cachedApi?: Api;
  /** False if the inputs have errors, or have changed while they were read. */
  private mayBeStored = true;
  private readonly key: string;

  private constructor(
    private readonly config: Config,
    private readonly context: InputContext,
    private readonly cache: ResultCache,
    private readonly progress?: Progress,
  ) {
    this.key = fingerprintOf(context);
  }

  /** Fetches the version's inputs and reports on them. Resolves to undefined if they have errors. */
  static async open(
    config: Config,
    cache: ResultCache,
    reporter: Reporter,
    progress?: Progress,
  ): Promise<{ version: CachedVersion; classNames: Set<string> } | undefined> {
    const label = `version ${config.version}`;
    const context = inputContext(settingsOf(config), new Reporter());
    const ownProgress = progressOf(label, progress);
    const isFetched = await fetchInputs(context, ownProgress);
    const version = isFetched ? new CachedVersion(config, context, cache, ownProgress) : undefined;
    const outline = await version?.outline();
    context.reporter.absorbFindings(outline?.diagnostics ?? []);
    reportOfVersion(context.reporter, label, reporter);
    return version && outline && !context.reporter.hasErrors()
      ? { version, classNames: outline.classNames }
      : undefined;
  }

  async changesSince(before: CachedVersion): Promise<VersionStep> {
    const { renames } = this.context.settings;
    const key = ['changes', before.key, this.key, [...renames]];
    const known = this.cache.read<VersionStep>(key);
    if (known) return known;
    const step = compareVersionsOf(await before.api(), await this.api(), loadJdkTable(), renames);
    if (before.mayBeStored && this.mayBeStored) this.cache.write(key, step);
    return step;
  }

  /** For the last version, which each build compares with the current one. The other models are too large to store. */
  async storedApi(): Promise<Api> {
    const api = await this.api();
    if (!this.cachedApi && this.mayBeStored) this.cache.write(['model', this.key], api);
    return api;
  }

  private async api(): Promise<Api> {
    if (!this.loaded) this.cachedApi ??= this.cache.read<Api>(['model', this.key]);
    return this.cachedApi ?? (await this.load()).api;
  }

  private async outline(): Promise<Outline> {
    const known = this.cache.read<Outline>(['outline', this.key]);
    if (known) return known;
    const { outline } = await this.load();
    if (this.mayBeStored) this.cache.write(['outline', this.key], outline);
    return outline;
  }

  private async load(): Promise<{ api: Api; outline: Outline }> {
    if (this.loaded) return this.loaded;
    const { api, reporter } = await load(this.config, this.progress, { inputs: this.context.cache });
    this.mayBeStored = !reporter.hasErrors() && fingerprintOf(this.context) === this.key;
    this.loaded = { api, outline: { diagnostics: reporter.diagnostics(), classNames: new Set(api.classes.keys()) } };
    return this.loaded;
  }
}

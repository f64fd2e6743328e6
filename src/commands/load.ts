import type { Config } from '../config/config.js';
import { usageError } from '../config/config-error.js';
import { type Settings, settingsOf } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { Mappings } from '../formats/mappings/model.js';
import { withClasspathSources } from '../inputs/classpath.js';
import { findInputs } from '../inputs/find.js';
import {
  fetchInputs,
  type Input,
  type InputCache,
  type InputContent,
  type InputContext,
  inputContext,
} from '../inputs/input.js';
import { readInputs } from '../inputs/kinds.js';
import { toParts } from '../inputs/parts.js';
import { loadJdkTable, nodeFault } from '../io/package-files.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { Api } from '../model/api.js';
import { resolveApi } from '../resolve/index.js';
import type { Drifted } from '../resolve/pass.js';
import type { IncrementalResolver } from '../resolve/revise/index.js';

export interface Model {
  api: Api;
  jdk: JdkTable;
  /** The mappings among the inputs, with the model's names in their first column. */
  mappings: Mappings[];
  drifted: Drifted[];
}

/** Mappings are large, so `mappings` is empty unless the site's Maven repository needs them. */
export interface Loaded extends Model {
  settings: Settings;
  inputs: Input[];
  reporter: Reporter;
}

/** The caches of a process that loads more than once. */
export interface LoadCache {
  inputs?: InputCache;
  resolver?: IncrementalResolver;
}

/** Reads the config's inputs and builds the model. The reporter holds every diagnostic about them. */
export async function load(config: Config, progress?: Progress, cache: LoadCache = {}): Promise<Loaded> {
  const fault = nodeFault();
  if (fault) throw usageError({ code: 'wrong-usage', message: fault });
  assertConfig(config, 'config');
  const context = inputContext(settingsOf(config), new Reporter(), cache.inputs);
  context.memo.startOver();
  const isFetched = await fetchInputs(context, progress);

  // The pages must show which version `minecraft:latest` turned out to be, and the config cannot know that.
  context.settings.version ??= context.settings.inputs
    .map((input) => context.cache.fetched.get(input)?.latest)
    .find(Boolean);
  context.settings = context.memo.stabilise('settings', context.settings, (settings) => settings);
  progress?.('Reading');
  // If a download failed, no input is read: the others would give warnings that only follow from its absence.
  const inputs = isFetched ? findInputs(context) : [];
  const contents = await withClasspathSources(await readInputs(inputs, context), context);
  const model = modelOf(contents, context, progress, cache.resolver);
  const { settings, reporter } = context;
  return { ...model, mappings: settings.maven ? model.mappings : [], settings, inputs, reporter };
}

export function modelOf(
  contents: readonly InputContent[],
  context: InputContext,
  progress?: Progress,
  resolver?: IncrementalResolver,
): Model {
  const jdk = loadJdkTable();
  const { mappings, ...parts } = toParts(contents, jdk, context);
  progress?.('Resolving');
  const drifted: Drifted[] = [];
  const given = { ...parts, settings: context.settings, reporter: context.reporter, drifted };
  return { api: resolver ? resolver.resolve(given) : resolveApi(given), jdk, mappings, drifted };
}

import type { Config } from '../config/config.js';
import { type Settings, settingsOf } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { Mappings } from '../formats/mappings/model.js';
import { type Input, type InputCache, type InputContent, type InputContext, inputContext } from '../inputs/input.js';
import { findInputs, readInputs } from '../inputs/kinds.js';
import { toParts } from '../inputs/parts.js';
import { loadJdkTable } from '../io/package-files.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { Api } from '../model/api.js';
import { resolveApi } from '../resolve/index.js';

export interface Model {
  api: Api;
  jdk: JdkTable;
  /** Those among the inputs, with the model's names in their first column. */
  mappings: Mappings[];
}

/** Without the mappings, which are large, so that they are freed before anything is written. */
export interface Loaded extends Omit<Model, 'mappings'> {
  settings: Settings;
  inputs: Input[];
  reporter: Reporter;
}

/** From the config to the finished model, with every diagnostic that the inputs give rise to. */
export async function load(config: Config, progress?: Progress, cache?: InputCache): Promise<Loaded> {
  assertConfig(config, 'config');
  const context = inputContext(settingsOf(config), new Reporter(), cache);
  progress?.('Reading');
  const inputs = findInputs(context);
  const { api, jdk } = modelOf(await readInputs(inputs, context), context, progress);
  return { api, jdk, settings: context.settings, inputs, reporter: context.reporter };
}

export function modelOf(contents: readonly InputContent[], context: InputContext, progress?: Progress): Model {
  const jdk = loadJdkTable();
  const { mappings, ...parts } = toParts(contents, jdk, context);
  progress?.('Resolving');
  return { api: resolveApi({ ...parts, settings: context.settings, reporter: context.reporter }), jdk, mappings };
}

/** Told what the run is doing, and how far that has got where it can be counted. */
export type Progress = (activity: string, done?: number, total?: number) => void;

import { resolve } from 'node:path';
import type { Config } from '../config/config.js';
import { configAbove, configIn } from '../config/find.js';
import { loadConfig } from '../config/load.js';
import type { ProjectConfig } from '../config/settings.js';
import { CONFIG_FILE, DOCS_FOLDERS } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { isAddress, splitClasspath } from '../io/downloads/addresses.js';
import { displayPath, isExistingFolder } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';
import { VISIBILITIES } from '../java/modifiers.js';
import type { SharedFlags } from './shared-flags.js';

/** Finds the config file: the one that --config names, else that of the working folder, else that of a folder above. */
export async function configFileOf(
  inputs: readonly string[],
  { config }: Partial<SharedFlags>,
  notes: Reporter,
): Promise<string | undefined> {
  const near = config ?? configIn('.', notes);
  // A folder with its own docs/ is a project even without a config, so the folders above it are not searched.
  const above = near === undefined && !isExistingFolder('docs') ? configAbove(resolve('.')) : undefined;
  if (above === undefined || (inputs.length > 0 && !(await holdsAny(above, inputs)))) return near;
  notes.inform({ code: 'config-found', at: { file: displayPath(above) }, message: 'This config is used.' });
  return above;
}

/**
 * Whether any input lies within the project's input folders. A run on unrelated inputs must not replace the project's
 * output.
 */
async function holdsAny(configFile: string, inputs: readonly string[]): Promise<boolean> {
  const { inputs: folders = [] } = await loadConfig(configFile).catch((): Config => ({}));
  return inputs.some((input) => !isAddress(input) && folders.some((folder) => isWithin(resolve(input), folder)));
}

/** Loads the config file, if there is one, and overrides its values with those of the command line. */
export async function configFrom(
  inputs: readonly string[],
  flags: Partial<SharedFlags>,
  notes: Reporter,
  usesHistory = false,
): Promise<Config> {
  const file = await configFileOf(inputs, flags, notes);
  const stored: Config = file === undefined ? {} : await loadConfig(file);
  const given: Config = {
    inputs: inputs.length > 0 ? [...inputs] : undefined,
    ignore: flags.ignore && [...(stored.ignore ?? []), ...flags.ignore],
    encoding: flags.encoding,
    output: flags.out,
    name: flags.name,
    title: flags.title,
    variables: flags.var && { ...stored.variables, ...Object.fromEntries(flags.var) },
    search: onlyOff(flags.search),
    stubs: onlyOff(flags.stubs),
    jars: onlyOff(flags.jars),
    visibility: VISIBILITIES.find((level) => flags[level]),
    deprecated: onlyOff(flags.deprecated),
    include: flags.include,
    exclude: flags.exclude,
    authorTags: onlyOff(flags.authorTags),
    versionTags: onlyOff(flags.versionTags),
    plainNames: flags.plainNames,
    classpath: flags.classpath && splitClasspath(flags.classpath),
    offline: flags.offline,
    namespace: flags.namespace,
    from: flags.from,
    strict: flags.strict,
  };
  const config = { ...stored, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
  if (inputs.length > 0 && flags.config === undefined && config.history?.length) {
    // The named inputs may be one file of the project or another API altogether, so its history does not apply.
    config.history = undefined;
    const message = 'The history is left out, since other inputs are named.';
    if (usesHistory) notes.inform({ code: 'no-history', message, hint: 'With --config, it is kept.' });
  }
  assertConfig(config, 'command line');
  const docsFolders = stored.inputs?.filter((input) => !isAddress(input)).map((path) => ({ path })) ?? [
    { path: resolve('docs'), isAssumed: true },
  ];
  const project: ProjectConfig = {
    ...config,
    [CONFIG_FILE]: file && resolve(file),
    [DOCS_FOLDERS]: inputs.length > 0 ? docsFolders : [],
  };
  return project;
}

/** A `--no-…` flag that is not given leaves the config's value alone. */
function onlyOff(flag: boolean | undefined): false | undefined {
  return flag === false ? false : undefined;
}

/** The inputs of the config file, even if the command line has replaced them. */
export function projectInputsOf(config: ProjectConfig): string[] {
  const replaced = config[DOCS_FOLDERS]?.map(({ path }) => path) ?? [];
  return replaced.length > 0 ? replaced : (config.inputs ?? [resolve('docs')]);
}

import { delimiter } from 'node:path';
import type { Config } from '../config/config.js';
import { findConfigFile, loadConfig } from '../config/load.js';
import { assertConfig } from '../config/validate.js';
import { VISIBILITIES } from '../java/modifiers.js';
import type { SharedFlags } from './shared-flags.js';

export function configFileOf({ config }: Partial<SharedFlags>): string | undefined {
  return config ?? findConfigFile('.');
}

/** The config file, if there is one, with the command line laid over it. */
export async function configFrom(inputs: readonly string[], flags: Partial<SharedFlags>): Promise<Config> {
  const file = configFileOf(flags);
  const stored = file === undefined ? {} : await loadConfig(file);
  const given: Config = {
    inputs: inputs.length > 0 ? [...inputs] : undefined,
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
    classpath: flags.classpath?.flatMap((paths) => paths.split(delimiter)).filter((path) => path !== ''),
    namespace: flags.namespace,
    from: flags.from,
    strict: flags.strict,
  };
  const config = { ...stored, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
  assertConfig(config, 'command line');
  return config;
}

/** A `--no-…` flag that is not given leaves the config's value alone. */
function onlyOff(flag: boolean | undefined): false | undefined {
  return flag === false ? false : undefined;
}

import { Command, InvalidArgumentError, Option } from 'commander';
import type { Config } from '../config/config.js';
import { VISIBILITIES, type Visibility } from '../java/modifiers.js';

export interface OutputFlags {
  format: 'text' | 'json' | 'github';
  quiet?: boolean;
  verbose?: boolean;
}

/** These flags are named as the keys of the config that they set. */
type SameAsKeys =
  | 'name'
  | 'title'
  | 'strict'
  | 'include'
  | 'exclude'
  | 'plainNames'
  | 'classpath'
  | 'namespace'
  | 'from'
  | 'ignore'
  | 'encoding';
type Switches = 'offline' | 'search' | 'stubs' | 'jars' | 'deprecated' | 'authorTags' | 'versionTags';

export interface SharedFlags
  extends OutputFlags,
    Pick<Config, SameAsKeys | Switches>,
    Partial<Record<Visibility, boolean>> {
  config?: string;
  out?: string;
  var?: [string, string][];
}

export function withOutputFlags(command: Command, moreFormats: readonly string[] = []): Command {
  return command
    .addOption(
      new Option('--format <format>', 'how to print diagnostics')
        .choices(['text', 'json', 'github', ...moreFormats])
        .default('text'),
    )
    .option('--quiet', 'print errors only')
    .option('--verbose', 'print every repeat of a warning or info, and what the counts stand for');
}

export function withInputFlags(command: Command): Command {
  return command
    .argument('[inputs...]', "folders, files, URLs and minecraft:VERSION to read, in place of the config's")
    .option('--config <file>', 'the config file (default: site.config.ts, if there is one)');
}

export function withSharedFlags(command: Command): Command {
  withInputFlags(command)
    .option('--out <dir>', 'the folder to write to (default: build)')
    .option('--name <name>', 'a short name for the API, used in file names')
    .option('--title <text>', "the site's title")
    .option('--var <key=value>', 'a value for a placeholder such as {V}; can be repeated', collectVariable)
    .option('--classpath <path>', 'jars or sources that supply supertypes and get no pages; can be repeated', collect)
    .option('--ignore <glob>', 'files and folders in the inputs not to read; can be repeated', collect)
    .option('--encoding <name>', 'the code page of Java sources, such as Shift_JIS')
    .option('--namespace <name>', 'the namespace of the mappings whose names the pages use')
    .option('--from <format>', 'the format of the mapping files, where their content does not tell')
    .option('--plain-names', 'turn the names of a checked Parchment export back: pCount into count');
  for (const level of VISIBILITIES) {
    const meaning =
      level === 'private'
        ? 'show everything (the default)'
        : `show only what is ${level}${level === 'public' ? '' : ' or more visible'}`;
    command.addOption(new Option(`--${level}`, meaning).conflicts(VISIBILITIES.filter((other) => other !== level)));
  }
  command
    .option('--no-deprecated', 'leave out what is deprecated')
    .option('--include <package>', 'show only this package and those below it; can be repeated', collect)
    .option('--exclude <package>', 'leave out this package and those below it; can be repeated', collect)
    .option('--no-author-tags', 'leave out authors')
    .option('--no-version-tags', 'leave out version tags')
    .option('--no-search', 'leave out search')
    .option('--no-stubs', 'leave out the Java stubs')
    .option('--no-jars', 'leave out the jars')
    .option('--offline', 'take downloads from the cache alone')
    .option('--strict', 'fail on warnings too');
  return withOutputFlags(command);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectVariable(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Write it as KEY=VALUE, for example V=v1_20_R2.');
  return [...earlier, [key, value]];
}

/** Adds the named flags of `build` to another command. */
export function withSomeSharedFlags(command: Command, names: readonly string[]): Command {
  for (const option of withSharedFlags(new Command()).options)
    if (names.includes(option.name())) command.addOption(option);
  return command;
}

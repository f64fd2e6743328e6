import { Command, InvalidArgumentError, Option } from 'commander';
import type { Config } from '../config/config.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { countOf, listOf } from '../diagnostics/wording.js';
import { displayPath, isExistingFolder } from '../io/input-files.js';
import { packageManifest } from '../io/package-files.js';
import type { ApplyFlags } from './apply-flags.js';
import { withProgress } from './progress-line.js';
import { report } from './report.js';
import { collect, type OutputFlags, type SharedFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

type Flags = ApplyFlags &
  OutputFlags &
  Pick<SharedFlags, 'config' | 'var' | 'namespace' | 'from' | 'plainNames' | 'encoding'> & {
    docs?: string[];
    debug?: boolean;
    transformer?: string[];
  };

const CONTAINERS = ['auto', 'file', 'archive', 'folder'];
const AS_IN_BUILD = ['config', 'var', 'from', 'plain-names', 'encoding', 'strict', 'offline'];
const PLUGINS = ['parchment', 'accesstransformers', 'interface-injection'];

export function applyCommand(): Command {
  const command = new Command('apply')
    .description('write the names and docs into Java sources')
    .argument('<sources>', 'a Java file, a folder, or a jar or zip of sources')
    .argument('<output>', 'where the edited copy goes')
    .option('--docs <input>', "a folder or file of docs, in place of the config's; can be repeated", collect)
    .option('--namespace <name>', 'the namespace of the mappings whose names the sources use')
    .option('--classpath <path>', 'jars and folders of classes that the sources use; can be repeated', collect)
    .option('--constants', 'write named constants in place of the literals that stand for them')
    .option('--transformer <file>', 'a module with a change of your own; can be repeated', collect)
    .option('--libraries-list <file>', 'a file with one more classpath entry on each line')
    .option('--ignore-prefix <prefix>', 'copy paths that start with this unchanged; can be repeated', collect)
    .option('--in-format <kind>', `what the sources are: ${listOf(CONTAINERS, 'or')}`, oneOf(CONTAINERS))
    .option('--out-format <kind>', `what the output is to be: ${listOf(CONTAINERS, 'or')}`, oneOf(CONTAINERS))
    .option('--parchment-mappings <file>', 'a Parchment export, a TSRG v2 file, or other mappings')
    .option('--parchment-javadoc', 'write doc comments (the default)')
    .option('--no-parchment-javadoc', 'only rename parameters')
    .option('--parchment-conflict-prefix <prefix>', 'put this before a name that clashes, and do not keep the old one')
    .option('--access-transformer <file>', 'an access transformer or widener; can be repeated', collect)
    .option(
      '--access-transformer-validation <level>',
      'log, or error to fail on a rule that cannot be applied',
      oneOf(['log', 'error']),
    )
    .option('--problems-report <file>', 'list such rules in this JSON file')
    .option('--interface-injection-data <file>', 'a JSON file of interfaces to add; can be repeated', collect)
    .option('--interface-injection-marker <annotation>', 'put this annotation on each added interface')
    .option('--interface-injection-stubs <zip>', 'write sources for the added interfaces that do not exist');
  withSomeSharedFlags(command, AS_IN_BUILD);
  for (const plugin of PLUGINS) {
    command
      .option(`--enable-${plugin}`, 'for JavaSourceTransformer scripts; its files alone enable it too')
      .addOption(new Option(`--no-enable-${plugin}`).hideHelp());
  }
  command
    .addOption(new Option('--max-queue-depth <count>').hideHelp())
    .addOption(new Option('--debug').hideHelp())
    .version(packageManifest().version);
  return withOutputFlags(command).action((sources: string, output: string, flags: Flags) =>
    report({ ...flags, verbose: flags.verbose ?? flags.debug }, async (notes) => {
      const { optionsOf, namesOwnInputs } = await import('./apply-flags.js');
      const options = optionsOf(sources, output, flags);
      const docs = await docsFrom(flags, namesOwnInputs(flags), notes);
      const { loadTransformers } = await import('../outputs/sources/load-transformers.js');
      const transformers = await loadTransformers(flags.transformer ?? []);
      const { runApply } = await import('../commands/apply.js');
      const alsoRead = [flags.librariesList, ...(flags.transformer ?? [])];
      const result = await withProgress(flags, (progress) =>
        runApply({ ...options, docs, transformers }, progress, alsoRead),
      );
      const { files, changed, parameters, comments, constants } = result.summary;
      const counts = [countOf(parameters, 'parameter name'), countOf(comments, 'doc comment')];
      const done = listOf(constants === undefined ? counts : [...counts, countOf(constants, 'named constant')], 'and');
      const closing = `Wrote ${displayPath(output)}: ${done} in ${changed.toLocaleString('en')} of ${countOf(files, 'Java file')}`;
      return { ...result, closing: result.isWritten ? closing : 'Nothing was written' };
    }),
  );
}

/** If the flags name mappings or rules, a config that happens to be in the working folder is not read. */
async function docsFrom(flags: Flags, namesOwnInputs: boolean, notes: Reporter): Promise<Config> {
  const { config, docs = [], namespace, from, plainNames, encoding } = flags;
  if (namesOwnInputs && config === undefined && docs.length === 0)
    return { inputs: [], namespace, from, plainNames, encoding };
  const { configFrom } = await import('./config-from-flags.js');
  const found = await configFrom(docs, { config, namespace, from, plainNames, encoding, var: flags.var }, notes);
  // A transformer can run without any docs.
  const hasNoDocs = found.inputs === undefined && !isExistingFolder('docs');
  return flags.transformer && hasNoDocs ? { ...found, inputs: [] } : found;
}

/** Accepts a choice in upper or lower case, as JavaSourceTransformer does. */
function oneOf(choices: readonly string[]): (value: string) => string {
  return (value) => {
    const choice = value.toLowerCase().replace(/^single_/, '');
    if (choices.includes(choice)) return choice;
    throw new InvalidArgumentError(`Expected ${listOf(choices, 'or')}.`);
  };
}

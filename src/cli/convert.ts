import { Command, InvalidArgumentError, Option } from 'commander';
import { splitClasspath } from '../io/downloads/addresses.js';
import { type ConvertOptions, FORMAT_NAMES } from '../outputs/mappings/options.js';
import { withProgress } from './progress-line.js';
import { describeApi, report } from './report.js';
import { collect, type OutputFlags, type SharedFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

type ConvertFlags = OutputFlags &
  Pick<SharedFlags, 'config' | 'var'> &
  Omit<ConvertOptions, 'inputs' | 'jars'> & { jar?: string[] };

export function convertCommand(): Command {
  const command = new Command('convert')
    .description('write mappings in another format')
    .argument('<inputs...>', 'mapping files, or folders of mappings or JSON docs; several are joined')
    .addOption(new Option('--to <format>', 'the format to write').choices(FORMAT_NAMES).makeOptionMandatory())
    .requiredOption('--out <path>', 'the file or folder to write')
    .addOption(
      new Option('--from <format>', 'the format to read, where the content does not tell').choices(FORMAT_NAMES),
    )
    .option(
      '--rename <names>',
      'rename namespaces: OLD=NEW, or A,B,... once for each input; can be repeated',
      collectNames,
    )
    .option('--join <namespace>', 'the namespace to join the inputs on (default: the first that they share)')
    .option('--jar <path>', 'class files that supply missing field descriptors; can be repeated', collect)
    .option('--remove-redundant', 'leave out entries that the class files show to be needless')
    .option('--filter <a,b,...>', 'keep only these namespaces', splitList)
    .option('--reorder <a,b,...>', 'write these namespaces, in this order', splitList)
    .option('--deduplicate', 'of namespaces with one name, keep the first');
  return withOutputFlags(withSomeSharedFlags(command, ['config', 'var', 'strict', 'offline'])).action(
    (inputs: string[], flags: ConvertFlags) =>
      report(flags, async (notes) => {
        const { configFrom } = await import('./config-from-flags.js');
        const { runConvert } = await import('../commands/convert.js');
        const shared = { config: flags.config, var: flags.var, offline: flags.offline };
        const config = await configFrom(inputs, shared, notes);
        const { variables, aliases, strict, offline } = config;
        const jars = flags.jar && splitClasspath(flags.jar);
        const result = await withProgress(flags, (progress) =>
          runConvert({ ...flags, inputs, jars, variables, aliases, strictInput: strict, offline }, progress, config),
        );
        const closing = result.ok ? `Wrote ${describeApi(result.summary)} to ${flags.out}` : 'Nothing was written';
        return { ...result, closing };
      }),
  );
}

function splitList(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}

function collectNames(text: string, earlier: ConvertOptions['rename']): ConvertOptions['rename'] {
  const items = splitList(text);
  const pairs = items.map((item) => item.split('='));
  const isList = !text.includes('=');
  if (isList && (earlier === undefined || Array.isArray(earlier))) return [...(earlier ?? []), items];
  if (!Array.isArray(earlier) && pairs.every((pair) => pair.length === 2))
    return { ...earlier, ...Object.fromEntries(pairs) };
  throw new InvalidArgumentError('Write every --rename as OLD=NEW, or every one as a list of new names.');
}

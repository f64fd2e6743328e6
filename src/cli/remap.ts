import { Command } from 'commander';
import { countOf } from '../diagnostics/wording.js';
import { displayPath } from '../io/input-files.js';
import { withProgress } from './progress-line.js';
import { report } from './report.js';
import { collect, type SharedFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

interface RemapFlags extends SharedFlags {
  mappings: string[];
  fromNamespace?: string;
  toNamespace?: string;
  widenAccess?: boolean;
}

const AS_IN_BUILD = ['config', 'var', 'from', 'plain-names', 'offline', 'strict'];

export function remapCommand(): Command {
  const command = new Command('remap')
    .description('rewrite a jar in other names')
    .argument('<in>', 'a jar, a jmod or a folder of classes')
    .argument('<out>', 'the jar or folder to write')
    .requiredOption('--mappings <input>', 'mappings, or docs with names of parameters; can be repeated', collect)
    .option('--from-namespace <name>', 'the namespace that the classes are in (default: the one that fits them)')
    .option('--to-namespace <name>', 'the namespace to write (default: the readable one)')
    .option('--widen-access', 'make public what classes could no longer reach from their new packages')
    .option('--classpath <path>', 'jars that the classes use, in the same names; can be repeated', collect);
  return withOutputFlags(withSomeSharedFlags(command, AS_IN_BUILD)).action(
    (input: string, output: string, flags: RemapFlags) =>
      report(flags, async (notes) => {
        const { configFrom } = await import('./config-from-flags.js');
        const { runRemap } = await import('../commands/remap.js');
        const { mappings, fromNamespace, widenAccess } = flags;
        const { namespace, ...config } = await configFrom(mappings, flags, notes);
        const options = {
          ...config,
          input,
          output,
          mappings,
          fromNamespace,
          widenAccess,
          toNamespace: flags.toNamespace ?? namespace,
        };
        const result = await withProgress(flags, (progress) => runRemap(options, progress));
        const { classes, changed } = result.summary;
        const closing = `Wrote ${displayPath(output)}: new names in ${changed.toLocaleString('en')} of ${countOf(classes, 'class', 'classes')}`;
        return { ...result, closing: result.ok ? closing : 'Nothing was written' };
      }),
  );
}

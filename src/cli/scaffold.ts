import { Command } from 'commander';
import { countOf } from '../diagnostics/wording.js';
import { displayPath } from '../io/input-files.js';
import { VISIBILITIES } from '../java/modifiers.js';
import { withProgress } from './progress-line.js';
import { report } from './report.js';
import { collect, type SharedFlags, withInputFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

interface ScaffoldFlags extends SharedFlags {
  class: string[];
  short?: boolean;
}

export function scaffoldCommand(): Command {
  const classes = 'a class, a package, or with .** also the packages below; can be repeated';
  const command = withInputFlags(new Command('scaffold'))
    .description('write JSON docs to fill in, from jars and mappings')
    .requiredOption('--class <name>', classes, collect)
    .option('--short', 'write only keys and empty texts, and leave the declarations to the inputs')
    .option('--out <dir>', "the folder of JSON docs to add to (default: the one among the config's inputs)");
  withSomeSharedFlags(command, [
    'var',
    'classpath',
    'namespace',
    'from',
    'plain-names',
    'ignore',
    'encoding',
    'offline',
    ...VISIBILITIES,
  ]);
  return withOutputFlags(command).action((inputs: string[], { out: named, ...flags }: ScaffoldFlags) =>
    report(flags, async (notes) => {
      const { configFrom, projectInputsOf } = await import('./config-from-flags.js');
      const { docsFolderAmong, runScaffold } = await import('../commands/scaffold.js');
      const config = await configFrom(inputs, flags, notes);
      const out = named ?? displayPath(docsFolderAmong(projectInputsOf(config)));
      const result = await withProgress(flags, (progress) =>
        runScaffold(config, flags.class, { out, isShort: flags.short }, progress),
      );
      const { created, extended, kept } = result.summary;
      const done = [`Created ${countOf(created, 'file')} in ${out}`];
      if (extended > 0) done.push(`added members to ${extended}`);
      if (kept > 0) done.push(`left ${kept} unchanged`);
      return { ...result, closing: result.ok || created + extended > 0 ? done.join(', ') : 'Nothing was written' };
    }),
  );
}

import { Command } from 'commander';
import { countOf } from '../diagnostics/wording.js';
import { VISIBILITIES } from '../java/modifiers.js';
import { report } from './report.js';
import { collect, type SharedFlags, withInputFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

interface ScaffoldFlags extends SharedFlags {
  class: string[];
  out: string;
}

export function scaffoldCommand(): Command {
  const classes = 'a class, a package, or with .** also the packages below; can be repeated';
  const command = withInputFlags(new Command('scaffold'))
    .description('write JSON docs to fill in, from jars and mappings')
    .requiredOption('--class <name>', classes, collect)
    .requiredOption('--out <dir>', 'the folder of JSON docs to add to');
  withSomeSharedFlags(command, ['var', 'classpath', 'namespace', 'from', 'plain-names', ...VISIBILITIES]);
  return withOutputFlags(command).action((inputs: string[], { out, ...flags }: ScaffoldFlags) =>
    report(flags, async (notes) => {
      const [{ configFrom }, { runScaffold }] = await Promise.all([
        import('./config-from-flags.js'),
        import('../commands/scaffold.js'),
      ]);
      const result = await runScaffold(await configFrom(inputs, flags, notes), flags.class, out);
      const { created, extended, kept } = result.summary;
      const done = [`Created ${countOf(created, 'file')} in ${out}`];
      if (extended > 0) done.push(`added members to ${extended}`);
      if (kept > 0) done.push(`left ${kept} unchanged`);
      return { ...result, closing: result.ok || created + extended > 0 ? done.join(', ') : 'Nothing was written' };
    }),
  );
}

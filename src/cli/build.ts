import { Command } from 'commander';
import { countOf, listOf } from '../diagnostics/wording.js';
import { displayPath } from '../io/input-files.js';
import { withProgress } from './progress-line.js';
import { describeApi, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

export function buildCommand(): Command {
  return withSharedFlags(
    new Command('build').description('write the site, its search, the Java stubs and the jars'),
  ).action((inputs: string[], flags: SharedFlags) =>
    report(flags, async (notes) => {
      const { configFrom } = await import('./config-from-flags.js');
      const config = await configFrom(inputs, flags, notes, true);
      const { runBuild } = await import('../commands/build.js');
      const result = await withProgress(flags, (progress) => runBuild(config, progress));
      if (!result.ok) return { ...result, closing: 'Nothing was written' };
      const { summary } = result;
      const out = displayPath(config.output ?? 'build');
      const outputs = [
        `${countOf(summary.pages, 'page')} in ${out}/site`,
        ...(summary.stubs > 0 ? [`${countOf(summary.stubs, 'stub')} in ${out}/stubs`] : []),
        ...(config.jars === false ? [] : [`${config.stubs === false ? 'the jar' : 'both jars'} in ${out}`]),
      ];
      return { ...result, closing: `Built ${describeApi(summary)}: ${listOf(outputs, 'and')}` };
    }),
  );
}

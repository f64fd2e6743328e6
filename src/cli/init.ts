import { Command } from 'commander';
import { countOf } from '../diagnostics/wording.js';
import { report } from './report.js';
import { type OutputFlags, withOutputFlags } from './shared-flags.js';

export function initCommand(): Command {
  return withOutputFlags(new Command('init').description('write a starter project with a GitHub Pages workflow'))
    .argument('[dir]', 'where to write it; nothing there is overwritten', '.')
    .action((folder: string, flags: OutputFlags) =>
      report(flags, async () => {
        const { initProject } = await import('../outputs/starter/index.js');
        const result = initProject(folder);
        const created = `Created ${countOf(result.summary.created.length, 'file')}`;
        const next = `Run "docgen serve"${folder === '.' ? '' : ` in ${folder}`} to see the site; README.md says how to publish it`;
        return { ...result, closing: result.ok ? `${created}. ${next}` : created };
      }),
    );
}

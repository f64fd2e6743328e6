import { Command, Option } from 'commander';
import { countOf } from '../diagnostics/wording.js';
import { uninterrupted } from '../io/interrupts.js';
import { report } from './report.js';
import { type OutputFlags, withInputFlags, withOutputFlags } from './shared-flags.js';

interface FmtFlags extends OutputFlags {
  config?: string;
  check?: boolean;
}

export function fmtCommand(): Command {
  return withOutputFlags(
    withInputFlags(new Command('fmt').description("rewrite JSON docs to the format's conventions")),
  )
    .option('--check', 'change nothing, and fail if a file would change')
    .addOption(new Option('--offline').hideHelp())
    .action((inputs: string[], flags: FmtFlags) =>
      report(flags, async (notes) => {
        const { configFrom } = await import('./config-from-flags.js');
        const { runFormat } = await import('../commands/fmt.js');
        const config = await configFrom(inputs, flags, notes);
        const result = await uninterrupted(() => runFormat(config, flags.check === true));
        const share = `${result.summary.changed} of ${countOf(result.summary.files, 'file')}`;
        return { ...result, closing: flags.check ? `${share} would change` : `Rewrote ${share}` };
      }),
    );
}

import { Command } from 'commander';
import { check } from '../index.js';
import { describeApi, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

export function checkCommand(): Command {
  return withSharedFlags(new Command('check').description('report the faults in the docs, and write nothing')).action(
    (inputs: string[], flags: SharedFlags) =>
      report(flags, async () => {
        const { configFrom } = await import('./config-from-flags.js');
        const result = await check(await configFrom(inputs, flags));
        return { ...result, closing: `Checked ${describeApi(result.summary)}` };
      }),
  );
}

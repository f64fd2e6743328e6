import { Command, InvalidArgumentError } from 'commander';
import type { Rebuild } from '../commands/serve.js';
import { usageError } from '../config/config-error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { describeError, isSystemError } from '../io/system-error.js';
import { withProgress } from './progress-line.js';
import { print, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

interface ServeFlags extends SharedFlags {
  port: number;
}

export function serveCommand(): Command {
  return withSharedFlags(new Command('serve').description('preview the site on this machine, following each edit'))
    .option('--port <number>', 'the port; 0 takes any free one', parsePort, 8080)
    .action((inputs: string[], flags: ServeFlags) =>
      report(flags, async (notes) => {
        const url = await start(inputs, flags, notes);
        return { ok: true, diagnostics: [], summary: { url }, closing: `Serving ${url} until you press Ctrl+C` };
      }),
    );
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function closingOf({ ok, isOutdated }: Rebuild): string {
  if (!ok) return 'The preview is unchanged';
  return isOutdated ? 'More has changed, and the preview is being rebuilt' : 'The preview is up to date';
}

async function start(inputs: string[], flags: ServeFlags, notes: Reporter): Promise<string> {
  const { configFrom, configFileOf } = await import('./config-from-flags.js');
  const { serve } = await import('../commands/serve.js');
  try {
    const serving = await serve({
      port: flags.port,
      withProgress: (work) => withProgress(flags, work),
      configFile: await configFileOf(inputs, flags, notes),
      readConfig: () => configFrom(inputs, flags, notes, true),
      onRebuild: (rebuild) => print({ ...rebuild, closing: closingOf(rebuild) }, flags),
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void serving.close());
    return serving.url;
  } catch (error) {
    if (!isSystemError(error) || error.syscall !== 'listen') throw error;
    const message = `Cannot listen on port ${flags.port}: ${describeError(error)}.`;
    throw usageError({ code: 'port-unavailable', message, hint: 'Choose another with --port.' });
  }
}

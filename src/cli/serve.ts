import { Command, InvalidArgumentError } from 'commander';
import type { Rebuild } from '../commands/serve.js';
import { usageError } from '../config/config-error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { displayPath } from '../io/input-files.js';
import { describeError, isSystemError } from '../io/system-error.js';
import { withProgress } from './progress-line.js';
import { print, report } from './report.js';
import { type SharedFlags, withSharedFlags } from './shared-flags.js';

interface ServeFlags extends SharedFlags {
  port: number;
  edit?: boolean;
}

export function serveCommand(): Command {
  return withSharedFlags(new Command('serve').description('preview the site on this machine, following each edit'))
    .option('--port <number>', 'the port; 0 takes any free one', parsePort, 8080)
    .option('--edit', "write docs on the pages, and save them in the project's JSON docs")
    .action((inputs: string[], flags: ServeFlags) =>
      report(flags, async (notes) => {
        const editFolder = flags.edit ? await editFolderOf(inputs, flags, notes) : undefined;
        const url = await start(inputs, flags, notes, editFolder);
        const saving = editFolder ? `. Edits are saved in ${displayPath(editFolder)}` : '';
        return {
          ok: true,
          diagnostics: [],
          summary: { url },
          closing: `Serving ${url} until you press Ctrl+C${saving}`,
        };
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

async function editFolderOf(inputs: string[], flags: ServeFlags, notes: Reporter): Promise<string> {
  const { configFrom, projectInputsOf } = await import('./config-from-flags.js');
  const { folderToEdit } = await import('../commands/edit-folder.js');
  const config = await configFrom(inputs, flags, notes, true);
  return folderToEdit(config, projectInputsOf(config));
}

async function start(inputs: string[], flags: ServeFlags, notes: Reporter, editFolder?: string): Promise<string> {
  const { configFrom, configFileOf } = await import('./config-from-flags.js');
  const { serve } = await import('../commands/serve.js');
  try {
    const serving = await serve({
      port: flags.port,
      editFolder,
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

import { Command } from 'commander';
import type { MigratedFile } from '../commands/migrate.js';
import { countOf } from '../diagnostics/wording.js';
import { withProgress } from './progress-line.js';
import { report } from './report.js';
import { collect, type SharedFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

interface MigrateFlags extends SharedFlags {
  old: string[];
  new: string[];
  guesses?: boolean;
  dryRun?: boolean;
}

const AS_IN_BUILD = ['config', 'var', 'classpath', 'namespace', 'from', 'plain-names', 'offline'];

export function migrateCommand(): Command {
  const command = new Command('migrate')
    .description('carry JSON docs to a new version of the code')
    .argument('[folder...]', "folders of JSON docs (default: the one among the config's inputs)")
    .requiredOption('--old <input>', 'an input of the version that the docs describe; can be repeated', collect)
    .requiredOption('--new <input>', 'an input of the new version; can be repeated', collect)
    .option('--guesses', 'follow the renames that are only guessed too')
    .option('--dry-run', 'print the plan, and change nothing');
  return withOutputFlags(withSomeSharedFlags(command, AS_IN_BUILD)).action((named: string[], flags: MigrateFlags) =>
    report(flags, async (notes) => {
      const { configFrom, projectInputsOf } = await import('./config-from-flags.js');
      const { runMigrate } = await import('../commands/migrate.js');
      const { docsFolderAmong } = await import('../commands/scaffold.js');
      const config = await configFrom(named, flags, notes);
      const folders = named.length > 0 ? named : [docsFolderAmong(projectInputsOf(config))];
      const { files, ...result } = await withProgress(flags, (progress) =>
        runMigrate(config, { ...flags, folders }, progress),
      );
      if (flags.format === 'text' && !flags.quiet && (flags.dryRun || flags.verbose))
        process.stdout.write(files.map(printFile).join(''));
      const summary = {
        moved: files.filter(({ to }) => to !== null).length,
        rewritten: files.filter(({ edits }) => edits.length > 0).length,
        names: files.flatMap(({ edits }) => edits).length,
      };
      const [move, rewrite] = flags.dryRun ? ['Would move', 'rewrite'] : ['Moved', 'rewrote'];
      const done = `${move} ${countOf(summary.moved, 'file')}, and ${rewrite} ${countOf(summary.names, 'name')} in ${countOf(summary.rewritten, 'file')}`;
      const closing = !result.ok ? 'Nothing was changed' : files.length > 0 ? done : 'Nothing to change';
      return { ...result, summary, data: { files, summary }, closing };
    }),
  );
}

function printFile({ file, to, edits }: MigratedFile): string {
  const lines = edits.map((edit) => `  ${edit.line}:${edit.column}  ${edit.from} → ${edit.to}\n`);
  return `${file}${to === null ? '' : ` → ${to}`}\n${lines.join('')}`;
}

import { Command, Option } from 'commander';
import { errorOf } from '../diagnostics/diagnostic.js';
import { countOf } from '../diagnostics/wording.js';
import { VISIBILITIES } from '../java/modifiers.js';
import { withProgress } from './progress-line.js';
import { report } from './report.js';
import { collect, type OutputFlags, type SharedFlags, withOutputFlags, withSomeSharedFlags } from './shared-flags.js';

interface DiffFlags extends Omit<SharedFlags, 'format'> {
  old: string[];
  new: string[];
  format: OutputFlags['format'] | 'markdown';
  failOn?: 'breaking';
}

const AS_IN_BUILD = [
  'config',
  'var',
  'classpath',
  'ignore',
  'encoding',
  'namespace',
  'from',
  'plain-names',
  ...VISIBILITIES,
  'no-deprecated',
  'include',
  'exclude',
  'offline',
];

export function diffCommand(): Command {
  const command = new Command('diff')
    .description('say what changed between two versions of an API')
    .requiredOption('--old <input>', 'an input of the old version; can be repeated', collect)
    .requiredOption('--new <input>', 'an input of the new version; can be repeated', collect)
    .addOption(new Option('--fail-on <changes>', 'exit with 1 if there are such changes').choices(['breaking']));
  return withOutputFlags(withSomeSharedFlags(command, AS_IN_BUILD), ['markdown']).action(
    ({ format, ...rest }: DiffFlags) => {
      const flags = { ...rest, format: format === 'markdown' ? 'text' : format } as const;
      return report(flags, async (notes) => {
        const { configFrom } = await import('./config-from-flags.js');
        const { runDiff } = await import('../commands/diff.js');
        const { summaryOfChanges } = await import('../outputs/changes/index.js');
        const { changesAsMarkdown, printChanges } = await import('../outputs/changes/report.js');
        const config = await configFrom(flags.new, flags, notes);
        const { records, changes, ...result } = await withProgress(flags, (progress) =>
          runDiff({ ...config, old: flags.old, new: flags.new }, progress),
        );
        if (!result.ok) return { ...result, summary: {}, data: { changes }, closing: 'Nothing was compared' };

        const breaking = records.filter(({ breaks }) => breaks.length > 0);
        if (format === 'markdown') process.stdout.write(changesAsMarkdown(records));
        else if (format !== 'json') process.stdout.write(printChanges(flags.quiet ? breaking : records));
        const fails = flags.failOn !== undefined && breaking.length > 0;
        const message = `${countOf(breaking.length, 'change breaks', 'changes break')} code that uses the old version.`;
        const diagnostics = [...result.diagnostics, ...(fails ? [errorOf({ code: 'breaking-change', message })] : [])];
        return {
          ok: !fails,
          diagnostics,
          summary: {},
          data: { changes },
          closing: format === 'markdown' ? '' : summaryOfChanges(records),
        };
      });
    },
  );
}

import { Command, InvalidArgumentError, Option } from 'commander';
import { countOf, listOf } from '../diagnostics/wording.js';
import { uninterrupted } from '../io/interrupts.js';
import { type Outcome, report } from './report.js';
import { type OutputFlags, withOutputFlags } from './shared-flags.js';

interface InitFlags extends OutputFlags {
  minecraft?: string;
  upgrade?: boolean;
  install: boolean;
}

export function initCommand(): Command {
  const command = new Command('init')
    .description('write a starter project with a GitHub Pages workflow')
    .argument('[dir]', 'where to write it; nothing there is overwritten', '.')
    .option('--minecraft <version>', 'document this version of the game, such as 1.21.1, or latest', parseVersion)
    .addOption(
      new Option('--upgrade', 'put this docgen into a project that an earlier one made').conflicts('minecraft'),
    )
    .option('--no-install', 'with --upgrade: do not run "npm install"');
  return withOutputFlags(command).action((folder: string, flags: InitFlags) =>
    report(flags, () => (flags.upgrade ? upgrade(folder, flags) : init(folder, flags))),
  );
}

async function init(folder: string, { minecraft }: InitFlags): Promise<Outcome> {
  const { initProject } = await import('../outputs/starter/index.js');
  const result = initProject(folder, minecraft);
  const created = `Created ${countOf(result.summary.created.length, 'file')}`;
  const next = `Run "docgen serve"${folder === '.' ? '' : ` in ${folder}`} to see the site; README.md says how to publish it`;
  return { ...result, closing: result.ok ? `${created}. ${next}` : created };
}

async function upgrade(folder: string, { install }: InitFlags): Promise<Outcome> {
  const { upgradeProject } = await import('../outputs/starter/upgrade.js');
  const result = await uninterrupted(() => upgradeProject(folder, install));
  const { from, to, changed } = result.summary;
  if (changed.length === 0)
    return { ...result, closing: result.ok ? `The project already has docgen ${to}` : 'Nothing was changed' };
  const paths = new Set(changed.map((path) => path.replace(/(?<=^\.docgen\/).*/, '')));
  return {
    ...result,
    closing: `Upgraded ${from && from !== to ? `from ${from} ` : ''}to docgen ${to}. Commit ${listOf([...paths], 'and')}`,
  };
}

function parseVersion(text: string): string {
  const version = text.replace(/^minecraft:/, '');
  if (!/^\w[\w.+ -]*$/.test(version)) throw new InvalidArgumentError('Give a version such as 1.21.1, or latest.');
  return version;
}

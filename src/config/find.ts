import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { listOf, nearest } from '../diagnostics/wording.js';
import { displayPath, namesIn } from '../io/input-files.js';

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'json'].map((extension) => `site.config.${extension}`);
const LIKE_A_CONFIG = /^(site|docgen)[-_.]?(config|conf|cfg)(\.\w+)*$|^docgen\.(m?[jt]s|json)$/i;

/** Finds the config file in this folder, and reports the files that look like a config but are not used. */
export function configIn(folder: string, reporter: Reporter): string | undefined {
  const used = CONFIG_NAMES.find((name) => existsSync(resolve(folder, name)));
  for (const name of namesIn(folder)) {
    const isNear = !used && (LIKE_A_CONFIG.test(name) || nearest(name, CONFIG_NAMES) !== undefined);
    if (name === used || !(isNear || CONFIG_NAMES.includes(name))) continue;
    const message = used
      ? `This config is not read, because ${used} comes first.`
      : 'This looks like a config, and is not read.';
    const hint = used ? undefined : `A config is named ${listOf(CONFIG_NAMES, 'or')}.`;
    reporter.inform({ code: 'skipped-file', at: { file: displayPath(resolve(folder, name)) }, message, hint });
  }
  return used && resolve(folder, used);
}

/** The nearest config above a folder. The search ends at the root of a repository, and at the user's home. */
export function configAbove(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder || folder === homedir() || existsSync(join(folder, '.git'))) return undefined;
  return configIn(parent, new Reporter()) ?? configAbove(parent);
}

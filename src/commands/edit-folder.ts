import { resolve } from 'node:path';
import type { Config } from '../config/config.js';
import { ConfigError, usageError } from '../config/config-error.js';
import { settingsOf } from '../config/settings.js';
import { Reporter } from '../diagnostics/reporter.js';
import { listFiles } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';
import { docsFolderAmong } from './scaffold.js';

/** The folder that the editor writes to: that among the inputs of this run, or else that of the project. */
export function folderToEdit(config: Config, projectInputs: readonly string[]): string {
  // A folder inside the project's docs is not where its packages start.
  const named = settingsOf(config).inputs.map((input) => projectInputs.find((each) => isWithin(input, each)) ?? input);
  const found = attempt(named.some((input) => typeof attempt([input]) === 'string') ? named : projectInputs);
  if (typeof found === 'string') return resolve(found);
  const hint = '--edit writes to one. Name it, and no other, among the inputs. It may be empty, or not exist yet.';
  throw usageError({ code: 'wrong-usage', message: found.diagnostics[0]?.message ?? found.message, hint });
}

function attempt(inputs: readonly string[]): string | ConfigError {
  try {
    return docsFolderAmong([...new Set(inputs)]);
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

/** The whole folder is an input once it has a file. Until then it would be an error. */
export function withDocsFolder(config: Config, folder: string): Config {
  const inputs = settingsOf(config).inputs.map((input) => (isWithin(input, folder) ? folder : input));
  const others = inputs.filter((input) => input !== folder);
  const isUnused = others.length > 0 && listFiles(folder, new Reporter()).length === 0;
  return { ...config, inputs: isUnused ? others : [...new Set([...inputs, folder])] };
}

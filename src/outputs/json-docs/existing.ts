import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { load } from '../../commands/load.js';
import type { Config } from '../../config/config.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { listFiles } from '../../io/input-files.js';
import type { Declaration } from '../../model/api.js';
import { memberKey } from '../../model/members.js';

export interface ExistingFile {
  path: string;
  hasErrors: boolean;
  /** The keys of the members that it describes. */
  members: Set<string>;
}

/**
 * The files in `out`, by the class that each describes. They are merged with the inputs as a build would, so that an
 * operator or a loosely written signature counts as the member that it stands for.
 */
export function existingFiles(config: Config, inputs: readonly string[], out: string): Map<string, ExistingFile> {
  const found = new Map<string, ExistingFile>();
  const root = resolve(out);
  if (!existsSync(root) || !listFiles(root, new Reporter()).some(({ path }) => /\.json$/i.test(path))) return found;
  const others = inputs.filter((input) => input !== root);
  const { api, reporter } = load({ ...config, inputs: [...others, root], visibility: 'private', deprecated: true });
  const faulty = new Set(
    reporter.diagnostics().flatMap(({ severity, file }) => (severity === 'error' && file ? resolve(file) : [])),
  );
  const fileOf = ({ location }: Declaration): string => resolve(location?.file ?? '');
  for (const owner of api.classes.values()) {
    const path = fileOf(owner);
    if (
      !path.startsWith(root + sep) ||
      !/\.json$/i.test(path) ||
      !owner.sources.some(({ kind }) => kind === 'jsonDocs')
    )
      continue;
    const members = new Set(owner.members.filter((member) => fileOf(member) === path).map(memberKey));
    found.set(owner.name, { path, hasErrors: faulty.has(path), members });
  }
  return found;
}

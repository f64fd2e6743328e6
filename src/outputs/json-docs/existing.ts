import { resolve, sep } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Api, Declaration } from '../../model/api.js';
import { hasJsonDocs, memberKey } from '../../model/members.js';

export interface ExistingFile {
  path: string;
  hasErrors: boolean;
  isShort: boolean;
  /** The keys of the members that the file describes. */
  members: Set<string>;
}

/** The files below `root` that the model was read from, by the class that each describes. */
export function existingFiles(api: Api, reporter: Reporter, root: string): Map<string, ExistingFile> {
  const found = new Map<string, ExistingFile>();
  const faulty = new Set(
    reporter.diagnostics().flatMap(({ severity, file }) => (severity === 'error' && file ? resolve(file) : [])),
  );
  const fileOf = ({ location }: Declaration): string => resolve(location?.file ?? '');
  for (const owner of api.classes.values()) {
    const path = fileOf(owner);
    const isJsonDocs = /\.json$/i.test(path) && hasJsonDocs(owner);
    if (!isJsonDocs || !path.startsWith(root + sep)) continue;
    const members = new Set(owner.members.filter((member) => fileOf(member) === path).map(memberKey));
    found.set(owner.name, { path, hasErrors: faulty.has(path), isShort: owner.isShort === true, members });
  }
  return found;
}

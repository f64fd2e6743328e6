import { statSync } from 'node:fs';
import { countOf } from '../../diagnostics/diagnostic.js';
import type { Staging } from '../../io/staging.js';
import { type ContainerKind, type Entry, isFolder } from './entry.js';
import { type ApplyOptions, usageError } from './options.js';
import type { Sources } from './read-sources.js';

/** The kind of the sources, unless the output's path shows another. */
export function outputKindOf({ kind, entries }: Sources, { output, outFormat }: ApplyOptions): ContainerKind {
  const count = entries.filter((entry) => !isFolder(entry)).length;
  if (outFormat === 'file' && count !== 1) {
    throw usageError(`The sources hold ${countOf(count, 'file')}, and the output is to be a single one.`);
  }
  if (outFormat) return outFormat;
  if (isExistingFolder(output) || /[\\/]$/.test(output)) return 'folder';
  return /\.(jar|zip)$/i.test(output) ? 'archive' : kind;
}

function isExistingFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function stageOutput(
  staging: Staging,
  path: string,
  kind: ContainerKind,
  entries: readonly Entry[],
  sources: Sources,
): void {
  const isUnchanged = entries.every((entry, index) => entry === sources.entries[index]);
  if (kind === 'folder') staging.addFolder(path, entries);
  else if (kind === 'file') staging.addFile(path, entries.find((entry) => !isFolder(entry))?.bytes ?? '');
  else if (sources.archive && isUnchanged) staging.addFile(path, sources.archive);
  else staging.addArchive(path, entries);
}

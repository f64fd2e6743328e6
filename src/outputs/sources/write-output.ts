import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import { isExistingFolder } from '../../io/input-files.js';
import { type JarWriter, writeJar } from '../../io/jar-writer.js';
import { outputFailure } from '../../io/replace-file.js';
import { isWithin, OutputError, realPathOf, type StagedOutput, writeOutputs } from '../../io/staging.js';
import { type ApplyOptions, invalidOptions } from './options.js';
import { type ContainerKind, type Entry, isFolder, type Sources } from './read-sources.js';

/** The kind of the sources, unless the output's path shows another. */
export function outputKindOf({ kind, entries }: Sources, { output, outFormat }: ApplyOptions): ContainerKind {
  const count = entries.filter((entry) => !isFolder(entry)).length;
  if (outFormat === 'file' && count !== 1) {
    throw invalidOptions(`The sources hold ${countOf(count, 'file')}, and the output is to be a single one.`);
  }
  if (outFormat) return outFormat;
  if (isExistingFolder(output) || /[\\/]$/.test(output)) return 'folder';
  return /\.(jar|zip)$/i.test(output) ? 'archive' : kind;
}

export function outputOf(path: string, kind: ContainerKind, entries: readonly Entry[], sources: Sources): StagedOutput {
  if (kind === 'folder') return { path, isFolder: true, write: (staged) => unpack(entries, staged) };
  if (kind === 'file') return fileOutput(path, entries.find((entry) => !isFolder(entry))?.bytes ?? '');
  const isUnchanged = entries.every((entry, index) => entry === sources.entries[index]);
  return sources.archive && isUnchanged ? fileOutput(path, sources.archive) : archiveOutput(path, entries);
}

export function fileOutput(path: string, content: string | Uint8Array): StagedOutput {
  return { path, write: (staged) => writeFileSync(staged, content) };
}

export function archiveOutput(
  path: string,
  entries: readonly Pick<Entry, 'path' | 'rawPath' | 'bytes'>[],
): StagedOutput {
  const fill = (jar: JarWriter): void => {
    for (const entry of entries) jar.add(entry.rawPath ?? entry.path, entry.bytes);
  };
  return { path, write: (staged) => writeJar(staged, fill) };
}

function unpack(entries: readonly Entry[], folder: string): void {
  mkdirSync(folder);
  for (const entry of entries) {
    const path = join(folder, entry.path);
    if (!isWithin(path, folder))
      throw new OutputError(entry.name, 'This entry would be unpacked outside the output folder.');
    mkdirSync(isFolder(entry) ? path : dirname(path), { recursive: true });
    // Two names that differ only in case are one file on some systems, which `wx` finds out.
    if (!isFolder(entry)) writeFileSync(path, entry.bytes, { flag: 'wx', mode: entry.isExecutable ? 0o777 : 0o666 });
  }
}

/** Says whether all were written. Otherwise none was. */
export function writeBesideSources(outputs: StagedOutput[], options: ApplyOptions, reporter: Reporter): boolean {
  const sources = realPathOf(options.sources);
  try {
    writeOutputs(outputs, (target) => {
      if (isWithin(realPathOf(target), sources))
        throw new OutputError(target, 'Writing this would change the sources.');
    });
    return true;
  } catch (error) {
    reporter.error(outputFailure(error, options.output, 'unwritable-output'));
    return false;
  }
}

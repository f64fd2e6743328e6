import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import { JarWriter, pack, writeJar } from '../archives/jar-writer.js';
import { type ContainerKind, type Contents, type Entry, isFolder } from '../archives/read-entries.js';
import { isExistingFolder } from '../input-files.js';
import { isWithin } from '../paths.js';
import { outputFailure } from './replace-file.js';
import { OutputError, type OutputGuard, type StagedOutput, writeOutputs } from './staging.js';
import { isInWorkFolder } from './work-folders.js';

/** An output is of the same kind as the original, unless its path shows that it is a folder or an archive. */
export function kindOfOutput(path: string, original: ContainerKind): ContainerKind {
  if (isExistingFolder(path) || /[\\/]$/.test(path)) return 'folder';
  return /\.(jar|zip)$/i.test(path) ? 'archive' : original;
}

export function outputOf(
  path: string,
  kind: ContainerKind,
  entries: readonly Entry[],
  original: Contents,
): StagedOutput {
  if (kind === 'folder') return { path, isFolder: true, write: (staged) => unpack(entries, staged) };
  if (kind === 'file') return fileOutput(path, entries.find((entry) => !isFolder(entry))?.bytes ?? '');
  const isUnchanged =
    entries.every((entry, index) => entry === original.entries[index]) && entries.length === original.entries.length;
  return original.archive && isUnchanged ? fileOutput(path, original.archive) : archiveOutput(path, entries);
}

export function fileOutput(path: string, content: string | Uint8Array): StagedOutput {
  return { path, write: (staged) => writeFileSync(staged, content) };
}

type ArchiveEntry = Pick<Entry, 'path' | 'rawPath' | 'bytes' | 'packed'>;

export function archiveOutput(path: string, entries: readonly ArchiveEntry[]): StagedOutput {
  return { path, write: (staged) => writeJar(staged, (jar) => addEntries(jar, entries)) };
}

/** The bytes of an archive that goes into another. */
export function archiveOf(entries: readonly ArchiveEntry[]): Buffer {
  const chunks: Buffer[] = [];
  const jar = new JarWriter((bytes) => chunks.push(bytes));
  addEntries(jar, entries);
  jar.finish();
  return Buffer.concat(chunks);
}

function addEntries(jar: JarWriter, entries: readonly ArchiveEntry[]): void {
  for (const entry of entries) jar.addPacked(entry.rawPath ?? entry.path, entry.packed ?? pack(entry.bytes));
}

function unpack(entries: readonly Entry[], folder: string): void {
  mkdirSync(folder);
  for (const entry of entries) {
    const path = join(folder, entry.path);
    if (!isWithin(path, folder))
      throw new OutputError(entry.name, 'This entry would be unpacked outside the output folder.');
    mkdirSync(isFolder(entry) ? path : dirname(path), { recursive: true });
    // On some systems, two names that differ only in case are one file. The flag `wx` then fails instead of overwriting
    // it.
    if (!isFolder(entry)) writeFileSync(path, entry.bytes, { flag: 'wx', mode: entry.isExecutable ? 0o777 : 0o666 });
  }
}

/** Writes all the outputs or none, and returns whether it did. */
export function writeCopies(outputs: readonly StagedOutput[], guard: OutputGuard, reporter: Reporter): boolean {
  try {
    writeOutputs(outputs, guard);
    return true;
  } catch (error) {
    reporter.error(outputFailure(error, outputs[0]?.path ?? '.', 'unwritable-output'));
    return false;
  }
}

/** What a killed run left in a folder is no part of it, and is not copied. */
export function withoutRemains(contents: Contents): Contents {
  if (contents.kind !== 'folder') return contents;
  return { ...contents, entries: contents.entries.filter(({ path }) => !isInWorkFolder(path)) };
}

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import { displayPath, reportUnreadable } from '../../io/input-files.js';
import { describeError } from '../../io/system-error.js';
import { isZip, ZipArchive } from '../../io/zip-archive.js';
import { compareExactly } from '../../java/names.js';
import { type ContainerKind, type Entry, isFolder } from './entry.js';

export interface Sources {
  kind: ContainerKind;
  entries: Entry[];
  /** The bytes of the whole archive, if it is one. */
  archive?: Uint8Array;
}

const EMPTY = new Uint8Array();

export function readSources(path: string, wanted: ContainerKind | undefined, reporter: Reporter): Sources | undefined {
  const name = displayPath(path);
  try {
    if (wanted === 'folder' || (!wanted && statSync(path).isDirectory())) {
      return { kind: 'folder', entries: readFolder(path, '', [realpathSync(path)], reporter) };
    }
    const bytes = readFileSync(path);
    const isArchive = wanted ? wanted === 'archive' : isZip(bytes) || /\.(jar|zip)$/i.test(path);
    if (!isArchive) return { kind: 'file', entries: [{ path: basename(path), name, bytes }] };
    const entries = readArchive(name, bytes, reporter);
    return entries && { kind: 'archive', entries, archive: bytes };
  } catch (error) {
    reportUnreadable(name, describeError(error), reporter);
    return undefined;
  }
}

/** Hidden files and empty folders too, since the output is a copy. Links are followed. */
function readFolder(folder: string, prefix: string, above: readonly string[], reporter: Reporter): Entry[] {
  return readdirSync(folder)
    .sort(compareExactly)
    .flatMap((child): Entry | Entry[] => {
      const absolute = join(folder, child);
      const [path, name] = [prefix + child, displayPath(absolute)];
      try {
        const stats = statSync(absolute, { throwIfNoEntry: false });
        if (stats?.isFile())
          return { path, name, bytes: readFileSync(absolute), isExecutable: (stats.mode & 0o100) > 0 };
        const real = stats?.isDirectory() ? realpathSync(absolute) : undefined;
        if (real !== undefined && !above.includes(real)) {
          const inside = readFolder(absolute, `${path}/`, [...above, real], reporter);
          return [{ path: `${path}/`, name, bytes: EMPTY }, ...inside];
        }
        reportNotCopied(
          name,
          real ? 'leads back to a folder that holds it' : 'is neither a file nor a folder',
          reporter,
        );
      } catch (error) {
        reportUnreadable(name, describeError(error), reporter);
      }
      return [];
    });
}

function readArchive(archive: string, bytes: Uint8Array, reporter: Reporter): Entry[] | undefined {
  const zip = ZipArchive.open(archive, bytes, reporter);
  return zip?.namesWithFolders().flatMap((path) => {
    const content = isFolder({ path }) ? EMPTY : zip.read(path, reporter);
    return content ? { path, name: `${archive}!/${path}`, bytes: content } : [];
  });
}

function reportNotCopied(file: string, cause: string, reporter: Reporter): void {
  reporter.warn({ code: 'not-copied', at: { file }, message: `This ${cause}, and was not copied.` });
}

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Reporter } from '../../diagnostics/reporter.js';
import { compareExactly } from '../../java/names.js';
import { displayPath, reportUnreadable, staysWithin } from '../input-files.js';
import { describeError } from '../system-error.js';
import { isZip, MAX_JAR_DEPTH, reportUnreadableArchive, TOO_LARGE, ZipArchive } from './zip-archive.js';

/** A file, folder or archive that a command copies with changes. */
export interface Contents {
  kind: ContainerKind;
  entries: Entry[];
  /** The bytes of the whole archive, if it is one. */
  archive?: Uint8Array;
}

const EMPTY = new Uint8Array();

export function readContents(
  path: string,
  wanted: ContainerKind | undefined,
  reporter: Reporter,
  name = displayPath(path),
): Contents | undefined {
  try {
    if (wanted === 'folder' || (!wanted && statSync(path).isDirectory())) {
      return { kind: 'folder', entries: readFolder(path, '', [realpathSync(path)], reporter) };
    }
    const bytes = readFileSync(path);
    const isArchive = wanted ? wanted === 'archive' : isZip(bytes) || /\.(jar|zip|jmod)$/i.test(name);
    if (!isArchive) return { kind: 'file', entries: [{ path: basename(path), name, bytes }] };
    const entries = readArchive(name, bytes, reporter);
    return entries && { kind: 'archive', entries, archive: bytes };
  } catch (error) {
    reportUnreadable(name, describeError(error), reporter);
    return undefined;
  }
}

/** Includes hidden files and empty folders, since the output is a copy. Links are followed within the root, which is the first of `above`. */
function readFolder(folder: string, prefix: string, above: readonly string[], reporter: Reporter): Entry[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => compareExactly(a.name, b.name))
    .flatMap((child): Entry | Entry[] => {
      const absolute = join(folder, child.name);
      const path = prefix + child.name;
      const name = displayPath(absolute);
      try {
        if (child.isSymbolicLink() && !staysWithin(absolute, above.slice(0, 1), reporter)) return [];
        const stats = statSync(absolute, { throwIfNoEntry: false });
        if (stats?.isFile())
          return { path, name, bytes: readFileSync(absolute), isExecutable: (stats.mode & 0o100) > 0 };
        const real = stats?.isDirectory() ? realpathSync(absolute) : undefined;
        if (real !== undefined && !above.includes(real)) {
          const inside = readFolder(absolute, `${path}/`, [...above, real], reporter);
          return [{ path: `${path}/`, name, bytes: EMPTY }, ...inside];
        }
        const cause = real ? 'leads back to a folder that holds it' : 'is neither a file nor a folder';
        reporter.warn({ code: 'not-copied', at: { file: name }, message: `This ${cause}, and was not copied.` });
      } catch (error) {
        reportUnreadable(name, describeError(error), reporter);
      }
      return [];
    });
}

export function readArchive(archive: string, bytes: Uint8Array, reporter: Reporter): Entry[] | undefined {
  const zip = ZipArchive.open(archive, bytes, reporter);
  const excess = zip && excessIn(zip, 1);
  if (excess !== undefined) {
    reportUnreadableArchive(archive, excess, reporter);
    return undefined;
  }
  return zip?.entries.flatMap((entry) => {
    const { name: path, rawName: rawPath } = entry;
    const content = isFolder({ path }) ? EMPTY : zip.readEntry(entry, reporter);
    return content ? { path, rawPath, name: `${archive}!/${path}`, bytes: content } : [];
  });
}

/** Which limit the jars inside an archive are past. The caller may go on to unpack them, so they count from the start. */
function excessIn(zip: ZipArchive, depth: number): string | undefined {
  for (const name of zip.names().filter((each) => /^META-INF\/.+\.jar$/.test(each))) {
    if (depth > MAX_JAR_DEPTH) return `its jars are nested more than ${MAX_JAR_DEPTH} deep`;
    const inner = zip.openNested(name, new Reporter());
    const excess = zip.isPastLimit ? TOO_LARGE : inner && excessIn(inner, depth + 1);
    if (excess !== undefined) return excess;
  }
  return undefined;
}

export type ContainerKind = 'file' | 'archive' | 'folder';

export interface Entry {
  /** The path inside the folder or archive, with `/` as the separator. A folder's path ends in `/`. */
  path: string;
  /** The bytes of the path in the archive, if their code page is unknown. */
  rawPath?: Uint8Array;
  /** The entry's name in messages. */
  name: string;
  bytes: Uint8Array;
  isExecutable?: boolean;
  /** The result of `pack(bytes)`, if the entry has been compressed already. */
  packed?: Buffer;
}

export function isFolder({ path }: Pick<Entry, 'path'>): boolean {
  return path.endsWith('/');
}

import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { compareExactly } from '../java/names.js';
import { decodeSource, decodeText } from './decode.js';
import { outputsIn } from './output/output-folder.js';
import { isWithin, realPathOf } from './paths.js';
import type { SourceFile } from './source-file.js';
import { describeError } from './system-error.js';

export interface InputFile {
  /** The path below the input's root, with `/` between folders. */
  path: string;
  absolutePath: string;
  /** The file's name in messages. */
  name: string;
  /** The user named this file itself, and not a folder around it. */
  isNamed: boolean;
  /** The file's size and time of change, by which a cache notices that the content may differ. */
  stamp?: string;
  size?: number;
  /** The code page that the user has named for this file. Without one, the encoding is detected. */
  encoding?: string;
  /** The archive that this file was unpacked from. */
  archive?: InputFile;
  /** The content, if it was read to recognise the file or unpacked from an archive. This saves reading it again. */
  peeked?: { bytes?: Buffer; text?: string };
}

export const MAX_TEXT_BYTES = 256 * 1024 * 1024;

// Hidden files, dependencies, and what editors and archivers leave behind.
const CLUTTER = /^(\..*|node_modules|__MACOSX|#.*#|.*~)$/;

export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** A path for messages: relative to the working folder, unless the absolute path is shorter. */
export function displayPath(path: string): string {
  const way = relative(process.cwd(), path);
  const shown = isAbsolute(way) || way.length > resolve(path).length ? resolve(path) : way;
  return shown.replaceAll(sep, '/') || '.';
}

/** Describes a file that the user has named, without reading the disk. */
export function namedFile(path: string): InputFile {
  return { path: basename(path), absolutePath: resolve(path), name: displayPath(path), isNamed: true };
}

/** Files that were written in the same instant differ only in their inode, which shows when their folders are swapped. */
function stampOf({ ino, size, ctimeMs }: Stats): string {
  return `${ino} ${size} ${ctimeMs}`;
}

/** The stamp of the file at this path, or undefined if there is no such file. */
export function stampAt(path: string): string | undefined {
  try {
    return stampOf(statSync(path));
  } catch {
    return undefined;
  }
}

/** The stamps of the files, for use as the dependencies of a cached step that reads them. */
export function stampsOf(files: readonly InputFile[]): string[] {
  return files.map(({ name, path, stamp }) => `${name} ${path} ${stamp}`);
}

/** A path, or the content of a file. */
export type PathOrContent = string | Uint8Array | { text: string };

/** `name` is used in messages if the source is content and not a path. */
export function fileOf(source: PathOrContent, name: string): InputFile {
  if (typeof source === 'string') return namedFile(source);
  const bytes = Buffer.from(source instanceof Uint8Array ? source : Buffer.from(source.text));
  return { path: name, absolutePath: name, name, isNamed: true, size: bytes.length, peeked: { bytes } };
}

export interface ListingOptions {
  /** The name of the root in messages. */
  rootName?: string;
  /** Whether to leave out the file or folder at this absolute path. */
  skips?(path: string, isFolder: boolean): boolean;
  /** The folders into which a symbolic link may lead. Without this list, all links are followed. */
  linksWithin?: readonly string[];
}

/** Lists the files below a folder in a fixed order. If `root` is a file, the list holds only that file. */
export function listFiles(root: string, reporter: Reporter, options: ListingOptions = {}): InputFile[] {
  const { rootName = displayPath(root), skips, linksWithin } = options;
  const files: InputFile[] = [];
  // Files that an earlier build wrote are skipped, in case the output folder lies inside the input.
  const outputs = new Set<string>();
  const visit = (absolutePath: string, path: string, above: readonly string[], isLink = false): void => {
    const name = path === '' ? rootName : rootName === '.' ? path : `${rootName}/${path}`;
    try {
      if (isLink && linksWithin && !staysWithin(absolutePath, linksWithin, reporter, name)) return;
      const stats = statSync(absolutePath);
      if (stats.isFile()) {
        const file = { path: path || basename(absolutePath), absolutePath, name, isNamed: path === '' };
        files.push({ ...file, stamp: stampOf(stats), size: stats.size });
      }
      if (!stats.isDirectory()) return;
      const real = realpathSync.native(absolutePath);
      if (above.includes(real)) {
        const message = 'This link leads back to a folder that holds it, and was not followed.';
        reporter.warn({ code: 'link-loop', at: { file: name }, message });
        return;
      }
      for (const output of outputsIn(absolutePath, 'files')) outputs.add(join(absolutePath, output));
      const way = [...above, real];
      const entries = readdirSync(absolutePath, { withFileTypes: true }).sort((a, b) => compareExactly(a.name, b.name));
      for (const entry of entries) {
        const inside = join(absolutePath, entry.name);
        if (isClutter(entry.name) || outputs.has(inside)) continue;
        const isFolder = entry.isSymbolicLink() ? isExistingFolder(inside) : entry.isDirectory();
        if (skips?.(inside, isFolder)) continue;
        visit(inside, path ? `${path}/${entry.name}` : entry.name, way, entry.isSymbolicLink());
      }
    } catch (error) {
      reportUnreadable(name, describeError(error), reporter);
    }
  };
  visit(resolve(root), '', []);
  return files;
}

/**
 * Whether the path, with its symbolic links followed, lies in one of the folders. If not, this warns. Otherwise a link
 * in a pull request could publish any file of the machine that builds the site. Hidden files such as `.git/config` are
 * no part of an input, so they count as outside.
 */
export function staysWithin(
  path: string,
  folders: readonly string[],
  reporter: Reporter,
  name = displayPath(path),
): boolean {
  const real = realPathOf(path);
  const holds = (folder: string): boolean =>
    isWithin(real, folder) && !relative(folder, real).split(sep).some(isClutter);
  if (folders.map(realPathOf).some(holds)) return true;
  const message = 'This symbolic link leads out of the inputs, and was not followed.';
  const hint = 'Copy what it leads to, or name that as an input.';
  reporter.warn({ code: 'outside-link', at: { file: name }, message, hint });
  return false;
}

export function readBytes(file: InputFile, reporter: Reporter, limit = MAX_TEXT_BYTES): Buffer | undefined {
  if (file.peeked?.bytes) return file.peeked.bytes;
  try {
    if ((file.size ?? statSync(file.absolutePath).size) <= limit) return readFileSync(file.absolutePath);
    reportUnreadable(file.name, `it is larger than the limit of ${limit / 2 ** 20} MB`, reporter);
  } catch (error) {
    reportUnreadable(file.name, describeError(error), reporter);
  }
  return undefined;
}

/**
 * Reads a file in order to recognise it. An unreadable file comes back empty, and is reported later, when it is read as
 * an input.
 */
export function peekBytes(file: InputFile): Uint8Array {
  file.peeked ??= { bytes: readBytes(file, new Reporter()) };
  return file.peeked.bytes ?? new Uint8Array();
}

export function peekText(file: InputFile): string {
  const text = file.peeked?.text ?? decodeText(peekBytes(file));
  file.peeked = { ...file.peeked, text };
  return text;
}

export function readSource(file: InputFile, reporter: Reporter): SourceFile | undefined {
  const bytes = readBytes(file, reporter);
  return bytes && decodeSource(file.name, bytes, reporter, file.encoding);
}

export function reportUnreadable(file: string, cause: string, reporter: Reporter): void {
  reporter.error({ code: 'unreadable-file', at: { file }, message: `Cannot read this: ${cause}.` });
}

export function isExistingFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The names in a folder, in a fixed order. The list is empty if the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort(compareExactly);
  } catch {
    return [];
  }
}

import { gunzipSync } from 'node:zlib';
import { Reporter } from '../../diagnostics/reporter.js';
import { compareExactly } from '../../java/names.js';
import { type InputFile, isClutter, MAX_TEXT_BYTES, peekBytes, readBytes } from '../input-files.js';
import { filesInTar } from './tar.js';
import { isZip, reportUnreadableArchive, ZipArchive } from './zip-archive.js';

const PACKED_NAME = /\.(zip|jar|gz|tgz)$/i;
export const GZIP_ENDING = /\.t?gz$/i;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isPacked(file: InputFile): boolean {
  return PACKED_NAME.test(file.path) || (file.isNamed && (isZip(peekBytes(file)) || isGzip(peekBytes(file))));
}

/**
 * Unpacks the wanted files of a zip, a jar, a gzip file or a gzipped tar into memory. Returns undefined after reporting
 * a damaged archive.
 */
export function unpack(
  archive: InputFile,
  isWanted: (file: InputFile) => boolean,
  reporter: Reporter,
): InputFile[] | undefined {
  const bytes = readBytes(archive, reporter);
  if (!bytes) return undefined;
  if (isGzip(bytes) || GZIP_ENDING.test(archive.path)) return gunzip(archive, bytes, isWanted, reporter);
  const zip = ZipArchive.open(archive.name, bytes, reporter);
  return zip && readWanted(archive, zip.names(), (path) => zip.read(path, reporter), isWanted);
}

/** All files of an archive, without their contents. */
export function entriesIn(archive: InputFile): InputFile[] {
  const entries: InputFile[] = [];
  const note = (file: InputFile): boolean => {
    entries.push(file);
    return false;
  };
  unpack(archive, note, new Reporter());
  return entries;
}

function gunzip(
  archive: InputFile,
  packed: Uint8Array,
  isWanted: (file: InputFile) => boolean,
  reporter: Reporter,
): InputFile[] | undefined {
  const inner = { ...archive, path: archive.path.replace(GZIP_ENDING, ''), archive };
  if (!isWanted(inner) && !/\.tar$/i.test(inner.path)) return [];
  try {
    // A browser may have unpacked it already, and kept the name.
    const bytes = isGzip(packed) ? gunzipSync(packed, { maxOutputLength: MAX_TEXT_BYTES }) : Buffer.from(packed);
    if (bytes.toString('latin1', 257, 262) !== 'ustar') return [withContent(inner, bytes)];
    const contents = filesInTar(bytes);
    return readWanted(archive, [...contents.keys()], (path) => Buffer.from(contents.get(path) ?? []), isWanted);
  } catch (error) {
    const cause =
      error instanceof RangeError && 'code' in error && error.code === 'ERR_BUFFER_TOO_LARGE'
        ? `it unpacks to more than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB`
        : 'it is damaged or cut off';
    reportUnreadableArchive(archive.name, cause, reporter);
    return undefined;
  }
}

/**
 * Reads the wanted files, or returns undefined if one cannot be read. If one folder holds all files, as in GitHub's
 * downloads, it is left out of each file's `path`.
 */
function readWanted(
  archive: InputFile,
  paths: readonly string[],
  read: (path: string) => Buffer | undefined,
  isWanted: (file: InputFile) => boolean,
): InputFile[] | undefined {
  const kept = paths.filter((path) => !path.split('/').some(isClutter)).sort(compareExactly);
  const [top = ''] = /^[^/]+\//.exec(kept[0] ?? '') ?? [];
  const start = kept.every((path) => path.startsWith(top)) ? top.length : 0;
  const files: InputFile[] = [];
  for (const path of kept) {
    const file = {
      path: path.slice(start),
      absolutePath: `${archive.absolutePath}!/${path}`,
      name: `${archive.name}!/${path}`,
      isNamed: false,
      stamp: archive.stamp,
      archive,
    };
    if (!isWanted(file)) continue;
    const content = read(path);
    if (!content) return undefined;
    files.push(withContent(file, content));
  }
  return files;
}

function withContent(file: InputFile, bytes: Buffer): InputFile {
  return { ...file, size: bytes.length, peeked: { bytes } };
}

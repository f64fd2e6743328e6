import zlib from 'node:zlib';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { MAX_TEXT_BYTES, reportUnreadable } from '../input-files.js';
import { describeError } from '../system-error.js';
import { decodeEntryName, type EntryName } from './zip-names.js';

const MAX_UNPACKED_BYTES = 2 ** 30;
export const MAX_JAR_DEPTH = 8;
export const TOO_LARGE = `it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`;

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const ZIP64_LOCATOR = 0x07064b50;
const DAMAGED = 'it is damaged';
/** In a 32-bit field, this value means that the real one is in the zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const EXTRA_FIELD = { zip64: 1, unicodeName: 0x7075 };

export interface ZipEntry extends EntryName {
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/**
 * Adds up the sizes that an archive and those inside it state, so that nesting does not multiply the limit. No entry is
 * unpacked beyond its stated size.
 */
class UnpackedTotal {
  private readonly counted = new Set<string>();
  private bytes = 0;

  constructor(readonly outermost: string) {}

  add(file: string, entries: readonly ZipEntry[]): void {
    if (this.counted.has(file)) return;
    this.counted.add(file);
    // Entries can share their packed data, which then costs time for each of them even if it unpacks to nothing.
    for (const { size, packedSize } of entries) this.bytes += Math.max(size, packedSize);
  }

  get isPastLimit(): boolean {
    return this.bytes > MAX_UNPACKED_BYTES;
  }
}

/** A zip whose entries are unpacked one by one, so that a large jar costs only what is read from it. */
export class ZipArchive {
  /** If a name occurs twice, the last entry wins, as in Java. */
  private readonly byName: ReadonlyMap<string, ZipEntry>;

  private constructor(
    /** Names the archive in messages. */
    readonly file: string,
    private readonly bytes: Buffer,
    /** All entries in the archive's order, including folders and repeated names. */
    readonly entries: readonly ZipEntry[],
    private readonly total: UnpackedTotal,
  ) {
    this.byName = new Map(entries.map((entry) => [entry.name, entry]));
  }

  /** Whatever stands before the zip, such as the header of a jmod, is skipped. */
  static open(
    file: string,
    content: Uint8Array,
    reporter: Reporter,
    total = new UnpackedTotal(file),
  ): ZipArchive | undefined {
    try {
      return ZipArchive.parse(file, content, total);
    } catch (error) {
      reportUnreadableArchive(total.isPastLimit ? total.outermost : file, causeOf(error), reporter);
      return undefined;
    }
  }

  /** Why the archive, or one of the chosen entries, cannot be read. */
  static faultIn(content: Uint8Array, isChosen: (name: string) => boolean): string | undefined {
    try {
      const archive = ZipArchive.parse('', content, new UnpackedTotal(''));
      for (const entry of archive.byName.values()) if (isChosen(entry.name)) archive.unpack(entry);
      return undefined;
    } catch (error) {
      return causeOf(error);
    }
  }

  private static parse(file: string, content: Uint8Array, total: UnpackedTotal): ZipArchive {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    const entries = readDirectory(bytes);
    total.add(file, entries);
    if (total.isPastLimit) throw new Error(TOO_LARGE);
    return new ZipArchive(file, bytes, entries, total);
  }

  /** Whether the archives inside this one have taken it past the limit. That has been reported. */
  get isPastLimit(): boolean {
    return this.total.isPastLimit;
  }

  names(): string[] {
    return [...this.byName.keys()].filter((name) => !name.endsWith('/'));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Reads an entry as an input, to which the limit of a single file applies. */
  read(name: string, reporter: Reporter): Buffer | undefined {
    const entry = this.byName.get(name);
    if (!entry || entry.size <= MAX_TEXT_BYTES) return entry && this.readEntry(entry, reporter);
    reportUnreadable(
      `${this.file}!/${name}`,
      `it is larger than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB`,
      reporter,
    );
    return undefined;
  }

  openNested(name: string, reporter: Reporter): ZipArchive | undefined {
    const entry = this.isPastLimit ? undefined : this.byName.get(name);
    const content = entry && this.readEntry(entry, reporter);
    return content && ZipArchive.open(`${this.file}!/${name}`, content, reporter, this.total);
  }

  readEntry(entry: ZipEntry, reporter: Reporter): Buffer | undefined {
    try {
      return this.unpack(entry);
    } catch (error) {
      const message = `Cannot read the entry ${quoted(entry.name)} of this archive: ${causeOf(error)}.`;
      reporter.error({ code: 'unreadable-archive', at: { file: this.file }, message });
      return undefined;
    }
  }

  private unpack({ method, checksum, size, packedSize, offset }: ZipEntry): Buffer {
    const { bytes } = this;
    if (method !== 0 && method !== 8) throw new Error(`it is packed by method ${method}, which jars do not use`);
    if (bytes.readUInt32LE(offset) !== LOCAL_HEADER) throw new Error(DAMAGED);
    const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const options = { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) };
    const content = method === 0 ? packed : zlib.inflateRawSync(packed, options);
    // Node has crc32 only from 20.15 on. Before that, the checksum is not checked.
    if (content.length !== size || (zlib.crc32?.(content) ?? checksum) !== checksum) throw new Error(DAMAGED);
    return content;
  }
}

export function reportUnreadableArchive(file: string, cause: string, reporter: Reporter): void {
  reporter.error({ code: 'unreadable-archive', at: { file }, message: `Cannot read this archive: ${cause}.` });
}

function causeOf(error: unknown): string {
  // A buffer throws this for an offset past its end.
  return error instanceof RangeError ? DAMAGED : describeError(error);
}

function readDirectory(bytes: Buffer): ZipEntry[] {
  let end = bytes.lastIndexOf(END_RECORD);
  if (end < 0) throw new Error('it is cut off, or is no zip file');
  let size = bytes.readUInt32LE(end + 12);
  let offset = bytes.readUInt32LE(end + 16);
  if (end >= 76 && bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    end -= 76;
    size = Number(bytes.readBigUInt64LE(end + 40));
    offset = Number(bytes.readBigUInt64LE(end + 48));
  }
  // Offsets count from the start of the zip, and other data may come before that.
  const shift = end - size - offset;
  const entries: ZipEntry[] = [];
  for (let at = end - size; at < end; ) {
    if (bytes.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new Error(DAMAGED);
    const extraStart = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = extraStart + bytes.readUInt16LE(at + 30);
    const extra = bytes.subarray(extraStart, extraEnd);
    const { name, rawName } = decodeEntryName(
      bytes.subarray(at + 46, extraStart),
      extraField(extra, EXTRA_FIELD.unicodeName),
    );
    const entry = {
      name,
      rawName,
      method: bytes.readUInt16LE(at + 10),
      checksum: bytes.readUInt32LE(at + 16),
      size: bytes.readUInt32LE(at + 24),
      packedSize: bytes.readUInt32LE(at + 20),
      offset: bytes.readUInt32LE(at + 42),
    };
    const wide = (['size', 'packedSize', 'offset'] as const).filter((key) => entry[key] === IN_ZIP64);
    for (const [index, key] of wide.entries()) entry[key] = zip64Value(extra, index);
    entry.offset += shift;
    entries.push(entry);
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return entries;
}

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}

function zip64Value(extra: Buffer, index: number): number {
  const field = extraField(extra, EXTRA_FIELD.zip64);
  if (!field) throw new Error(DAMAGED);
  return Number(field.readBigUInt64LE(index * 8));
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
}

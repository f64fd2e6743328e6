import { closeSync, openSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const VERSION = { plain: 20, zip64: 45 };
const UTF8_NAMES = 0x800;
const DEFLATED = 8;
/** 1 February 1980 at midnight, as Gradle dates the entries of a reproducible jar. */
const FIXED_DATE = (2 << 5) | 1;
const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;

export const MANIFEST = { path: 'META-INF/MANIFEST.MF', text: 'Manifest-Version: 1.0\r\nCreated-By: docgen\r\n\r\n' };

/**
 * Compresses an entry's content. It uses gzip, whose stream has all that zip needs: after a header of 10 bytes come the
 * deflated data, the CRC and the size.
 */
export function pack(content: string | Uint8Array): Buffer {
  return gzipSync(content, { level: 3 });
}

/**
 * Streams a zip file, with fixed times and in the order given. It is written here because fflate cannot write zip64,
 * and yazl takes quadratic time in the number of entries.
 */
export class JarWriter {
  private readonly directory: Buffer[] = [];
  private offset = 0;

  constructor(private readonly sink: (bytes: Buffer) => void) {}

  /** A path given as bytes is written unchanged, for a name whose code page is unknown. */
  add(path: string | Uint8Array, content: string | Uint8Array): void {
    this.addPacked(path, pack(content));
  }

  addPacked(path: string | Uint8Array, gzip: Buffer): void {
    const data = gzip.subarray(10, -8);
    const name = Buffer.from(path);
    const needsZip64 = this.offset >= MAX_32;
    const local = Buffer.allocUnsafe(30).fill(0);
    local.writeUInt32LE(0x04034b50, 0);
    local.writeUInt16LE(needsZip64 ? VERSION.zip64 : VERSION.plain, 4);
    local.writeUInt16LE(typeof path === 'string' ? UTF8_NAMES : 0, 6);
    local.writeUInt16LE(DEFLATED, 8);
    local.writeUInt16LE(FIXED_DATE, 12);
    local.writeUInt32LE(gzip.readUInt32LE(gzip.length - 8), 14);
    local.writeUInt32LE(data.length, 18);
    local.writeUInt32LE(gzip.readUInt32LE(gzip.length - 4), 22);
    local.writeUInt16LE(name.length, 26);

    const extra = needsZip64 ? [fields([2, 1], [2, 8], [8, this.offset])] : [];
    const central = Buffer.allocUnsafe(46).fill(0);
    central.writeUInt32LE(0x02014b50, 0);
    central.writeUInt16LE(VERSION.zip64, 4);
    local.copy(central, 6, 4, 28);
    central.writeUInt16LE(extra[0]?.length ?? 0, 30);
    central.writeUInt32LE(Math.min(this.offset, MAX_32), 42);
    this.directory.push(Buffer.concat([central, name, ...extra]));
    this.write(Buffer.concat([local, name, data]));
  }

  /** Writes the central directory, which ends the archive. */
  finish(): void {
    const count = this.directory.length;
    const start = this.offset;
    this.write(Buffer.concat(this.directory));
    const end = this.offset;
    const size = end - start;
    if (count >= MAX_16 || end >= MAX_32) {
      this.write(fields([4, 0x06064b50], [8, 44], [2, VERSION.zip64], [2, VERSION.zip64], [4, 0], [4, 0]));
      this.write(fields([8, count], [8, count], [8, size], [8, start]));
      this.write(fields([4, 0x07064b50], [4, 0], [8, end], [4, 1]));
    }
    const shortCount = Math.min(count, MAX_16);
    this.write(fields([4, 0x06054b50], [4, 0], [2, shortCount], [2, shortCount]));
    this.write(fields([4, Math.min(size, MAX_32)], [4, Math.min(start, MAX_32)], [2, 0]));
  }

  private write(bytes: Buffer): void {
    this.sink(bytes);
    this.offset += bytes.length;
  }
}

/** Writes a whole archive through `fill`, and closes the file even if `fill` throws. */
export function writeJar(file: string, fill: (jar: JarWriter) => void): void {
  const descriptor = openSync(file, 'w');
  try {
    const jar = new JarWriter((bytes) => writeFileSync(descriptor, bytes));
    fill(jar);
    jar.finish();
  } finally {
    closeSync(descriptor);
  }
}

/** A small archive, made in memory. */
export function zipOf(entries: Record<string, string | Uint8Array>): Uint8Array {
  const chunks: Buffer[] = [];
  const jar = new JarWriter((bytes) => chunks.push(bytes));
  for (const [path, content] of Object.entries(entries)) jar.add(path, content);
  jar.finish();
  return Buffer.concat(chunks);
}

/** Little-endian numbers, each with its width in bytes. */
function fields(...values: [width: 2 | 4 | 8, value: number][]): Buffer {
  const buffer = Buffer.allocUnsafe(values.reduce((sum, [width]) => sum + width, 0)).fill(0);
  let position = 0;
  for (const [width, value] of values) {
    buffer.writeUIntLE(value, position, Math.min(width, 6));
    position += width;
  }
  return buffer;
}

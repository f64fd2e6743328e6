import type { PoolConstant } from './model.js';

/** Says what is wrong with a class file, in words that can follow a colon. */
export class MalformedClass extends Error {}

const TAG = {
  text: 1,
  int: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  package: 20,
} as const;
/** The size of a constant after its tag, by tag. A text has its own length too. */
const SIZES: readonly number[] = [0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Walks the bytes of a class file. Constants are decoded only when asked for, since most serve the code alone. */
export class Cursor {
  position = 0;
  private offsets = new Uint32Array(0);
  private readonly texts: (string | undefined)[] = [];

  constructor(private readonly bytes: Buffer) {}

  /** Moves on, and returns where it stood. */
  skip(count: number): number {
    const start = this.position;
    this.position += count;
    if (this.position > this.bytes.length) throw new MalformedClass(`it is cut off after ${this.bytes.length} bytes`);
    return start;
  }

  u1(): number {
    return this.bytes.readUInt8(this.skip(1));
  }

  u2(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  list<T>(read: () => T, count = this.u2()): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  /** Calls `read` at the start of each attribute, and skips whatever it leaves. */
  attributes(read: (name: string) => void): void {
    for (let left = this.u2(); left > 0; left--) {
      const name = this.text();
      const start = this.skip(this.u4());
      const end = this.position;
      this.position = start;
      read(name);
      if (this.position > end) throw new MalformedClass(`its ${name} attribute is longer than it says`);
      this.position = end;
    }
  }

  readConstantPool(): void {
    this.offsets = new Uint32Array(this.u2());
    for (let index = 1; index < this.offsets.length; index++) {
      this.offsets[index] = this.position;
      const tag = this.u1();
      const size = SIZES[tag];
      if (!size) throw new MalformedClass(`constant ${index} is of the unknown kind ${tag}`);
      this.skip(tag === TAG.text ? this.u2() : size);
      if (size === 8) index++;
    }
  }

  text(index = this.u2()): string {
    let text = this.texts[index];
    if (text === undefined) {
      const start = this.locate(index, TAG.text) + 2;
      text = decodeModifiedUtf8(this.bytes, start, start + this.bytes.readUInt16BE(start - 2));
      this.texts[index] = text;
    }
    return text;
  }

  optionalText(index = this.u2()): string | undefined {
    return index === 0 ? undefined : this.text(index);
  }

  className(index = this.u2()): string {
    return this.text(this.bytes.readUInt16BE(this.locate(index, TAG.class)));
  }

  optionalClassName(index = this.u2()): string | undefined {
    return index === 0 ? undefined : this.className(index);
  }

  methodRef(index = this.u2()): { name: string; descriptor: string } {
    const tag = this.bytes[this.offsets[index] ?? 0] === TAG.method ? TAG.method : TAG.interfaceMethod;
    const pair = this.locate(this.bytes.readUInt16BE(this.locate(index, tag) + 2), TAG.nameAndType);
    return { name: this.text(this.bytes.readUInt16BE(pair)), descriptor: this.text(this.bytes.readUInt16BE(pair + 2)) };
  }

  packageName(): string {
    return this.text(this.bytes.readUInt16BE(this.locate(this.u2(), TAG.package)));
  }

  constant(index = this.u2()): PoolConstant {
    const { bytes } = this;
    const offset = this.offsets[index] ?? 0;
    const tag = bytes[offset];
    if (tag === TAG.int) return bytes.readInt32BE(offset + 1);
    if (tag === TAG.float) return bytes.readFloatBE(offset + 1);
    if (tag === TAG.long) return bytes.readBigInt64BE(offset + 1);
    if (tag === TAG.double) return bytes.readDoubleBE(offset + 1);
    return this.text(bytes.readUInt16BE(this.locate(index, TAG.string)));
  }

  private locate(index: number, tag: number): number {
    const offset = this.offsets[index];
    if (!offset || this.bytes[offset] !== tag) throw new MalformedClass(`its reference to constant ${index} is wrong`);
    return offset + 1;
  }
}

/** The JVM's UTF-8 writes each half of a surrogate pair on its own, and NUL as two bytes. */
function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  let position = start;
  while (position < end && (bytes[position] ?? 0) < 0x80) position++;
  let text = bytes.toString('latin1', start, position);
  const next = (): number => bytes[position++] ?? 0;
  while (position < end) {
    let code = next();
    if (code >= 0xe0) code = ((code & 0xf) << 12) | ((next() & 0x3f) << 6) | (next() & 0x3f);
    else if (code >= 0x80) code = ((code & 0x1f) << 6) | (next() & 0x3f);
    text += String.fromCharCode(code);
  }
  return text;
}

import type { PoolConstant } from './model.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';

/** Says what is wrong with a class file, in words that can follow a colon. */
export class MalformedClass extends Error {}

export const TAG = {
  text: 1,
  int: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  handle: 15,
  methodType: 16,
  dynamic: 17,
  callSite: 18,
  module: 19,
  package: 20,
} as const;
/** The size in bytes of a constant after its tag, by tag. For a text, this is only the size of its length field. */
const SIZES: readonly number[] = [0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export interface NameAndType {
  name: string;
  descriptor: string;
}

/** A reference to a field or method, as code has it. `owner` may inherit the member instead of declaring it. */
export interface MemberReference extends NameAndType {
  owner: string;
}

/** Reads the bytes of a class file in order. Constants are decoded lazily, since most are used only by the code. */
export class Cursor {
  readonly bytes: Buffer;
  position = 0;
  /** Where the constant pool ends, and where a new cursor stands. */
  readonly poolEnd: number;
  private readonly offsets: number[] = [0];
  private readonly texts: (string | undefined)[];

  constructor(content: Uint8Array) {
    this.bytes = Buffer.isBuffer(content) ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
    this.skip(8);
    for (const count = this.u2(); this.offsets.length < count; ) this.skipConstant();
    this.poolEnd = this.position;
    this.texts = new Array(this.offsets.length);
  }

  /** One more than the highest index in the constant pool. */
  get poolSize(): number {
    return this.offsets.length;
  }

  /** Moves forward by `count` bytes, and returns the previous position. */
  skip(count: number): number {
    const start = this.position;
    this.position += count;
    if (this.position > this.bytes.length) throw new MalformedClass(`it is cut off after ${this.bytes.length} bytes`);
    return start;
  }

  u1(): number {
    return this.bytes[this.skip(1)] ?? 0;
  }

  u2(): number {
    return this.u2At(this.skip(2));
  }

  u2At(offset: number): number {
    return ((this.bytes[offset] ?? 0) << 8) | (this.bytes[offset + 1] ?? 0);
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
  attributes(read: (name: string, end: number) => void): void {
    for (let left = this.u2(); left > 0; left--) {
      const name = this.text();
      const start = this.skip(this.u4());
      const end = this.position;
      this.position = start;
      read(name, end);
      if (this.position > end) throw new MalformedClass(`its ${name} attribute is longer than it says`);
      this.position = end;
    }
  }

  private skipConstant(): void {
    this.offsets.push(this.position);
    const tag = this.u1();
    const size = SIZES[tag];
    if (!size) throw new MalformedClass(`constant ${this.offsets.length - 1} is of the unknown kind ${tag}`);
    this.skip(tag === TAG.text ? this.u2() : size);
    if (size === 8) this.offsets.push(0);
  }

  /** The tag of the constant at this index, or 0 if there is none. */
  tagOf(index: number): number {
    const offset = this.offsets[index];
    return offset ? (this.bytes[offset] ?? 0) : 0;
  }

  indicesOf(tag: number): number[] {
    const indices: number[] = [];
    for (let index = 1; index < this.offsets.length; index++) if (this.tagOf(index) === tag) indices.push(index);
    return indices;
  }

  text(index = this.u2()): string {
    let text = this.texts[index];
    if (text === undefined) {
      const start = this.locate(index, TAG.text) + 2;
      text = decodeModifiedUtf8(this.bytes, start, start + this.u2At(start - 2));
      this.texts[index] = text;
    }
    return text;
  }

  optionalText(index = this.u2()): string | undefined {
    return index === 0 ? undefined : this.text(index);
  }

  className(index = this.u2()): string {
    return this.text(this.u2At(this.locate(index, TAG.class)));
  }

  optionalClassName(index = this.u2()): string | undefined {
    return index === 0 ? undefined : this.className(index);
  }

  memberRef(index = this.u2()): MemberReference {
    const tag = this.tagOf(index);
    const start = this.locate(index, tag === TAG.field || tag === TAG.method ? tag : TAG.interfaceMethod);
    const { name, descriptor } = this.nameAndType(this.u2At(start + 2));
    return { owner: this.className(this.u2At(start)), name, descriptor };
  }

  /** The member that a method handle stands for. */
  handle(index: number): MemberReference {
    return this.memberRef(this.u2At(this.locate(index, TAG.handle) + 1));
  }

  nameAndType(index: number): NameAndType {
    const start = this.locate(index, TAG.nameAndType);
    return { name: this.text(this.u2At(start)), descriptor: this.text(this.u2At(start + 2)) };
  }

  methodType(index: number): string {
    return this.text(this.u2At(this.locate(index, TAG.methodType)));
  }

  literal(index: number): string {
    return this.text(this.u2At(this.locate(index, TAG.string)));
  }

  packageName(): string {
    return this.text(this.u2At(this.locate(this.u2(), TAG.package)));
  }

  constant(index = this.u2()): PoolConstant {
    const { bytes } = this;
    const offset = this.offsets[index] ?? 0;
    const tag = bytes[offset];
    if (tag === TAG.int) return bytes.readInt32BE(offset + 1);
    if (tag === TAG.float) return bytes.readFloatBE(offset + 1);
    if (tag === TAG.long) return bytes.readBigInt64BE(offset + 1);
    if (tag === TAG.double) return bytes.readDoubleBE(offset + 1);
    return this.literal(index);
  }

  /** Where a constant of this kind starts, after its tag. */
  locate(index: number, tag: number): number {
    const offset = this.offsets[index];
    if (!offset || this.bytes[offset] !== tag) throw new MalformedClass(`its reference to constant ${index} is wrong`);
    return offset + 1;
  }
}

import { Cursor, type NameAndType, TAG } from '../cursor.js';
import { encodeModifiedUtf8 } from '../modified-utf8.js';
import { UnfitNames } from './names.js';

const MAX_U2 = 0xffff;

/** Bytes that are put together stand in a string, one character for each. */
export function u2(...values: number[]): string {
  let bytes = '';
  for (const value of values) bytes += String.fromCharCode(value >> 8, value & 0xff);
  return bytes;
}

export function u4(value: number): string {
  return u2(value >>> 16, value & MAX_U2);
}

/**
 * Edits a copy of a class file, while its cursor reads the original. Code names constants by their index, so all keep
 * theirs, except for texts and names-and-types. One of those may serve several uses that now differ: the first use
 * gets its place, and the others get new ones. So each use of either kind has to be set, changed or not.
 */
export class ClassEditor {
  readonly cursor: Cursor;
  private readonly copy: Buffer;
  private readonly splices: { start: number; end: number; bytes: string }[] = [];
  private isChanged = false;
  private readonly texts = new Map<string, number>();
  private readonly pairs = new Map<number, number>();
  /** The old constants that a use has had, and those that one has taken. */
  private readonly used: Uint8Array;
  private readonly taken: Uint8Array;
  /** The new text in the place of each old one. */
  private readonly claims: (string | undefined)[];
  private readonly added: string[] = [];

  /** With `keepsPool`, no old text changes. That is for a class with an attribute whose uses nobody knows. */
  constructor(
    bytes: Uint8Array,
    readonly keepsPool: boolean,
  ) {
    this.cursor = new Cursor(bytes);
    this.copy = Buffer.from(bytes);
    const { poolSize } = this.cursor;
    this.used = new Uint8Array(poolSize);
    this.taken = new Uint8Array(poolSize);
    this.claims = new Array(poolSize);
    if (keepsPool) this.takeAll();
  }

  /** Reads the index of a text, sets what `rename` makes of it, and returns the old text. */
  renameText(rename: (text: string) => string, offset = this.cursor.skip(2)): string {
    const old = this.cursor.text(this.cursor.u2At(offset));
    this.setText(offset, rename(old));
    return old;
  }

  keepText(offset = this.cursor.skip(2)): string {
    return this.renameText((text) => text, offset);
  }

  /** The index of a text stands at the offset. */
  setText(offset: number, text: string): void {
    this.setU2(offset, this.indexOfText(text, this.cursor.u2At(offset)));
  }

  /** The index of a name-and-type stands at the offset. */
  setPair(offset: number, { name, descriptor }: NameAndType): void {
    const { cursor } = this;
    const old = cursor.u2At(offset);
    const start = cursor.locate(old, TAG.nameAndType);
    const first = this.indexOfText(name, cursor.u2At(start));
    const second = this.indexOfText(descriptor, cursor.u2At(start + 2));
    const key = (first << 16) | second;
    this.used[old] = 1;
    let index = this.pairs.get(key);
    if (index === undefined) {
      index = this.taken[old] ? this.add(TAG.nameAndType, u2(first, second)) : old;
      this.taken[old] = 1;
      this.pairs.set(key, index);
      if (index === old) this.copy.writeInt32BE(key, start);
    }
    this.setU2(offset, index);
  }

  /** `old` is the index that the use has had, if it is not a new one. */
  indexOfText(text: string, old = 0): number {
    // Most uses of a text want what the first one got.
    if (old > 0 && this.claims[old] === text) return old;
    if (old > 0) {
      this.used[old] = 1;
      if (this.cursor.text(old) !== text) this.isChanged = true;
    }
    let index = this.texts.get(text);
    if (index === undefined) {
      index = old === 0 || this.taken[old] ? this.add(TAG.text, textEntry(text)) : old;
      this.taken[old] = 1;
      this.texts.set(text, index);
      if (index === old) this.claims[old] = text;
    }
    return index;
  }

  /** A new constant. */
  add(tag: number, bytes: string): number {
    const index = this.cursor.poolSize + this.added.length;
    if (index >= MAX_U2) throw new UnfitNames('it would have more constants than a class file can hold');
    this.added.push(String.fromCharCode(tag) + bytes);
    return index;
  }

  setU2(offset: number, value: number): void {
    this.copy[offset] = value >> 8;
    this.copy[offset + 1] = value;
  }

  /** Adds to the count of four bytes at the offset. */
  grow(offset: number, by: number): void {
    this.copy.writeUInt32BE(this.copy.readUInt32BE(offset) + by, offset);
  }

  /** Returns by how much the file grows. Insertions at one place stand in their order. */
  replace(start: number, end: number, bytes: string): number {
    if (bytes === this.cursor.bytes.toString('latin1', start, end)) return 0;
    this.isChanged = true;
    this.splices.push({ start, end, bytes });
    return bytes.length - (end - start);
  }

  /** Nothing if no name has changed. */
  result(): Buffer | undefined {
    if (!this.isChanged) return undefined;
    const { cursor } = this;
    let size = cursor.poolSize;
    while (this.added.length === 0 && this.isLeftOver(size - 1)) size--;
    this.setU2(8, size + this.added.length);

    const bytes = this.copy.toString('latin1');
    let result = '';
    let position = 0;
    const splice = (start: number, end: number, text: string): void => {
      result += bytes.slice(position, start) + text;
      position = end;
    };
    for (let index = 1; index < cursor.poolSize; index++) {
      const text = this.isLeftOver(index) ? '' : this.claims[index];
      if (text === undefined || (this.taken[index] && text === cursor.text(index))) continue;
      const tag = cursor.tagOf(index);
      const start = cursor.locate(index, tag);
      const end = start + (tag === TAG.text ? 2 + cursor.u2At(start) : 4);
      splice(start - 1, end, index < size ? String.fromCharCode(TAG.text) + textEntry(text) : '');
    }
    splice(cursor.poolEnd, cursor.poolEnd, this.added.join(''));
    for (const { start, end, bytes } of this.splices.sort((a, b) => a.start - b.start)) splice(start, end, bytes);
    return Buffer.from(result + bytes.slice(position), 'latin1');
  }

  /** A name-and-type that nothing has used may point to texts that mean something else now. */
  private isLeftOver(index: number): boolean {
    return !this.taken[index] && (this.used[index] === 1 || this.cursor.tagOf(index) === TAG.nameAndType);
  }

  private takeAll(): void {
    const { cursor } = this;
    this.taken.fill(1);
    for (const index of cursor.indicesOf(TAG.text)) this.texts.set(cursor.text(index), index);
    for (const index of cursor.indicesOf(TAG.nameAndType))
      this.pairs.set(cursor.bytes.readInt32BE(cursor.locate(index, TAG.nameAndType)), index);
  }
}

function textEntry(text: string): string {
  const bytes = encodeModifiedUtf8(text);
  if (bytes.length > MAX_U2) throw new UnfitNames('a name or signature would be longer than a class file can hold');
  return String.fromCharCode(bytes.length >> 8, bytes.length & 0xff) + bytes;
}

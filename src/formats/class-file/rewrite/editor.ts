import { Cursor, type NameAndType, TAG } from '../cursor.js';
import { encodeModifiedUtf8 } from '../modified-utf8.js';
import { UnfitNames } from './names.js';

const MAX_U2 = 0xffff;

/** Encodes two-byte values. New bytes are built as strings with one character for each byte, which are easy to join. */
export function u2(...values: number[]): string {
  let bytes = '';
  for (const value of values) bytes += String.fromCharCode(value >> 8, value & 0xff);
  return bytes;
}

export function u4(value: number): string {
  return u2(value >>> 16, value & MAX_U2);
}

/**
 * Edits a copy of a class file, while its cursor reads the original. Code refers to constants by index, so all
 * constants keep their index, except for texts and name-and-type pairs. One of those may be shared by several uses that
 * now need different values: the first use takes over the old entry, and the others get new entries. So every use of a
 * text or a pair must be set, even if it does not change.
 */
export class ClassEditor {
  readonly cursor: Cursor;
  private readonly copy: Buffer;
  private readonly splices: { start: number; end: number; bytes: string }[] = [];
  private isChanged = false;
  private readonly texts = new Map<string, number>();
  private readonly pairs = new Map<number, number>();
  /** By index: whether any use pointed to the old constant, and whether a use has taken over its entry. */
  private readonly used: Uint8Array;
  private readonly taken: Uint8Array;
  /** By index: the text that replaces the old one. */
  private readonly newTexts: (string | undefined)[];
  private readonly added: string[] = [];

  /**
   * With `keepsPool`, old texts stay and new ones are appended. That is for a class with an unknown attribute, which
   * may point to any text.
   */
  constructor(
    bytes: Uint8Array,
    readonly keepsPool: boolean,
  ) {
    this.cursor = new Cursor(bytes);
    this.copy = Buffer.from(bytes);
    const { poolSize } = this.cursor;
    this.used = new Uint8Array(poolSize);
    this.taken = new Uint8Array(poolSize);
    this.newTexts = new Array(poolSize);
    if (keepsPool) this.takeAll();
  }

  /** Renames the text whose index is stored at `offset`, and returns the old text. */
  renameText(rename: (text: string) => string, offset = this.cursor.skip(2)): string {
    const old = this.cursor.text(this.cursor.u2At(offset));
    this.setText(offset, rename(old));
    return old;
  }

  /** Makes the index that is stored at `offset` point to this text. */
  setText(offset: number, text: string): void {
    this.setU2(offset, this.indexOfText(text, this.cursor.u2At(offset)));
  }

  /** Makes the index that is stored at `offset` point to this name-and-type pair. */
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

  /** Finds or makes the constant for a text. `old` is the index that the use had before, or 0 for a new use. */
  indexOfText(text: string, old = 0): number {
    // This is a shortcut for the common case that all uses of a text get the same new text.
    if (old > 0 && this.newTexts[old] === text) return old;
    if (old > 0) {
      this.used[old] = 1;
      if (this.cursor.text(old) !== text) this.isChanged = true;
    }
    let index = this.texts.get(text);
    if (index === undefined) {
      index = old === 0 || this.taken[old] ? this.add(TAG.text, textEntry(text)) : old;
      this.taken[old] = 1;
      this.texts.set(text, index);
      if (index === old) this.newTexts[old] = text;
    }
    return index;
  }

  /** Appends a constant to the pool, and returns its index. */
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

  /** Adds `by` to the four-byte length that is stored at `offset`. */
  grow(offset: number, by: number): void {
    this.copy.writeUInt32BE(this.copy.readUInt32BE(offset) + by, offset);
  }

  /**
   * Replaces a range of bytes, and returns by how many bytes the file grows. Insertions at one offset keep their order.
   */
  replace(start: number, end: number, bytes: string): number {
    if (bytes === this.cursor.bytes.toString('latin1', start, end)) return 0;
    this.isChanged = true;
    this.splices.push({ start, end, bytes });
    return bytes.length - (end - start);
  }

  /** The edited class file, or undefined if no name has changed. */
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
      const text = this.isLeftOver(index) ? '' : this.newTexts[index];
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

  /**
   * Whether an old constant is no longer needed. An unused name-and-type pair counts too, because its texts may have
   * changed.
   */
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
  return u2(bytes.length) + bytes;
}

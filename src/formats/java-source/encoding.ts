import { isUtf8 } from 'node:buffer';
import { hasByteOrderMark } from '../../io/decode.js';
import { withUnicodeEscapes } from '../../java/literals.js';

/**
 * A source is written back after editing, so decoding must keep everything, including a byte order mark and line ends.
 */
export interface SourceText {
  text: string;
  /** Escapes the characters of a new text that this encoding may not have. */
  escapeText(text: string): string;
  encode(text: string): Uint8Array;
}

/**
 * A placeholder for the byte 0xA0. Many code pages have a letter there, while Latin-1's no-break space would be
 * trimmed.
 */
const BYTE_A0 = '\uf8a0';

export function decodeExactly(bytes: Uint8Array, named?: string): SourceText {
  const inCodePage = named === undefined || hasByteOrderMark(bytes) ? undefined : decodeCodePage(bytes, named);
  if (inCodePage) return inCodePage;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const byteOrderMark = bytes.length % 2 === 0 ? buffer.toString('hex', 0, 2) : '';
  if (byteOrderMark === 'feff') {
    const text = Buffer.from(buffer).swap16().toString('utf16le');
    return { text, escapeText: String, encode: (edited) => Buffer.from(edited, 'utf16le').swap16() };
  }
  if (byteOrderMark === 'fffe' || isUtf8(bytes)) {
    const encoding = byteOrderMark === 'fffe' ? 'utf16le' : 'utf8';
    return { text: buffer.toString(encoding), escapeText: String, encode: (edited) => Buffer.from(edited, encoding) };
  }
  // The code page is not known. Latin-1 keeps its bytes, and only ASCII is sure to mean the same in it.
  return {
    text: buffer.toString('latin1').replaceAll('\xa0', BYTE_A0),
    escapeText: withUnicodeEscapes,
    encode: (edited) =>
      Buffer.from(edited.replaceAll(BYTE_A0, '\xa0').replace(/[\u0100-\uffff]+/g, withUnicodeEscapes), 'latin1'),
  };
}

/**
 * Node can only decode a code page, so this notes the bytes of each character that the file has, and encodes with
 * those. Returns undefined if that would not give the same bytes back.
 */
function decodeCodePage(bytes: Uint8Array, encoding: string): SourceText | undefined {
  if (encoding.startsWith('utf-')) return undefined;
  const original = Buffer.from(bytes).toString('latin1');
  const decoder = new TextDecoder(encoding);
  const spellings = new Map<string, string>();
  // The second byte of a character may be an ASCII one, so each run of other bytes takes the next byte along.
  const text = original.replace(/(?:[\x80-\xff][^\x80-\xff]?)+/g, (run) => {
    let decoded = '';
    let pending = '';
    for (const byte of run) {
      const char = decoder.decode(Buffer.from(byte, 'latin1'), { stream: true });
      pending += byte;
      if (char === '') continue;
      spellings.set(char, pending);
      decoded += char;
      pending = '';
    }
    return decoded;
  });
  const spell = (edited: string): string =>
    edited.replace(/\P{ASCII}/gu, (char) => spellings.get(char) ?? withUnicodeEscapes(char));
  const encode = (edited: string): Uint8Array => Buffer.from(spell(edited), 'latin1');
  return spell(text) === original ? { text, escapeText: withUnicodeEscapes, encode } : undefined;
}

import { isUtf8 } from 'node:buffer';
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

export function decodeExactly(bytes: Uint8Array): SourceText {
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

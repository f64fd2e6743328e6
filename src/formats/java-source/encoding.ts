import { isUtf8 } from 'node:buffer';

/** Unlike docgen's other inputs, a source is written back, so decoding must lose nothing: no mark and no line end. */
export interface SourceText {
  text: string;
  /** Makes a new text safe for this encoding. */
  escapeText(text: string): string;
  encode(text: string): Uint8Array;
}

export function decodeExactly(bytes: Uint8Array): SourceText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = bytes.length % 2 === 0 ? buffer.toString('hex', 0, 2) : '';
  if (mark === 'feff') {
    const text = Buffer.from(buffer).swap16().toString('utf16le');
    return { text, escapeText: String, encode: (edited) => Buffer.from(edited, 'utf16le').swap16() };
  }
  if (mark === 'fffe' || isUtf8(bytes)) {
    const encoding = mark === 'fffe' ? 'utf16le' : 'utf8';
    return { text: buffer.toString(encoding), escapeText: String, encode: (edited) => Buffer.from(edited, encoding) };
  }
  // Any other encoding is taken for Windows-1252, as elsewhere. Latin-1 keeps its bytes and shares its letters.
  const text = buffer.toString('latin1');
  return { text, escapeText: escapeBeyondLatin1, encode: (edited) => Buffer.from(edited, 'latin1') };
}

function escapeBeyondLatin1(text: string): string {
  return text.replace(/[\u0100-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const latin1 = bytes.toString('latin1', start, end);
  return /[\x80-\xff]/.test(latin1) ? decodeBeyondAscii(bytes, start, end) : latin1;
}

/** The JVM's UTF-8 writes each half of a surrogate pair on its own, and NUL as two bytes. */
function decodeBeyondAscii(bytes: Buffer, start: number, end: number): string {
  let position = start;
  let text = '';
  const next = (): number => bytes[position++] ?? 0;
  while (position < end) {
    let code = next();
    if (code >= 0xe0) code = ((code & 0xf) << 12) | ((next() & 0x3f) << 6) | (next() & 0x3f);
    else if (code >= 0x80) code = ((code & 0x1f) << 6) | (next() & 0x3f);
    text += String.fromCharCode(code);
  }
  return text;
}

/** Returns the encoded bytes as a string with one character for each byte. */
export function encodeModifiedUtf8(text: string): string {
  // Most texts are ASCII, and a test is much faster than a `replace` that finds nothing.
  if (!/[^\cA-\x7f]/.test(text)) return text;
  return text.replace(/[^\cA-\x7f]/g, (char) => {
    const code = char.charCodeAt(0);
    const last = 0x80 | (code & 0x3f);
    return code < 0x800
      ? String.fromCharCode(0xc0 | (code >> 6), last)
      : String.fromCharCode(0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), last);
  });
}

import { isUtf8 } from 'node:buffer';
import type { Reporter } from '../diagnostics/reporter.js';
import { SourceFile } from './source-file.js';

// Node 20 decodes Windows-1252 as Latin-1, so the 32 characters in which they differ are spelt out.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Turns the bytes of any text input into text: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function decodeSource(name: string, bytes: Uint8Array, reporter: Reporter): SourceFile {
  const encoding = detectEncoding(bytes);
  const source = new SourceFile(name, decodeText(bytes));
  reporter.remember(source);
  if (encoding === 'windows-1252') {
    reporter.warn({
      code: 'legacy-encoding',
      at: source.locate(source.text.search(/\P{ASCII}/u), 1),
      message: 'This file is not valid UTF-8, so it was read as Windows-1252.',
      hint: 'Check this character, and save the file as UTF-8.',
    });
  }
  return source;
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'windows-1252' ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function decodeWindows1252(bytes: Uint8Array): string {
  const latin1 = Buffer.from(bytes).toString('latin1');
  return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
}

function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  const [first, second] = bytes;
  // Every input format starts with an ASCII character, which gives UTF-16 away even without a byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

import { isUtf8 } from 'node:buffer';
import type { Reporter } from '../diagnostics/reporter.js';
import { SourceFile } from './source-file.js';

// Node 20 decodes Windows-1252 as Latin-1, so the 32 characters in which they differ are spelt out.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Matches, in bytes that were read as Latin-1, one multi-byte UTF-8 character or else one stray byte above ASCII. */
const SEQUENCE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * Turns the bytes of any text input into text, with any line ends. It detects UTF-8, UTF-16 and Windows-1252. Any other
 * code page must be `named`, as `encodingNamed` spells it.
 */
export function decodeSource(name: string, bytes: Uint8Array, reporter: Reporter, named?: string): SourceFile {
  const isNamed = named !== undefined && !hasByteOrderMark(bytes);
  const encoding = isNamed ? named : detectEncoding(bytes);
  const source = new SourceFile(name, decodeText(bytes, encoding));
  reporter.remember(source);
  if (isNamed && source.text.includes('\ufffd') && !isValidIn(named, bytes)) {
    const message = `This file has bytes that are not valid in ${named}. They are shown as \ufffd.`;
    reporter.warn({ code: 'legacy-encoding', at: source.locate(source.text.indexOf('\ufffd'), 1), message });
  } else if (!isNamed && encoding === 'windows-1252') {
    const isMixed = isMostlyUtf8(latin1Of(bytes));
    const asUtf8 = normalise(new TextDecoder().decode(bytes));
    const message = isMixed
      ? 'This file has bytes that are not valid UTF-8. Those were read as Windows-1252.'
      : 'This file is not valid UTF-8, so it was read as Windows-1252.';
    const hint = /\.java$/i.test(name)
      ? 'Check this character, and name the code page with --encoding.'
      : 'Check this character, and save the file as UTF-8.';
    const at = source.locate(isMixed ? asUtf8.indexOf('\ufffd') : source.text.search(/\P{ASCII}/u), 1);
    reporter.warn({ code: 'legacy-encoding', at, message, hint });
  }
  return source;
}

/** The standard name of an encoding, or undefined if Node does not know it. Java's spellings count too. */
export function encodingNamed(label: string): string | undefined {
  const withHyphens = label.replaceAll('_', '-');
  for (const each of [label, withHyphens, label.replace(/^(ms|cp|x-windows-)/i, 'windows-')]) {
    try {
      return new TextDecoder(each).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

function isValidIn(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function hasByteOrderMark(bytes: Uint8Array): boolean {
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(latin1Of(bytes.subarray(0, 3)));
}

export function decodeText(bytes: Uint8Array, encoding: string = detectEncoding(bytes)): string {
  return normalise(
    encoding === 'windows-1252' ? decodeLegacy(latin1Of(bytes)) : new TextDecoder(encoding).decode(bytes),
  );
}

function normalise(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function latin1Of(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

/**
 * Whether valid UTF-8 characters outnumber the stray bytes. One stray byte in a UTF-8 file should not garble the rest
 * of it.
 */
function isMostlyUtf8(latin1: string): boolean {
  let lead = 0;
  for (const [found] of latin1.matchAll(SEQUENCE_OR_STRAY)) lead += found.length > 1 ? 1 : -1;
  return lead > 0 || latin1.startsWith('\xef\xbb\xbf');
}

function decodeLegacy(latin1: string): string {
  return latin1.replace(isMostlyUtf8(latin1) ? SEQUENCE_OR_STRAY : /[\x80-\x9f]/g, (found) =>
    found.length > 1
      ? Buffer.from(found, 'latin1').toString('utf8')
      : (WINDOWS_1252_HIGH[found.charCodeAt(0) - 0x80] ?? found),
  );
}

function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  const [first, second] = bytes;
  // Every input format starts with an ASCII character, which gives UTF-16 away even without a byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/**
 * Whether the bytes decode without a guess or a loss, so that the text is safe to write back. A legacy code page is
 * always a guess.
 */
export function isDecodedLosslessly(bytes: Uint8Array): boolean {
  const encoding = detectEncoding(bytes);
  if (encoding === 'windows-1252') return false;
  return encoding === 'utf-8' || !decodeText(bytes, encoding).includes('\ufffd');
}

/**
 * Whether a file that was read as Windows-1252 is probably in another code page. Western text rarely has three
 * non-ASCII bytes in a row; Cyrillic, Greek and East Asian text nearly always has.
 */
export function isInOtherCodePage(bytes: Uint8Array): boolean {
  const latin1 = latin1Of(bytes);
  return detectEncoding(bytes) === 'windows-1252' && !isMostlyUtf8(latin1) && /[\x80-\xff]{3}/.test(latin1);
}

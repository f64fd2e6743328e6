import { isUtf8 } from 'node:buffer';

const CP437_HIGH =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

export interface EntryName {
  name: string;
  /** The name as the archive has it, where its encoding is a guess. A copy of the entry has to keep these bytes. */
  rawName?: Uint8Array;
}

/**
 * Many tools write UTF-8 without saying so, so the bytes decide. Other names are in the writer's code page, which the
 * format takes for IBM's 437. `unicodeField` is Info-ZIP's extra field with the true name, after a version and a checksum.
 */
export function decodeEntryName(bytes: Buffer, unicodeField: Buffer | undefined): EntryName {
  if (isUtf8(bytes)) return { name: bytes.toString() };
  const stated = unicodeField?.subarray(5);
  if (stated?.length && isUtf8(stated)) return { name: stated.toString() };
  const name = bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => CP437_HIGH.charAt(byte.charCodeAt(0) - 0x80));
  return { name, rawName: bytes };
}

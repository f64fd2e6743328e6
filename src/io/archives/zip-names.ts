import { isUtf8 } from 'node:buffer';

const CP437_HIGH =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

export interface EntryName {
  name: string;
  /**
   * The bytes of the name, if `name` is only a guess at their encoding. A copy of the entry has to keep these bytes.
   */
  rawName?: Uint8Array;
}

/**
 * Many tools write UTF-8 without setting its flag, so any valid UTF-8 is read as such. Other names are in the writer's
 * code page, which the zip format assumes to be IBM 437. `unicodeField` is Info-ZIP's extra field, which has a version,
 * a checksum and then the real name.
 */
export function decodeEntryName(bytes: Buffer, unicodeField: Buffer | undefined): EntryName {
  if (isUtf8(bytes)) return { name: bytes.toString() };
  const stated = unicodeField?.subarray(5);
  if (stated?.length && isUtf8(stated)) return { name: stated.toString() };
  const name = bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => CP437_HIGH.charAt(byte.charCodeAt(0) - 0x80));
  return { name, rawName: bytes };
}

import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { DownloadError } from './download-error.js';

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

const DECODERS: ReadonlyMap<string, Decoder> = new Map<string, Decoder>([
  ['gzip', gunzipSync],
  ['br', brotliDecompressSync],
  // Some servers leave out the zlib header, whose first byte names the method 8.
  ['deflate', (bytes, options) => (((bytes[0] ?? 0) & 0xf) === 8 ? inflateSync : inflateRawSync)(bytes, options)],
]);

const OTHER_CODINGS = /^(zstd|compress|dcb|dcz)$/;

/**
 * Undoes the codings that a Content-Encoding header lists. As in a browser, a word that is no coding is passed over:
 * servers also put `identity`, `none` or a character set there.
 */
export function decodeBody(body: Buffer, header: string, limit: number): Buffer {
  let bytes = body;
  for (const word of header.toLowerCase().split(',').reverse()) {
    const coding = word.trim().replace(/^x-/, '');
    if (OTHER_CODINGS.test(coding))
      throw new DownloadError(`the server sent it in the content encoding ${coding}, which docgen cannot undo`);
    try {
      bytes = DECODERS.get(coding)?.(bytes, { maxOutputLength: limit }) ?? bytes;
    } catch (error) {
      throw new DownloadError(
        error instanceof RangeError
          ? `its size is over the limit of ${limit / 2 ** 20} MB`
          : `its content encoding ${coding} is damaged or cut off`,
      );
    }
  }
  return bytes;
}

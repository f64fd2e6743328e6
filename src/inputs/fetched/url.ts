import type { Reporter } from '../../diagnostics/reporter.js';
import { isGzip } from '../../io/archives/packed-files.js';
import { isZip, ZipArchive } from '../../io/archives/zip-archive.js';
import { shownAddress } from '../../io/downloads/addresses.js';
import type { Downloader } from '../../io/downloads/downloader.js';
import { portableName } from '../../io/portable-paths.js';
import type { Fetched } from './download.js';

const WEB_PAGE = /^\s*<(?:!doctype html|html)/i;

export async function fetchUrl(
  address: string,
  downloader: Downloader,
  reporter: Reporter,
): Promise<Fetched | undefined> {
  const name = shownAddress(address);
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const hex = /^#sha256=([\da-f]{64})$/i.exec(url?.hash ?? '')?.[1]?.toLowerCase();
  if (!url || (url.hash !== '' && !hex)) {
    const cause = url ? 'what follows "#" is no sha256 checksum' : 'it is not a valid URL';
    const hint = url && 'Write #sha256= and 64 hexadecimal digits.';
    reporter.error({ code: 'invalid-address', message: `Cannot fetch ${name}: ${cause}.`, hint });
    return undefined;
  }
  const checksum = hex === undefined ? undefined : { algorithm: 'sha256' as const, hex };
  const file = fileNameOf(url);
  const path = await downloader.get({ url, name: file, checksum, reasonToReject: (bytes) => faultOf(file, bytes) });
  return path === undefined ? undefined : { file: { path, name }, libraries: [] };
}

/** An empty file, a web page such as a sign-in page, or a damaged jar must not be cached in place of the real file. */
function faultOf(name: string, bytes: Buffer): string | undefined {
  if (bytes.length === 0) return 'the server sent an empty file';
  if (WEB_PAGE.test(bytes.toString('utf8', 0, 500))) return 'the server sent a web page, and not the file itself';
  if (!isZip(bytes) && (!/\.(jar|jmod|zip)$/i.test(name) || isGzip(bytes))) return undefined;
  // Code may be read late or never, as on the classpath, so it is checked now.
  const fault = ZipArchive.faultIn(bytes, (entry) => /\.(class|java)$/.test(entry));
  return fault && `the server sent an archive that cannot be read: ${fault}`;
}

/**
 * The file name comes from the URL as the user wrote it, not from a redirect. Pages show it, and its ending may decide
 * the format.
 */
function fileNameOf({ pathname }: URL): string {
  const last = pathname.slice(pathname.lastIndexOf('/') + 1).replace(/%2b/gi, '+');
  return last === '' ? 'download' : portableName(last.replace(/%[\da-f]{2}/gi, '_'));
}

import { parseTar } from 'nanotar';

const HEADER_BYTES = 512;

/** The files of an unpacked tar, by path. */
export function filesInTar(bytes: Uint8Array): Map<string, Uint8Array> {
  // nanotar reads the whole buffer behind a view.
  const entries = parseTar(bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes));
  // nanotar takes a header without a size for the end of the archive.
  if (entries.some(({ size }) => Number.isNaN(size))) throw new Error('An entry has no size.');
  return new Map(
    entries.flatMap(({ name, type, data }) =>
      type === 'file' && data ? [[withPrefix(name, data).replace(/^\.\//, ''), data]] : [],
    ),
  );
}

/** ustar keeps the start of a long path in a field of its own, which nanotar ignores. */
function withPrefix(name: string, data: Uint8Array): string {
  const header = Buffer.from(data.buffer, data.byteOffset - HEADER_BYTES, HEADER_BYTES);
  const field = (start: number, end: number): string => header.toString('utf8', start, end).split('\0')[0] ?? '';
  const prefix = field(257, 263) === 'ustar' && field(0, 100) === name ? field(345, 500) : '';
  return prefix === '' ? name : `${prefix}/${name}`;
}

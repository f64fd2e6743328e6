import type { Reporter } from '../diagnostics/reporter.js';
import { ZipArchive } from './zip-archive.js';

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
}

/** Unpacks the wanted files into memory, in their order. `file` names the archive in messages. */
export function readZip(
  file: string,
  bytes: Uint8Array,
  isWanted: (entry: string) => boolean,
  reporter: Reporter,
): Map<string, Uint8Array> | undefined {
  const archive = ZipArchive.open(file, bytes, reporter);
  const contents = new Map<string, Uint8Array>();
  for (const name of archive?.names().filter(isWanted) ?? []) {
    const content = archive?.read(name, reporter);
    if (!content) return undefined;
    contents.set(name, content);
  }
  return archive && contents;
}

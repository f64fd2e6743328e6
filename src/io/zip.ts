import { unzipSync } from 'fflate';
import type { Reporter } from '../diagnostics/reporter.js';
import { describeError } from './system-error.js';

export const MAX_UNPACKED_BYTES = 2 ** 30;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
}

/** Unpacks the wanted entries into memory. `file` names the archive in messages. */
export function readZip(
  file: string,
  bytes: Uint8Array,
  isWanted: (entry: string) => boolean,
  reporter: Reporter,
): Map<string, Uint8Array> | undefined {
  let total = 0;
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name.endsWith('/') || name === '__proto__' || !isWanted(name)) return false;
        total += originalSize;
        if (total > MAX_UNPACKED_BYTES) throw new Error(`it unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
        return true;
      },
    });
    return new Map(Object.entries(entries));
  } catch (error) {
    reporter.error({
      code: 'unreadable-archive',
      at: { file },
      message: `Cannot read this archive: ${describeError(error)}.`,
    });
    return undefined;
  }
}

import { Reporter } from '../diagnostics/reporter.js';
import type { InputFile } from './input-files.js';

interface Entry<T> {
  stamp: string;
  value: T;
  /** What reading it reported, to be reported again with each use. */
  reporter: Reporter;
}

/** Lets a process that rebuilds skip the files that have not changed. Nobody may change a value that it gives. */
export class ReadCache<T> {
  private readonly entries = new Map<string, Entry<T>>();

  read(key: string, files: readonly InputFile[], reporter: Reporter, read: (reporter: Reporter) => T): T {
    const stamp = files.map((file) => `${file.path} ${file.stamp}`).join('\n');
    let entry = this.entries.get(key);
    if (entry?.stamp !== stamp) {
      const own = new Reporter();
      entry = { stamp, value: read(own), reporter: own };
      this.entries.set(key, entry);
    }
    reporter.absorb(entry.reporter);
    return entry.value;
  }
}

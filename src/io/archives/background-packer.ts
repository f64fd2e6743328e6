import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.js';
import { contentsOf, type Parcel, parcelOf } from '../parcel.js';
import type { Entry } from './read-entries.js';

const BATCH_ENTRIES = 200;

/** Compresses entries for an archive on a second thread, while the caller makes the next. A few start no thread. */
export class BackgroundPacker {
  private worker?: Worker;
  private batch: Entry[] = [];
  private readonly sent: Entry[][] = [];

  add(entry: Entry): void {
    if (this.batch.push(entry) < BATCH_ENTRIES) return;
    this.worker ??= new Worker(packageFile('dist/io/archives/pack-worker.js'), { execArgv: [] }).on(
      'message',
      (packed: Parcel) => {
        const entries = this.sent.shift() ?? [];
        for (const [index, bytes] of contentsOf(packed).entries())
          Object.assign(entries[index] ?? {}, { packed: bytes });
      },
    );
    const parcel = parcelOf(this.batch.map(({ bytes }) => bytes));
    this.worker.postMessage(parcel, [parcel.buffer]);
    this.sent.push(this.batch);
    this.batch = [];
  }

  /** Once it has resolved, the entries that were sent are `packed`. */
  async finish(): Promise<void> {
    while (this.worker && this.sent.length > 0) await once(this.worker, 'message');
    await this.worker?.terminate();
  }
}

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.js';
import type { Entry } from './read-entries.js';

const BATCH_ENTRIES = 200;

/**
 * Compresses entries for an archive on a second thread, while the caller makes the next ones. Less than a full batch
 * starts no thread.
 */
export class BackgroundPacker {
  private worker?: Worker;
  private batch: Entry[] = [];
  private readonly sent: Entry[][] = [];

  add(entry: Entry): void {
    this.batch.push(entry);
    if (this.batch.length < BATCH_ENTRIES) return;
    this.worker ??= this.startWorker();
    // An entry's bytes may be a view of a whole archive, all of which `postMessage` would copy.
    this.worker.postMessage(this.batch.map(({ bytes }) => new Uint8Array(bytes)));
    this.sent.push(this.batch);
    this.batch = [];
  }

  private startWorker(): Worker {
    const worker = new Worker(packageFile('dist/io/archives/pack-worker.js'), { execArgv: [] });
    return worker.on('message', (reply: ArrayBuffer[]) => {
      const compressed = reply.map((each) => Buffer.from(each));
      for (const [index, entry] of (this.sent.shift() ?? []).entries()) entry.packed = compressed[index];
    });
  }

  /** Waits until every entry that was sent to the thread has its `packed` bytes. */
  async finish(): Promise<void> {
    while (this.worker && this.sent.length > 0) await once(this.worker, 'message');
    await this.worker?.terminate();
  }
}

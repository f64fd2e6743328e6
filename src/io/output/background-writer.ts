import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.js';
import type { WriteJob, WriteReply } from './write-worker.js';

const BATCH_BYTES = 1 << 19;
/** Limits how much rendered output can wait in memory to be written. */
const BATCHES_AHEAD = 32;

export class WriteError extends Error {
  constructor(
    readonly file: string | undefined,
    cause: string,
  ) {
    super(cause);
  }
}

/** Writes and compresses on a second thread, in the order given, while the caller renders. */
export class BackgroundWriter {
  private readonly worker = new Worker(packageFile('dist/io/output/write-worker.js'), { execArgv: [] });
  private batch: WriteJob[] = [];
  private batchBytes = 0;
  private unanswered = 0;
  private failure?: Error;

  constructor() {
    this.worker.on('message', ({ failure }: WriteReply) => {
      this.unanswered--;
      this.failure ??= failure && new WriteError(failure.file, failure.cause);
    });
    this.worker.on('error', (error) => {
      this.failure ??= error;
    });
  }

  /**
   * Returns a promise only when the caller has to wait, because awaiting one for every file would take longer than
   * writing the file.
   */
  add(job: WriteJob): Promise<void> | undefined {
    this.batch.push(job);
    this.batchBytes += job.kind === 'content' ? job.content.length + 1000 : 0;
    return this.batchBytes < BATCH_BYTES ? undefined : this.send(BATCHES_AHEAD);
  }

  /** Resolves once everything is on disk. */
  flush(): Promise<void> {
    return this.send(0);
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private async send(mayRemain: number): Promise<void> {
    this.worker.postMessage(this.batch);
    this.unanswered++;
    this.batch = [];
    this.batchBytes = 0;
    while (this.unanswered > mayRemain && !this.failure) await once(this.worker, 'message');
    if (this.failure) throw this.failure;
  }
}

import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { packageFile } from '../../io/package-files.js';
import type { FlatTree, Grammar } from './grammar.js';

/** Another thread pays for its start if it gets this much text. */
const CHARACTERS_PER_THREAD = 500_000;
/** More threads would only wait for the one that uses the trees. */
const MAX_THREADS = 3;

export interface ParseJobs {
  texts: readonly string[];
  withCode: boolean;
  /** A flag for each text, which all threads share. Whoever sets it parses that text. */
  claims: Int32Array;
}

export type ParseReply = [index: number, tree: FlatTree];

export function claim({ claims }: ParseJobs, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}

/**
 * Parses texts on the other cores, in order, before the caller asks for them. The caller never waits: if a tree is not
 * ready, it takes on a text itself. So the trees are the same with any number of threads, or if one fails.
 */
export class ParseQueue {
  private readonly jobs: ParseJobs;
  private readonly threads: { worker: Worker; port: MessagePort }[];
  private readonly ready = new Map<number, FlatTree>();
  /** Every text before this one has been claimed. */
  private next = 0;

  constructor(
    private readonly grammar: Grammar,
    texts: readonly string[],
    withCode: boolean,
  ) {
    this.jobs = { texts, withCode, claims: new Int32Array(new SharedArrayBuffer(4 * texts.length)) };
    const characters = texts.reduce((sum, text) => sum + text.length, 0);
    const count = Math.min(availableParallelism() - 1, MAX_THREADS, Math.floor(characters / CHARACTERS_PER_THREAD));
    this.threads = Array.from({ length: count }, () => this.startThread());
  }

  take(index: number): FlatTree {
    if (claim(this.jobs, index)) return this.read(index);
    this.receive();
    for (; !this.ready.has(index) && this.next < this.jobs.texts.length; this.next++) {
      if (!claim(this.jobs, this.next)) continue;
      this.ready.set(this.next, this.read(this.next));
      this.receive();
    }
    const tree = this.ready.get(index) ?? this.read(index);
    this.ready.delete(index);
    return tree;
  }

  close(): void {
    for (const { worker, port } of this.threads) {
      port.close();
      void worker.terminate();
    }
  }

  private read(index: number): FlatTree {
    return this.grammar.read(this.jobs.texts[index] ?? '', this.jobs.withCode);
  }

  private receive(): void {
    for (const { port } of this.threads) {
      for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port))
        this.ready.set(...(reply.message as ParseReply));
    }
  }

  private startThread(): { worker: Worker; port: MessagePort } {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(packageFile('dist/formats/java-source/parse-worker.js'), {
      workerData: { jobs: this.jobs, port: port2 },
      transferList: [port2],
      execArgv: [],
    });
    worker.on('error', () => undefined).unref();
    return { worker, port: port1 };
  }
}

// The worker thread of BackgroundWriter.
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { JarWriter } from '../archives/jar-writer.js';
import { describeError } from '../system-error.js';

export type WriteJob =
  /** Writes `file`, adds `entry` to the open jar, or both. */
  | { kind: 'content'; content: string | Uint8Array; file?: string; entry?: string }
  | { kind: 'openJar'; file: string }
  | { kind: 'finishJar' };

export interface WriteReply {
  failure?: { file?: string; cause: string };
}

const folders = new Set<string>();
let jar: { writer: JarWriter; descriptor: number } | undefined;

function makeFolderOf(file: string): void {
  const folder = dirname(file);
  if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
  folders.add(folder);
}

function run(job: WriteJob): void {
  if (job.kind === 'finishJar') {
    jar?.writer.finish();
    if (jar) closeSync(jar.descriptor);
  } else if (job.kind === 'openJar') {
    makeFolderOf(job.file);
    const descriptor = openSync(job.file, 'w');
    jar = { writer: new JarWriter((bytes) => writeFileSync(descriptor, bytes)), descriptor };
  } else {
    const bytes = typeof job.content === 'string' ? Buffer.from(job.content) : job.content;
    if (job.file !== undefined) {
      makeFolderOf(job.file);
      writeFileSync(job.file, bytes);
    }
    if (job.entry !== undefined) jar?.writer.add(job.entry, bytes);
  }
}

parentPort?.on('message', (jobs: WriteJob[]) => {
  const reply: WriteReply = {};
  for (const job of jobs) {
    try {
      run(job);
    } catch (error) {
      reply.failure = { file: 'file' in job ? job.file : undefined, cause: describeError(error) };
      break;
    }
  }
  parentPort?.postMessage(reply);
});

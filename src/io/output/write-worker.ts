// The worker thread of BackgroundWriter.
import { closeSync, linkSync, lstatSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { JarWriter } from '../archives/jar-writer.js';
import { describeError } from '../system-error.js';

export type WriteJob =
  /** Writes `file`, adds `entry` to the open jar, or both. `previous` is the file that `file` is to replace. */
  | { kind: 'content'; content: string | Uint8Array; file?: string; previous?: string; entry?: string }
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

/** Most files of a rebuild have not changed. Linking to one spares the disk both a new file and the removal of the old. */
function linkIfSame(previous: string, file: string, bytes: Uint8Array): boolean {
  try {
    const stats = lstatSync(previous);
    if (!stats.isFile() || stats.size !== bytes.length || !readFileSync(previous).equals(bytes)) return false;
    linkSync(previous, file);
    return true;
  } catch {
    // The file is gone, or the file system has no hard links.
    return false;
  }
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
      if (job.previous === undefined || !linkIfSame(job.previous, job.file, bytes)) writeFileSync(job.file, bytes);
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

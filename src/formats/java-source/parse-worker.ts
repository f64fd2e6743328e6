// A worker thread of ParseQueue.
import { type MessagePort, workerData } from 'node:worker_threads';
import { Grammar } from './grammar.js';
import { claim, type ParseJobs, type ParseReply } from './parse-queue.js';

const { jobs, port }: { jobs: ParseJobs; port: MessagePort } = workerData;
const grammar = await Grammar.load();
for (const [index, text] of jobs.texts.entries()) {
  if (!claim(jobs, index)) continue;
  const tree = grammar.read(text, jobs.withCode);
  port.postMessage([index, tree] satisfies ParseReply, [tree.nodes.buffer]);
}

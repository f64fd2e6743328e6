// The worker thread of BackgroundPacker.
import { parentPort } from 'node:worker_threads';
import { type ByteBatch, fromByteBatch, toByteBatch } from './byte-batch.js';
import { pack } from './jar-writer.js';

parentPort?.on('message', (plain: ByteBatch) => {
  const packed = toByteBatch(fromByteBatch(plain).map((content) => pack(content)));
  parentPort?.postMessage(packed, [packed.buffer]);
});

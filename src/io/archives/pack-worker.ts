// The worker thread of BackgroundPacker.
import { parentPort } from 'node:worker_threads';
import { pack } from './jar-writer.js';

parentPort?.on('message', (contents: Uint8Array[]) => {
  // Each result is copied out of zlib's larger buffer, all of which would otherwise be sent.
  parentPort?.postMessage(contents.map((content) => new Uint8Array(pack(content)).buffer));
});

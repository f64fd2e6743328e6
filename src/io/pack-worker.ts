// The thread behind BackgroundPacker.
import { parentPort } from 'node:worker_threads';
import { pack } from './jar-writer.js';
import { contentsOf, type Parcel, parcelOf } from './parcel.js';

parentPort?.on('message', (plain: Parcel) => {
  const packed = parcelOf(contentsOf(plain).map((content) => pack(content)));
  parentPort?.postMessage(packed, [packed.buffer]);
});

// The thread behind BackgroundPacker.
import { parentPort } from 'node:worker_threads';
import { contentsOf, type Parcel, parcelOf } from '../parcel.js';
import { pack } from './jar-writer.js';

parentPort?.on('message', (plain: Parcel) => {
  const packed = parcelOf(contentsOf(plain).map((content) => pack(content)));
  parentPort?.postMessage(packed, [packed.buffer]);
});

import { getHeapStatistics } from 'node:v8';

/** Below this heap size, a garbage collection is not worth its pause. */
const LARGE_HEAP = 300 * 2 ** 20;

/**
 * Frees the memory that reading a large input has left behind. Node would not collect it while the heap has room to
 * grow.
 */
export async function releaseMemory(): Promise<void> {
  if (getHeapStatistics().total_heap_size < LARGE_HEAP || !process.features.inspector) return;
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  session.connect();
  // Waiting for the inspector does not keep the event loop alive, so Node could exit here without a timer.
  const keepAlive = setInterval(() => undefined, 1000);
  await session.post('HeapProfiler.collectGarbage');
  clearInterval(keepAlive);
  session.disconnect();
}

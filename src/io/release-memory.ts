import { getHeapStatistics } from 'node:v8';

/** Below this, the pause is not worth it. */
const LARGE_HEAP = 300 * 2 ** 20;

/** Gives back what reading a large input has left behind. By itself, Node keeps it while there is room to grow. */
export async function releaseMemory(): Promise<void> {
  if (getHeapStatistics().total_heap_size < LARGE_HEAP || !process.features.inspector) return;
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  session.connect();
  // Node may take a wait for the inspector for the end of the program.
  const keepAlive = setInterval(() => undefined, 1000);
  await session.post('HeapProfiler.collectGarbage');
  clearInterval(keepAlive);
  session.disconnect();
}

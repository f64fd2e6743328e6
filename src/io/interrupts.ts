import { setImmediate } from 'node:timers/promises';
import { isSystemError } from './system-error.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Delays Ctrl+C until the work has put its output in place or rolled it back, and then lets it end the process. Long
 * work should give up once `stop` is aborted. If the host program has a handler of its own for the signal, that handler
 * decides what happens.
 */
export async function uninterrupted<T>(work: (stop: AbortSignal) => T | Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
    if (process.listenerCount(signal) === 1) controller.abort();
  };
  for (const signal of SIGNALS) process.prependListener(signal, hold);
  try {
    return await work(controller.signal);
  } finally {
    // Node delivers a pending signal only in the next full turn of the event loop, so wait for one.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received && controller.signal.aborted) process.kill(process.pid, received);
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // The process exists, and is another user's.
    return isSystemError(error) && error.code === 'EPERM';
  }
}

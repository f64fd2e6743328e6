import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Holds Ctrl+C back until the work has put its output in place or taken it back, and only then lets it end the process.
 * Long work should give up once `stop` is aborted. A program that handles the signal itself keeps the decision.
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
    // A signal reaches its listener in the next whole turn of the event loop.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received && controller.signal.aborted) process.kill(process.pid, received);
  }
}

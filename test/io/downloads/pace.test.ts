import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PaceKeeper } from '../../../src/io/downloads/pace.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Sends `bytesAt(second)` in each second of a fake clock, until the size is reached or the keeper gives up. */
function outcomeOf(bytesAt, size = Number.POSITIVE_INFINITY) {
  let reason = '';
  const pace = new PaceKeeper(({ message }) => {
    reason = message;
  });
  pace.startBody(size);
  for (let second = 0, sent = 0; sent < size && !reason; second++) {
    pace.take(bytesAt(second));
    sent += bytesAt(second);
    vi.advanceTimersByTime(1000);
  }
  pace.stop();
  return reason || 'done';
}

test('a fast start does not pay for dripping later', () => {
  expect(outcomeOf((second) => (second === 0 ? 2 ** 28 : 1))).toContain('for 60 s the server sent less than the limit');
});

test('a slow server may finish a small file, and a steady one a large file', () => {
  expect(outcomeOf(() => 10, 1000)).toBe('done');
  expect(outcomeOf(() => 20_000, 30_000_000)).toBe('done');
});

test('no download takes more than an hour', () => {
  expect(outcomeOf(() => 2000)).toContain('longer than the limit of 3600 s');
});

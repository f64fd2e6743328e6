import { test } from 'vitest';
import { missingReason } from './tools.js';

/** A test that needs something beyond Node. Without it, the test skips with the reason, or fails under CI. */
export function testWith(...needs) {
  return (name, body) =>
    test(name, async (context) => {
      if (process.env.MODE === 'quick') context.skip();
      const reason = needs.map(missingReason).find(Boolean);
      if (reason && process.env.CI === 'true') throw new Error(reason);
      if (reason) context.skip(reason);
      await body(context);
    });
}

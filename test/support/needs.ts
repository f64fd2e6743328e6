import { setTimeout } from 'node:timers/promises';
import { test } from 'vitest';
import { missingReason } from './tools.js';

/** Long enough for vitest to send that a test has started, and to get the answer. */
const REPORT_MS = 400;

const MAY_SKIP = (process.env.DOCGEN_MAY_SKIP ?? '').split(',');

/**
 * A test that needs something beyond Node. Without it, the test skips with the reason. Under CI it fails, unless
 * DOCGEN_MAY_SKIP names that need.
 */
export function testWith(...needs) {
  return (name, body) =>
    test(name, async (context) => {
      if (process.env.MODE === 'quick') context.skip();
      const reason = needs.map(missingReason).find(Boolean);
      const isRequired = needs.some((need) => !MAY_SKIP.includes(need) && missingReason(need));
      if (isRequired && process.env.CI === 'true') throw new Error(reason);
      if (reason) context.skip(reason);
      // vitest fails a run if a worker's progress report stays unanswered for a minute, and javac may block that long.
      await setTimeout(REPORT_MS);
      await body(context);
    });
}

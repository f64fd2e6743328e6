import type { Progress } from '../diagnostics/progress.js';
import type { OutputFlags } from './shared-flags.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** On a terminal, keeps one line up to date while the work runs. Logs and pipes get nothing. */
export async function withProgress<T>(flags: OutputFlags, work: (progress?: Progress) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || flags.quiet || flags.format !== 'text') return work();
  let shown = { activity: '', time: 0 };
  try {
    return await work((activity, done, total) => {
      if (activity === shown.activity && Date.now() - shown.time < REDRAW_MS) return;
      shown = { activity, time: Date.now() };
      const count = [done, total].filter((number) => number !== undefined).join(' of ');
      process.stderr.write(`${CLEAR_LINE}${activity}${count ? `: ${count}` : '...'}`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

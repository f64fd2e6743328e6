import type { Progress } from '../diagnostics/progress.js';
import type { OutputFlags } from './shared-flags.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';
const LOG_MS = { first: 900, next: 10_000 };

/** On a terminal, keeps one line up to date while the work runs. A log or a pipe hears only of slow downloads. */
export async function withProgress<T>(flags: OutputFlags, work: (progress?: Progress) => Promise<T>): Promise<T> {
  if (flags.quiet || flags.format === 'json') return work();
  if (!process.stderr.isTTY || flags.format !== 'text') return work(progressInLog());
  try {
    return await work(progressOnTerminal());
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

function progressOnTerminal(): Progress {
  let shown = { activity: '', time: 0 };
  return (activity, done, total) => {
    if (activity === shown.activity && Date.now() - shown.time < REDRAW_MS) return;
    shown = { activity, time: Date.now() };
    // Of a line that wraps, only the last row would be cleared.
    const width = (process.stderr.columns || 80) - 1;
    const line = lineOf(activity, done, total);
    const half = Math.floor((width - 3) / 2);
    process.stderr.write(CLEAR_LINE + (line.length > width ? `${line.slice(0, half)}...${line.slice(-half)}` : line));
  };
}

function progressInLog(): Progress {
  let due: number | undefined;
  return (activity, done, total) => {
    if (!activity.startsWith('Downloading ')) return;
    due ??= Date.now() + LOG_MS.first;
    if (Date.now() < due) return;
    due = Date.now() + LOG_MS.next;
    process.stderr.write(`${lineOf(activity, done, total)}\n`);
  };
}

function lineOf(activity: string, done?: number, total?: number): string {
  const count = [done, total].filter((number) => number !== undefined).join(' of ');
  return `${activity}${count ? `: ${count}` : '...'}`;
}

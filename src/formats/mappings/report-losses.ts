import type { Reporter } from '../../diagnostics/reporter.js';
import type { Losses } from './losses.js';

/** One warning for each kind of loss. */
export function reportLosses(
  losses: Losses,
  sentence: (what: string) => string,
  reporter: Reporter,
  file?: string,
): void {
  const at = file === undefined ? undefined : { file };
  for (const { what, hint } of losses.list()) reporter.warn({ code: 'dropped', at, message: sentence(what), hint });
}

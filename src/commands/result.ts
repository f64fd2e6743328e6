import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { countOf } from '../diagnostics/wording.js';
import type { Api } from '../model/api.js';

export interface Summary {
  packages: number;
  classes: number;
  members: number;
  /** HTML pages written. */
  pages: number;
  /** Java files written to `stubs/`. */
  stubs: number;
  errors: number;
  warnings: number;
}

export interface Result {
  /** False after an error, and under `strict` after a warning too. A build has then written nothing. */
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: Summary;
  /** The merged model. After errors it holds what could be read. */
  api: Api;
}

export type Written = Pick<Summary, 'pages' | 'stubs'>;

export function resultOf(api: Api, settings: Settings, reporter: Reporter, written = { pages: 0, stubs: 0 }): Result {
  const members = [...api.classes.values()].reduce((sum, owner) => sum + owner.members.length, 0);
  const summary = { packages: api.packages.size, classes: api.classes.size, members, ...written, ...reporter.counts() };
  return { ok: !reporter.fails(settings.strict), diagnostics: reporter.diagnostics(), summary, api };
}

/**
 * Reports how many warnings the docs have, for a command that uses the docs but leaves listing their faults to `check`.
 */
export function informOfWarnings(count: number, reporter: Reporter): void {
  const message = `The docs have ${countOf(count, 'warning')}.`;
  if (count > 0) reporter.inform({ code: 'docs-warnings', message, hint: '"docgen check" lists them.' });
}

import type { Change, ChangeRecord } from '../compare/change.js';
import type { Config } from '../config/config.js';
import { usageError } from '../config/config-error.js';
import { configOfVersion } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf } from '../diagnostics/wording.js';
import { changeOf } from '../outputs/changes/index.js';
import type { Loaded } from './load.js';
import { compareVersionsOf, loadVersion, reportUnusedRenames } from './versions.js';

/** The inputs of two versions. The other keys are those of a config, and hold for both. */
export interface DiffOptions extends Omit<Config, 'inputs' | 'history'> {
  old: string[];
  new: string[];
}

export interface DiffResult {
  /** False after an error. A breaking change is not an error. */
  ok: boolean;
  changes: Change[];
  diagnostics: Diagnostic[];
}

export async function runDiff(
  { old, new: now, ...config }: DiffOptions,
  progress?: Progress,
): Promise<DiffResult & { records: ChangeRecord[] }> {
  if (!old?.length || !now?.length)
    throw usageError({ code: 'wrong-usage', message: 'Name at least one old and one new input.' });
  const reporter = new Reporter();
  const load = (version: string, inputs: string[]): Promise<Loaded> =>
    loadVersion(configOfVersion(config, { version, inputs }), `the ${version} version`, reporter, progress);
  const before = await load('old', old);
  const after = await load('new', now);
  if (reporter.hasErrors()) return { ok: false, changes: [], records: [], diagnostics: reporter.diagnostics() };

  progress?.('Comparing');
  const { renames } = after.settings;
  const step = compareVersionsOf(before.api, after.api, after.jdk, renames);
  // A config may hold the renames of other versions too.
  reportUnusedRenames(renames, [step], (finding) => reporter.inform(finding));
  const message = `The new inputs do not list ${countOf(step.missing.length, 'class or member', 'classes and members')} of the old. Docs and mappings list only some, so that proves no removal.`;
  if (step.missing.length > 0)
    reporter.inform({ code: 'not-compared', message, hint: 'With the jars among the inputs, all is known.' });
  return { ok: true, changes: step.changes.map(changeOf), records: step.changes, diagnostics: reporter.diagnostics() };
}

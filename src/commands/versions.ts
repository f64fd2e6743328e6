import type { Comparison } from '../compare/change.js';
import { compareApis } from '../compare/compare.js';
import { isApplied, readRenames } from '../compare/renames.js';
import type { Config } from '../config/config.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { countOf, quoted } from '../diagnostics/wording.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { Api } from '../model/api.js';
import { type Loaded, load } from './load.js';

// What `diff` and the history of a site share.

/** Loads a version for comparing. */
export async function loadVersion(
  config: Config,
  label: string,
  reporter: Reporter,
  progress?: Progress,
): Promise<Loaded> {
  const loaded = await load(config, progressOf(label, progress));
  reportOfVersion(loaded.reporter, label, reporter);
  return loaded;
}

export function progressOf(label: string, progress: Progress | undefined): Progress | undefined {
  return progress && ((activity, done, total) => progress(`${activity} ${label}`, done, total));
}

/** Passes on what was found in a version. Nobody can fix an old version's docs, so its warnings are only counted. */
export function reportOfVersion(found: Reporter, label: string, reporter: Reporter): void {
  const isPassedOn = ({ severity, code }: Diagnostic): boolean =>
    severity === 'error' || ['downloaded', 'latest-version', 'download-failed', 'all-filtered'].includes(code);
  reporter.absorbFindings(found.diagnostics().filter(isPassedOn));
  const { warnings } = found.counts();
  const message = `The inputs of ${label} have ${countOf(warnings, 'warning')}.`;
  if (warnings > 0)
    reporter.inform({ code: 'docs-warnings', message, hint: '"docgen check" on those inputs lists them.' });
}

export interface VersionStep extends Comparison {
  /** The keys of the config's `renames` that this comparison applied. */
  appliedRenames: string[];
}

export function compareVersionsOf(
  old: Api,
  now: Api,
  jdk: JdkTable,
  written: ReadonlyMap<string, string>,
): VersionStep {
  const renames = readRenames(written, [old, now]);
  const comparison = compareApis(old, now, jdk, [...renames.values()]);
  return {
    ...comparison,
    appliedRenames: [...renames].flatMap(([key, rename]) => (isApplied(rename, comparison.changes) ? key : [])),
  };
}

export function reportUnusedRenames(
  written: ReadonlyMap<string, string>,
  steps: readonly VersionStep[],
  report: Reporter['warn'],
): void {
  for (const [old, now] of written) {
    if (steps.some(({ appliedRenames }) => appliedRenames.includes(old))) continue;
    report({
      code: 'unused-rename',
      message: `No version renames ${quoted(old)} to ${quoted(now)}.`,
      hint: 'The first has to be in one version, and the second in the next.',
    });
  }
}

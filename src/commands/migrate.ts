import { resolve } from 'node:path';
import { readRenames } from '../compare/renames.js';
import type { Config } from '../config/config.js';
import { usageError } from '../config/config-error.js';
import { configOfVersion, settingsOf, unfiltered } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { roleOfFile } from '../formats/json-docs/files.js';
import { findInputsAt } from '../inputs/find.js';
import { filesOfKind, type InputContext, inputContext } from '../inputs/input.js';
import { readWrittenNames } from '../inputs/json-docs/written.js';
import { isDecodedLosslessly } from '../io/decode.js';
import { displayPath, type InputFile, isExistingFolder, peekBytes } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { changeFiles, type FileChange, obstaclesTo, rollBack, unfinishedIn } from '../io/output/change-files.js';
import { outputFailure } from '../io/output/replace-file.js';
import { isWithin, realPathOf } from '../io/paths.js';
import { markShiftedClasses, withBinaryNames } from '../outputs/migration/declared.js';
import { planMigration } from '../outputs/migration/index.js';
import { Succession } from '../outputs/migration/succession.js';
import { CodeVersion } from '../outputs/migration/version.js';
import { groupMembers } from '../resolve/match-members.js';
import { findMember } from '../resolve/passes/link/find-member.js';
import { membersMeantBy } from '../resolve/passes/short-form/find-entry.js';
import type { Loaded } from './load.js';
import { compareVersionsOf, loadVersion, reportUnusedRenames } from './versions.js';

export interface MigrateOptions {
  folders: readonly string[];
  old: string[];
  new: string[];
  guesses?: boolean;
  dryRun?: boolean;
}

export interface MigratedFile {
  file: string;
  /** Null if the file stays in its place. */
  to: string | null;
  edits: { line?: number; column?: number; from: string; to: string }[];
}

export interface MigrateResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  files: MigratedFile[];
}

export async function runMigrate(config: Config, options: MigrateOptions, progress?: Progress): Promise<MigrateResult> {
  const roots = rootsOf(options.folders);
  const reporter = new Reporter();
  const result = (files: MigratedFile[] = []): MigrateResult => {
    const ok = !reporter.hasErrors();
    return { ok, diagnostics: reporter.diagnostics(), files: ok ? files : [] };
  };
  const write = (work: () => void): Promise<void> =>
    uninterrupted(work).catch((error) => reporter.error(outputFailure(error, roots[0] ?? '.', 'migrate-failed')));

  await write(() => undoKilledRuns(roots, options.dryRun === true, reporter));
  const succession = reporter.hasErrors() ? undefined : await successionOf(config, options, reporter, progress);
  if (!succession) return result();
  progress?.('Planning');
  const context = inputContext(settingsOf({ ...config, inputs: roots }), reporter);
  const files = findDocs(roots, context);
  if (reporter.hasErrors()) return result();
  const plan = planMigration(files, roots[0] ?? '.', {
    succession,
    settings: context.settings,
    read: (docs, indexWith, code, own) => readWrittenNames(docs, indexWith, code, { ...context, reporter: own }),
    findMember,
    membersMeantBy,
    groupMembers,
  });
  reporter.absorb(plan.reporter);
  if (reporter.hasErrors()) return result();

  const moves = plan.files.map(({ file: { absolutePath: from, path: oldPath }, path, content, edits }) => ({
    root: roots.find((root) => isWithin(from, root)) ?? '',
    from,
    to: resolve(from.slice(0, -oldPath.length), path),
    content,
    edits,
  }));
  const changes: FileChange[] = plan.note ? [...moves, plan.note] : moves;
  await write(() => {
    for (const obstacle of obstaclesTo(changes)) reporter.error(outputFailure(obstacle, '', 'migrate-failed'));
    if (!reporter.hasErrors() && !options.dryRun) changeFiles(changes);
  });
  if (plan.note?.to && !reporter.hasErrors()) {
    const message = 'The docs will not show that they have been carried, so this file says it to a second run.';
    reporter.inform({ code: 'migrate-left', at: { file: displayPath(plan.note.to) }, message });
  }
  return result(
    moves.map(({ from, to, edits }) => ({
      file: displayPath(from),
      to: to === from ? null : displayPath(to),
      edits: edits.map(({ at: { line, column }, ...texts }) => ({ line, column, ...texts })),
    })),
  );
}

/** The folders, without those that another holds. */
function rootsOf(folders: readonly string[]): string[] {
  for (const folder of folders.filter((each) => !isExistingFolder(each)))
    throw usageError({ code: 'wrong-usage', message: `${displayPath(folder)} is not a folder.` });
  const real = folders.map(realPathOf);
  const isHeld = (path: string, position: number): boolean =>
    real.some((other, n) => (other === path ? n < position : isWithin(path, other)));
  return folders.filter((_, n) => !isHeld(real[n] ?? '', n)).map((folder) => resolve(folder));
}

function undoKilledRuns(roots: readonly string[], isDryRun: boolean, reporter: Reporter): void {
  for (const root of roots) {
    for (const work of unfinishedIn(root)) {
      const finding = { code: 'migrate-failed', at: { file: displayPath(root) } } as const;
      const message = 'An earlier run was killed while it moved these files.';
      if (isDryRun) reporter.error({ ...finding, message, hint: 'A run without --dry-run first puts them back.' });
      else {
        rollBack(work, root);
        reporter.inform({ ...finding, message: `${message} They were put back.` });
      }
    }
  }
}

async function successionOf(
  config: Config,
  options: MigrateOptions,
  reporter: Reporter,
  progress?: Progress,
): Promise<Succession | undefined> {
  // Docs may describe what the site's filters leave out.
  const load = (version: 'old' | 'new'): Promise<Loaded> =>
    loadVersion(
      configOfVersion(unfiltered(config), { version, inputs: options[version] }),
      `the ${version} version`,
      reporter,
      progress,
    );
  const before = await load('old');
  const after = await load('new');
  if (reporter.hasErrors()) return undefined;

  progress?.('Comparing');
  const { renames } = after.settings;
  const [old, now] = [new CodeVersion(before.api, after.jdk), new CodeVersion(after.api, after.jdk)];
  const index = old.indexWith([...now.classes.keys()]);
  const written = [...readRenames(renames, [before.api, after.api])];
  const declared = new Map(written.map(([key, rename]) => [key, withBinaryNames(rename, index)]));
  markShiftedClasses([...declared.values()], old, now);
  const step = compareVersionsOf(before.api, after.api, after.jdk, renames);
  const succession = new Succession(old, now, step, [...declared.values()], options.guesses === true);
  for (const [key, rename] of declared) if (succession.added.includes(rename)) step.appliedRenames.push(key);
  reportUnusedRenames(renames, [step], (finding) => reporter.inform(finding));
  return succession;
}

function findDocs(roots: readonly string[], context: InputContext): InputFile[] {
  const { reporter } = context;
  const files = roots.flatMap((root) => {
    const found = filesOfKind(findInputsAt(root, context), 'jsonDocs');
    if (found.length === 0 && !reporter.hasErrors())
      reporter.error({ code: 'no-input', message: `No JSON docs found in ${displayPath(root)}.` });
    return found;
  });
  for (const file of files) {
    if (roleOfFile(file) === 'attachment' || isDecodedLosslessly(peekBytes(file))) continue;
    const message = 'The encoding of this file is not known, so it cannot be rewritten.';
    reporter.error({ code: 'migrate-failed', at: { file: file.name }, message, hint: 'Save it as UTF-8.' });
  }
  return files;
}

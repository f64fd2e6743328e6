import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countOf } from '../../diagnostics/wording.js';
import { roleOfFile } from '../../formats/json-docs/files.js';
import { type InputFile, peekBytes } from '../../io/input-files.js';
import type { FileChange } from '../../io/output/change-files.js';
import { type MigrationContext, type MigrationPlan, planChanges } from './plan.js';

// After a swap, the same names mean other things, and a second run must not swap them again. The other names in the docs
// usually tell which version they are in. Where they would not, a run leaves a note in the folder.

const NOTE = '.docgen-migrated';

export interface Migration extends MigrationPlan {
  /** Writes or removes the note. */
  note?: FileChange;
}

export function planMigration(files: InputFile[], root: string, context: MigrationContext): Migration {
  const path = join(root, NOTE);
  const hasNote = existsSync(path);
  const [version, before] = hasNote
    ? readFileSync(path, 'utf8')
        .split(/\s+/)
        .filter((word) => /^[\da-f]{64}$/.test(word))
    : [];
  // The note outlasts a checkout that undoes its run, so it holds a digest of the docs as they were before.
  if (hasNote && version === context.succession.now.fingerprint() && before !== digestOf(files))
    return planChanges(files, true, context);

  const plan = planByEvidence(files, context);
  if (plan.files.length === 0 || plan.reporter.hasErrors()) return plan;
  const from = hasNote ? path : undefined;
  if (!needsNote(files, plan, context)) return { ...plan, note: hasNote ? { root, from } : undefined };
  const lines = [
    'docgen migrate has carried these docs. This keeps a second run from swapping names again.',
    `version ${context.succession.now.fingerprint()}`,
    `before ${digestOf(files)}`,
  ];
  return { ...plan, note: { root, from, to: path, content: Buffer.from(`${lines.join('\n')}\n`) } };
}

function planByEvidence(files: InputFile[], context: MigrationContext): MigrationPlan {
  const asOld = planChanges(files, false, context);
  if (asOld.misfits === 0) return asOld;
  const asNew = planChanges(files, true, context);
  if (asNew.misfits <= asOld.misfits) return asNew;
  if (!context.succession.followsGuesses && digestOf(after(files, asOld)) !== digestOf(after(files, asNew))) {
    const message = `The docs have ${countOf(asNew.misfits, 'name')} of the old version and ${asOld.misfits} of the new, so it cannot be told which is meant by a name that both have.`;
    const hint = 'With --guesses, such names count as old. If a run has carried them already, restore the docs first.';
    asOld.reporter.error({ code: 'migrate-failed', message, hint });
  }
  return asOld;
}

/** Whether the next run could take the result for old docs. Once its guesses are followed, it has more old names. */
function needsNote(files: InputFile[], plan: MigrationPlan, context: MigrationContext): boolean {
  const again = planChanges(after(files, plan), false, context);
  const hasGuesses = plan.reporter.diagnostics().some(({ code }) => code === 'migrate-guess');
  return (again.files.length > 0 || again.reporter.hasErrors()) && (again.misfits === 0 || hasGuesses);
}

/** The files as the plan leaves them. */
function after(files: InputFile[], plan: MigrationPlan): InputFile[] {
  const planned = new Map(plan.files.map((each) => [each.file, each]));
  return files.map((file) => {
    const { path = file.path, content } = planned.get(file) ?? {};
    const absolutePath = file.absolutePath.slice(0, -file.path.length) + path;
    return { ...file, path, absolutePath, peeked: content ? { bytes: content } : file.peeked };
  });
}

function digestOf(files: readonly InputFile[]): string {
  const hash = createHash('sha256');
  for (const file of files)
    hash.update(`${file.path}\0`).update(roleOfFile(file) === 'attachment' ? '' : peekBytes(file));
  return hash.digest('hex');
}

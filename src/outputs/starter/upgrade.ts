import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits, modify, parse } from 'jsonc-parser';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { displayPath } from '../../io/input-files.js';
import { outputFailure } from '../../io/output/replace-file.js';
import { writeOutputs } from '../../io/output/staging.js';
import { compareVersions, packageManifest } from '../../io/package-files.js';
import { describeError } from '../../io/system-error.js';
import { ARCHIVE, managedFiles, NEEDS_DEPENDENCY, projectFiles, WORKFLOW } from './files.js';
import { versionInArchive } from './package-archive.js';

export interface UpgradeResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: { from?: string; to: string; changed: string[]; isInstalled: boolean };
}

const LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
const OTHER_LOCKS = ['yarn.lock', 'pnpm-lock.yaml', 'bun.lock', 'bun.lockb'];
const INSTALLED = 'node_modules/docgen';
const ACTION = /(?<=uses: *)(actions\/[\w-]+)@v(\d+)(?=\s|$)/g;

/** Replaces a project's copy of docgen with the running one. The user's docs and config stay as they are. */
export function upgradeProject(folder: string, installs: boolean): UpgradeResult {
  const reporter = new Reporter();
  const has = (path: string): boolean => existsSync(join(folder, path));
  const at = (path: string): { file: string } => ({ file: displayPath(join(folder, path)) });
  const from = versionInArchive(join(folder, ARCHIVE));
  const to = packageManifest().version;
  const summary: UpgradeResult['summary'] = { from, to, changed: [], isInstalled: false };
  try {
    const isDependency = has('package.json') && readFileSync(join(folder, 'package.json'), 'utf8').includes(ARCHIVE);
    if (!isDependency && !has('.docgen')) {
      const message = `This is no project of "docgen init": it has no ${ARCHIVE}.`;
      reporter.error({ code: 'upgrade-failed', at: at('.'), message, hint: 'Without --upgrade, init makes it one.' });
    } else if (from !== undefined && compareVersions(from, to) > 0) {
      const message = `This is docgen ${from}, which is newer than the running ${to}.`;
      reporter.error({ code: 'upgrade-failed', at: at(ARCHIVE), message });
    } else {
      const wasInstalled = [INSTALLED, ...LOCKS].some(has);
      summary.changed = replaceFiles(folder);
      const message = 'This does not name the docgen that the project carries.';
      if (!isDependency)
        reporter.inform({ code: 'kept-file', at: at('package.json'), message, hint: NEEDS_DEPENDENCY });
      else if (OTHER_LOCKS.some(has)) {
        const hint = `Add ${ARCHIVE} again with that package manager.`;
        const lock = at(OTHER_LOCKS.find(has) ?? '');
        reporter.warn({ code: 'install-needed', at: lock, message: 'This still pins the earlier docgen.', hint });
      } else if (wasInstalled)
        summary.isInstalled = reinstall(folder, summary.changed.includes(ARCHIVE), installs, reporter);
    }
  } catch (error) {
    reporter.error(outputFailure(error, folder));
  }
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics(), summary };
}

/** Replaces either all the files or none, and returns the paths of the files that changed. */
function replaceFiles(folder: string): string[] {
  const read = (path: string): Buffer | undefined =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined;
  const contents = new Map([...managedFiles()].map(([path, content]) => [path, Buffer.from(content())]));

  const integrity = `sha512-${createHash('sha512')
    .update(contents.get(ARCHIVE) ?? '')
    .digest('base64')}`;
  const edit = (path: string, change: (text: string) => string): void => {
    // Latin-1 keeps every byte of what is not edited.
    const text = read(path)?.toString('latin1');
    if (text !== undefined) contents.set(path, Buffer.from(change(text), 'latin1'));
  };
  edit(WORKFLOW, withCurrentActions);
  for (const lock of LOCKS) edit(lock, (text) => (text.includes(integrity) ? text : withoutDocgen(text)));

  const changed = [...contents].filter(([path, content]) => !read(path)?.equals(content));
  mkdirSync(join(folder, '.docgen'), { recursive: true });
  writeOutputs(
    changed.map(([path, content]) => ({ path: join(folder, path), write: (staged) => writeFileSync(staged, content) })),
  );
  return changed.map(([path]) => path);
}

/** The user may have edited the workflow, so only the versions of its actions are raised. */
function withCurrentActions(workflow: string): string {
  const starter = String(projectFiles().get(WORKFLOW)?.());
  const current = new Map([...starter.matchAll(ACTION)].map(([, name, major]) => [name, Number(major)]));
  return workflow.replace(
    ACTION,
    (_, name: string, major: string) => `${name}@v${Math.max(Number(major), current.get(name) ?? 0)}`,
  );
}

/** Removes docgen's entry, which has the old archive's checksum, from a lock file. npm adds it again and keeps the rest. */
function withoutDocgen(lock: string): string {
  const { packages, dependencies } = (parse(lock) ?? {}) as Record<string, Record<string, unknown> | undefined>;
  const entries = [
    ...(packages?.[INSTALLED] ? [['packages', INSTALLED]] : []),
    ...(dependencies?.docgen ? [['dependencies', 'docgen']] : []),
  ];
  return entries.reduce((text, path) => applyEdits(text, modify(text, path, undefined, {})), lock);
}

/** Returns whether the new docgen is now installed in the project. */
function reinstall(folder: string, isNew: boolean, installs: boolean, reporter: Reporter): boolean {
  // npm compares only the archive's path, so it would keep the installed copy.
  if (isNew) rmSync(join(folder, INSTALLED), { recursive: true, force: true });
  const hint = 'Run "npm install" before you commit.';
  if (!installs) {
    reporter.inform({ code: 'install-needed', message: 'The new docgen is not installed yet.', hint });
    return false;
  }
  // On Windows, npm is a script and needs a shell.
  const { status, error, stderr } = spawnSync('npm install --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
  });
  if (status === 0) return true;
  const cause = error
    ? describeError(error)
    : (stderr.split('\n').find((line) => /\S/.test(line) && !/^npm (warn|notice)/i.test(line)) ?? '');
  reporter.warn({ code: 'install-needed', message: `"npm install" failed: ${cause.trim()}`, hint });
  return false;
}

import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { displayPath } from '../../io/input-files.js';
import { describeError } from '../../io/system-error.js';
import { branchAt } from './branch.js';
import { ARCHIVE, managedFiles, NEEDS_DEPENDENCY, projectFiles } from './files.js';

export interface InitResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: { created: string[]; kept: string[] };
}

/** If the user already has one of these files, the hint says what to add to it. */
const HINTS_FOR_KEPT_FILES: ReadonlyMap<string, string> = new Map([
  ['package.json', NEEDS_DEPENDENCY],
  [ARCHIVE, 'To replace it with this docgen, run "docgen init --upgrade".'],
  ['.gitignore', 'It should list build/ and node_modules/.'],
  ['.vscode/settings.json', 'For completion, bind .docgen/class.schema.json to your docs under "json.schemas".'],
]);

/** Writes each file of the starter that does not exist yet. With a version, the project documents Minecraft. */
export function initProject(folder: string, minecraft?: string): InitResult {
  const reporter = new Reporter();
  const gameHint = minecraft && `Add 'minecraft:${minecraft}' to its inputs.`;
  const summary: InitResult['summary'] = { created: [], kept: [] };
  for (const [path, content] of [...projectFiles(minecraft, branchAt(folder)), ...managedFiles()]) {
    const target = join(folder, path);
    const at = { file: displayPath(target) };
    try {
      mkdirSync(dirname(target), { recursive: true });
      if (lstatSync(target, { throwIfNoEntry: false })) {
        summary.kept.push(path);
        const message = 'This exists, and was left as it is.';
        reporter.inform({
          code: 'kept-file',
          at,
          message,
          hint: path === 'site.config.ts' ? gameHint : HINTS_FOR_KEPT_FILES.get(path),
        });
      } else {
        writeFileSync(target, content(), { flag: 'wx' });
        summary.created.push(path);
      }
    } catch (error) {
      reporter.error({ code: 'output-failed', at, message: `Cannot write this: ${describeError(error)}.` });
      break;
    }
  }
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics(), summary };
}

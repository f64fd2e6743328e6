import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { displayPath } from '../../io/input-files.js';
import { filesBelow, packageFile, readPackageFile } from '../../io/package-files.js';
import { describeError } from '../../io/system-error.js';
import { packageArchive } from './package-archive.js';

export interface InitResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: { created: string[]; kept: string[] };
}

const STARTER = 'templates/starter';

/** What to add by hand to a file of the user's own, which the starter's would have had. */
const WHEN_KEPT: ReadonlyMap<string, string> = new Map([
  ['package.json', 'The workflow needs "docgen": "file:.docgen/docgen.tgz" among its devDependencies.'],
  ['.gitignore', 'It should list build/ and node_modules/.'],
  ['.vscode/settings.json', 'For completion, bind .docgen/class.schema.json to your docs under "json.schemas".'],
]);

/** Writes each file of the starter that does not exist yet. */
export function initProject(folder: string): InitResult {
  const reporter = new Reporter();
  const summary: InitResult['summary'] = { created: [], kept: [] };
  for (const [path, content] of starterFiles()) {
    const target = join(folder, path);
    const at = { file: displayPath(target) };
    try {
      mkdirSync(dirname(target), { recursive: true });
      if (lstatSync(target, { throwIfNoEntry: false })) {
        summary.kept.push(path);
        const message = 'This exists, and was left as it is.';
        reporter.inform({ code: 'kept-file', at, message, hint: WHEN_KEPT.get(path) });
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

function starterFiles(): [path: string, content: () => string | Buffer][] {
  const copy = (path: string, source: string): [string, () => string] => [path, () => readPackageFile(source)];

  return [
    // npm leaves some names with a leading dot out of a package.
    ...filesBelow(packageFile(STARTER)).map((path) => copy(path.replace(/^dot-/, '.'), `${STARTER}/${path}`)),
    ...['class', 'package-info'].map((name) => copy(`.docgen/${name}.schema.json`, `schemas/${name}.schema.json`)),
    // docgen is not on the npm registry, so the project carries the copy that its workflow installs.
    ['.docgen/docgen.tgz', packageArchive],
  ];
}

import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { packageFile } from '../io/package-files.js';
import type { SourceFile } from '../io/source-file.js';
import { describeError } from '../io/system-error.js';
import { defineConfig } from './config.js';

/** How messages speak of a kind of module. */
export interface ModuleKind {
  name: string;
  code: DiagnosticCode;
  /** Its default export, as one would write it. */
  example: string;
}

/** The default export of a user's module, in TypeScript or JavaScript. */
export async function runModule(
  path: string,
  source: SourceFile,
  { name, code, example }: ModuleKind,
  reporter: Reporter,
): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(packageFile('package.json'), {
    // The import works wherever docgen is installed, even with no node_modules beside the module.
    virtualModules: { docgen: { defineConfig } },
    moduleCache: false,
    interopDefault: false,
  });
  try {
    const exported = await jiti.evalModule(source.text, { filename: path, async: true, forceTranspile: true });
    if (typeof exported === 'object' && exported !== null && 'default' in exported) return exported.default;
    const message = `The ${name} has no default export.`;
    reporter.error({ code, at: { file: source.name }, message, hint: `Write: export default ${example};` });
  } catch (error) {
    const [cause = '', ...rest] = describeError(error).split('\n');
    const [, line, column] = /:(\d+):(\d+)\s*$/.exec(rest.join('\n')) ?? [];
    const message = `Cannot run the ${name}: ${cause.trim()}`;
    const at = line ? { file: source.name, line: Number(line), column: Number(column) + 1 } : { file: source.name };
    reporter.error({ code, at, message });
  }
  return undefined;
}

import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { packageFile } from '../io/package-files.js';
import type { SourceFile } from '../io/source-file.js';
import { describeError } from '../io/system-error.js';
import { defineConfig } from './config.js';

/** The words with which messages describe a kind of user's module, such as a config or a transformer. */
export interface ModuleKind {
  name: string;
  code: DiagnosticCode;
  /** A default export to suggest when the module has none. */
  example: string;
}

/** Runs a user's TypeScript or JavaScript module, and returns its default export. */
export async function runModule(
  path: string,
  source: SourceFile,
  { name, code, example }: ModuleKind,
  reporter: Reporter,
): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(packageFile('package.json'), {
    // With this, `import … from 'docgen'` works even when there is no node_modules beside the module.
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

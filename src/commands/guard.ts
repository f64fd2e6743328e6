import { resolve } from 'node:path';
import type { Settings } from '../config/settings.js';
import { Reporter } from '../diagnostics/reporter.js';
import { isClassArchive, isLooseClass } from '../formats/class-file/containers.js';
import { findInputsAt } from '../inputs/find.js';
import { inputContext } from '../inputs/input.js';
import { withoutStar } from '../io/classpath-files.js';
import { type GuardedInput, InputGuard } from '../io/output/guard.js';
import { lazy } from '../util/lazy.js';

/** What a command reads beside its config file, and the inputs, the classpath and the snippets of its settings. */
interface OtherInputs {
  /** Paths that are searched for docs, mappings and classes. */
  inputs?: readonly string[];
  classpath?: readonly string[];
  /** Files, or folders of which all is read. */
  files?: readonly (string | undefined)[];
  copied?: GuardedInput;
}

/** The guard for the outputs of any command. */
export function guardFor(settings: Settings, others: OtherInputs = {}): InputGuard {
  const { inputs = [], classpath = [], files = [], copied } = others;
  return new InputGuard([
    ...(copied ? [copied] : []),
    ...[...settings.inputs, ...inputs].map((path) => searched(path, settings)),
    ...[...settings.classpath, ...classpath].map(onClasspath),
    ...[settings.configFile, ...settings.snippetPath, ...files].flatMap((path) => (path === undefined ? [] : { path })),
  ]);
}

/** The guard for a build, which also reads the theme and the history. */
export function guardForSite(settings: Settings): InputGuard {
  const { theme, history } = settings;
  return guardFor(settings, {
    inputs: history.flatMap(({ inputs }) => inputs),
    classpath: history.flatMap(({ classpath = [] }) => classpath),
    files: [theme.logo, ...(theme.css ?? []), theme.partials],
  });
}

function searched(path: string, settings: Settings): GuardedInput {
  const recognised = lazy(() => {
    const found = findInputsAt(resolve(path), inputContext(settings, new Reporter()));
    return new Set(found.flatMap(({ files }) => files.map((file) => (file.archive ?? file).absolutePath)));
  });
  return { path, reads: (file) => recognised().has(file.absolutePath) };
}

function onClasspath(entry: string): GuardedInput {
  return {
    path: withoutStar(entry),
    reads: (file) => isLooseClass(file) || isClassArchive(file) || file.path.endsWith('.java'),
  };
}

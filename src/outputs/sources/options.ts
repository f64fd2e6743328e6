import type { Config } from '../../config/config.js';
import { type ConfigError, usageError } from '../../config/config-error.js';
import { type Settings, settingsOf, unfiltered } from '../../config/settings.js';
import { assertConfig } from '../../config/validate.js';
import type { Diagnostic, Finding } from '../../diagnostics/diagnostic.js';
import { countOf, quoted } from '../../diagnostics/wording.js';
import { type ContainerKind, type Contents, isFolder } from '../../io/archives/read-entries.js';
import { displayPath } from '../../io/input-files.js';
import type { InputGuard } from '../../io/output/guard.js';
import { kindOfOutput } from '../../io/output/write-entries.js';
import { realPathOf } from '../../io/paths.js';
import { isJavaName } from '../../java/names.js';
import type { Transformer } from './transformer.js';

/** Paths are relative to the working folder. */
export interface ApplyOptions {
  /** A Java file, a folder, or a jar or zip of sources. */
  sources: string;
  output: string;
  /** The docs, as `build` takes them: `{ inputs: ['docs'] }`. */
  docs?: Config;
  /** A file or folder of mappings, which counts as the last of the docs. */
  mappings?: string;
  /** Write doc comments. Default: true. */
  javadoc?: boolean;
  /** Write named constants in place of the literals that stand for them. Default: false. */
  constants?: boolean;
  /** A prefix for a new parameter name that would clash. Without a prefix, the parameter keeps its old name. */
  conflictPrefix?: string;
  /** Access transformers and access wideners. */
  accessTransformers?: string[];
  /** Whether a rule that cannot be applied is a warning, or an error after which the output is still written. */
  accessValidation?: 'log' | 'error';
  /** A JSON file in which to list the access rules that cannot be applied. */
  problemsReport?: string;
  interfaceInjections?: string[];
  /** The binary name of an annotation to put on each injected interface. */
  injectionMarker?: string;
  /** A zip to write, with the sources of the injected interfaces that do not exist. */
  injectionStubs?: string;
  /** Jars, jmods and folders of the classes or sources that the sources use. */
  classpath?: string[];
  /** Paths that start with one of these are copied as they are. */
  ignorePrefixes?: string[];
  inFormat?: ContainerKind;
  outFormat?: ContainerKind;
  /** Fail on warnings too. */
  strict?: boolean;
  /** Download nothing, and take inputs that are named by a URL from the cache. */
  offline?: boolean;
  transformers?: Transformer[];
}

export interface ApplySummary {
  /** The number of Java files, not counting ignored ones. */
  files: number;
  changed: number;
  /** Parameters that were renamed. */
  parameters: number;
  /** Doc comments that were added or changed. */
  comments: number;
  /** Literals that became named constants. It is present only with the option `constants`. */
  constants?: number;
  errors: number;
  warnings: number;
}

export interface ApplyResult {
  ok: boolean;
  /**
   * Whether the output was written. It is written if `ok` is true, or if the only errors come from `accessValidation`.
   */
  isWritten: boolean;
  diagnostics: Diagnostic[];
  summary: ApplySummary;
}

/** Checks the options, and returns the settings for reading the docs. No filter applies: a source has every member. */
export function settingsOfOptions(options: ApplyOptions): Settings {
  assertOptions(options);
  const { docs = { inputs: [] }, strict, offline } = options;
  assertConfig(docs, 'config');
  return settingsOf({ ...unfiltered(docs), strict: strict ?? docs.strict, offline: offline ?? docs.offline });
}

/** The paths and addresses that the options name, apart from those of the docs. */
export function inputsOfOptions(options: ApplyOptions): string[] {
  const { sources, mappings, classpath, accessTransformers, interfaceInjections } = options;
  return [sources, mappings, classpath, accessTransformers, interfaceInjections].flatMap((each) => each ?? []);
}

function assertOptions(options: ApplyOptions): void {
  const { sources, output, conflictPrefix, injectionMarker } = options;
  const faults: string[] = [];
  if (!sources || !output) faults.push('The paths of the sources and of the output must not be empty.');
  if (conflictPrefix !== undefined && !isJavaName(conflictPrefix)) {
    faults.push(`The conflict prefix ${quoted(conflictPrefix)} cannot start a Java name.`);
  }
  if (injectionMarker !== undefined && !injectionMarker.split(/[./]/).every(isJavaName)) {
    faults.push(`The marker ${quoted(injectionMarker)} is not the name of an annotation, such as com/example/Added.`);
  }
  if (faults.length > 0) throw invalidOptions(...faults);
}

/** Refuses an output that is an input, or that another output would overwrite. */
export function assertOutputs({ output, injectionStubs, problemsReport }: ApplyOptions, guard: InputGuard): void {
  const paths = [output, injectionStubs, problemsReport].flatMap((path) => path || []);
  const realPaths = paths.map(realPathOf);
  const faults = paths.flatMap((path, index) => {
    const isRepeated = realPaths.indexOf(realPathOf(path)) < index;
    return guard.faultOf(path) ?? (isRepeated ? `${displayPath(path)} is named for two outputs.` : []);
  });
  if (faults.length > 0) throw invalidOptions(...faults);
}

export function outputKindOf({ kind, entries }: Contents, { output, outFormat }: ApplyOptions): ContainerKind {
  const count = entries.filter((entry) => !isFolder(entry)).length;
  if (outFormat === 'file' && count !== 1) {
    throw invalidOptions(`The sources hold ${countOf(count, 'file')}, and the output is to be a single one.`);
  }
  return outFormat ?? kindOfOutput(output, kind);
}

export function invalidOptions(...messages: string[]): ConfigError {
  return usageError(...messages.map((message): Finding => ({ code: 'invalid-option', message })));
}

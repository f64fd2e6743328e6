// What `apply` reads beside the sources that it edits: its docs, and its classpath.

import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { Entry } from '../io/archives/read-entries.js';
import { Renaming } from '../naming/renaming.js';
import { accessInput } from './access/index.js';
import { type ClassStructure, classFileParts } from './class-files/part.js';
import { withGameOnClasspath } from './classpath.js';
import { declarationsAmong } from './declarations.js';
import { findInputs, findInputsAt } from './find.js';
import { type Input, type InputContent, type InputContext, refuseMisread } from './input.js';
import { readInputs } from './kinds.js';

/** The files that JavaSourceTransformer's flags name. The flag says which kind of input a file is. */
export interface FlaggedFiles {
  mappings?: string;
  accessTransformers?: readonly string[];
  interfaceInjections?: readonly string[];
}

/** Only the sources can tell whether an access rule has a target, so what the docs alone suggest is not reported. */
const DECIDED_BY_SOURCES: readonly DiagnosticCode[] = ['missing-target', 'invalid-access', 'invalid-injection'];

/**
 * Reads the docs and the flagged files, and gives them to `merge`. Errors are always reported, and so are the faults of
 * reading a flagged file. Other warnings are for `check` to list, so without `strict` they are only counted.
 */
export async function readDocsToApply<Model>(
  flagged: FlaggedFiles,
  sources: readonly Entry[],
  context: InputContext,
  merge: (contents: InputContent[], context: InputContext) => Model,
): Promise<{ model: Model; unlistedWarnings: number }> {
  const { settings, reporter } = context;
  const quiet = { ...context, reporter: new Reporter() };
  const reading = settings.strict ? context : quiet;
  const docs = settings.inputs.length > 0 ? findInputs(reading) : [];
  const flaggedInputs = inputsOf(flagged, context);
  const contents = [...(await readInputs(docs, reading)), ...(await readInputs(flaggedInputs, context))];
  refuseMisread(docs, reading.reporter, reporter);
  refuseMisread(flaggedInputs, reporter, reporter);
  const model = merge([...(await declarationsAmong(sources, contents, context)), ...contents], quiet);

  // The comments of mappings are copied as they are, so with mappings alone a faulty link does no harm.
  const listsWarnings = settings.strict && contents.some(isOwnDocsOrClasses);
  const isListed = (each: Diagnostic): boolean => isFault(each) && (each.severity === 'error' || listsWarnings);
  reporter.absorb(quiet.reporter, isListed);
  const unlisted = quiet.reporter.diagnostics().filter((each) => isFault(each) && !isListed(each));
  return { model, unlistedWarnings: unlisted.length };
}

function isFault({ severity, code }: Diagnostic): boolean {
  return severity !== 'info' && !DECIDED_BY_SOURCES.some((each) => each === code);
}

function isOwnDocsOrClasses(content: InputContent): boolean {
  return content.type === 'classes' || (content.type === 'docs' && !content.isBundled);
}

function inputsOf(flagged: FlaggedFiles, context: InputContext): Input[] {
  const { mappings, accessTransformers = [], interfaceInjections = [] } = flagged;
  const pathsOf = (input: string): string[] => context.cache.fetched.pathsOf(input);
  return [
    ...(mappings === undefined ? [] : findInputsAt(mappings, context)),
    ...accessTransformers.flatMap(pathsOf).map((path) => accessInput(path, 'rules')),
    ...interfaceInjections.flatMap(pathsOf).map((path) => accessInput(path, 'injections')),
  ];
}

/**
 * Opens these entries, followed by the config's classpath. The sources were written against the classes as they are,
 * so the mappings among the docs do not rename them.
 */
export function openClasspathOfSources(
  ownEntries: readonly string[],
  context: InputContext,
): { classpath: string[]; findOnClasspath: ClassStructure['findOnClasspath'] } {
  const { settings, cache, reporter } = context;
  const entries = [...ownEntries, ...settings.classpath];
  const classpath = cache.fetched.classpathOf(entries, settings.inputs);
  const { findOnClasspath } = classFileParts([], classpath, new Renaming(), reporter);
  return { classpath, findOnClasspath: withGameOnClasspath(findOnClasspath, entries, context) };
}

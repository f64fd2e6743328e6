import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { openClasspathOfSources, readDocsToApply } from '../inputs/apply-inputs.js';
import { fetchInputs, type InputContext, inputContext } from '../inputs/input.js';
import { readContents } from '../io/archives/read-entries.js';
import { uninterrupted } from '../io/interrupts.js';
import { withoutRemains, writeCopies } from '../io/output/write-entries.js';
import { editSources, noEdits, type SourceEdits } from '../outputs/sources/index.js';
import {
  type ApplyOptions,
  type ApplyResult,
  assertOutputs,
  inputsOfOptions,
  settingsOfOptions,
} from '../outputs/sources/options.js';
import { openSources } from '../outputs/sources/source-entries.js';
import { guardFor } from './guard.js';
import { modelOf } from './load.js';
import { informOfWarnings } from './result.js';

/** `alsoRead` are the files from which the options came, such as a list of libraries. */
export async function runApply(
  options: ApplyOptions,
  progress?: Progress,
  alsoRead: readonly (string | undefined)[] = [],
): Promise<ApplyResult> {
  const reporter = new Reporter();
  const context = inputContext(settingsOfOptions(options), reporter);
  const { sources, mappings, classpath, accessTransformers = [], interfaceInjections = [] } = options;
  const guard = guardFor(context.settings, {
    copied: { path: sources, copiedAs: 'the sources' },
    inputs: mappings === undefined ? [] : [mappings],
    classpath,
    files: [...accessTransformers, ...interfaceInjections, ...alsoRead],
  });
  assertOutputs(options, guard);
  const isFetched = await fetchInputs(context, progress, inputsOfOptions(options));
  const { outputs, counts } = isFetched ? await readAndEdit(options, context) : noEdits();
  const isWritten = outputs !== undefined && (await uninterrupted(() => writeCopies(outputs, guard, reporter)));
  const summary = { ...counts, ...reporter.counts() };
  return { ok: isWritten && !reporter.hasErrors(), isWritten, diagnostics: reporter.diagnostics(), summary };
}

async function readAndEdit(options: ApplyOptions, context: InputContext): Promise<SourceEdits> {
  const { settings, cache, reporter } = context;
  const [path = ''] = cache.fetched.pathsOf(options.sources);
  const contents = readContents(path, options.inFormat, reporter, cache.fetched.nameOf(path));
  const { strict, encoding } = settings;
  const sources = contents && (await openSources(withoutRemains(contents), encoding));
  try {
    const { model, unlistedWarnings } = await readDocsToApply(options, sources?.entries ?? [], context, modelOf);
    informOfWarnings(unlistedWarnings, reporter);
    const libraries = openClasspathOfSources(options.classpath ?? [], context);
    if (!sources || reporter.hasErrors()) return noEdits();
    const { api, jdk } = model;
    return await editSources(sources, options, { api, jdk, ...libraries, strict, encoding, reporter });
  } finally {
    sources?.parser.close();
  }
}

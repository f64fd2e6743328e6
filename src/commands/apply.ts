import { settingsOf, unfiltered } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { declarersOn } from '../formats/class-file/classpath.js';
import { JavaParser } from '../formats/java-source/parser.js';
import { accessInput } from '../inputs/access/index.js';
import { classFileParts } from '../inputs/class-files/part.js';
import { withGameOnClasspath } from '../inputs/classpath.js';
import { fetchInputs, type Input, type InputContext, inputContext, refuseMisread } from '../inputs/input.js';
import { findInputs, findInputsAt, readInputs } from '../inputs/kinds.js';
import { readContents } from '../io/archives/read-entries.js';
import { uninterrupted } from '../io/interrupts.js';
import { writeBeside } from '../io/output/write-entries.js';
import { fromInternalName } from '../java/descriptors.js';
import { Renaming } from '../naming/renaming.js';
import { sourcesOnClasspath } from '../outputs/sources/classes/source-index.js';
import { editSources, type SourceEdits } from '../outputs/sources/index.js';
import { type ApplyOptions, type ApplyResult, assertOptions } from '../outputs/sources/options.js';
import { type Model, modelOf } from './load.js';
import { informOfWarnings } from './result.js';

/** The sources decide whether an access rule has a target, and `editSources` says so. */
const SETTLED_BY_SOURCES: readonly DiagnosticCode[] = ['missing-target', 'invalid-access', 'invalid-injection'];

export async function runApply(options: ApplyOptions, progress?: Progress): Promise<ApplyResult> {
  assertOptions(options);
  const { docs: config = { inputs: [] } } = options;
  assertConfig(config, 'config');
  const settings = settingsOf({
    ...unfiltered(config),
    strict: options.strict ?? config.strict,
    offline: options.offline ?? config.offline,
  });
  const reporter = new Reporter();
  const context = inputContext(settings, reporter);
  const { fetched } = context.cache;
  let edits: SourceEdits = { counts: { files: 0, changed: 0, parameters: 0, comments: 0 } };
  if (!(await fetchInputs(context, progress, inputsAmong(options))))
    return {
      ok: false,
      isWritten: false,
      diagnostics: reporter.diagnostics(),
      summary: { ...edits.counts, ...reporter.counts() },
    };
  const [path = ''] = fetched.pathsOf(options.sources);
  const sources = readContents(path, options.inFormat, reporter, fetched.nameOf(path));
  const { api, jdk } = await loadDocs(options, context);
  // The sources were compiled against these as they are, so no mapping of the docs renames them.
  const entries = [...(options.classpath ?? []), ...settings.classpath];
  const classpath = fetched.classpathOf(entries, settings.inputs);
  const findOnClasspath = withGameOnClasspath(
    classFileParts([], classpath, new Renaming(), reporter).findOnClasspath,
    entries,
    context,
  );
  const librarySources = sourcesOnClasspath(classpath, reporter);
  // A class that cannot be read is reported when it is needed.
  const declarersOnClasspath = (methods: ReadonlySet<string>): string[] =>
    declarersOn(classpath, methods, new Reporter()).map(fromInternalName);

  if (sources && !reporter.hasErrors()) {
    const parser = await JavaParser.load();
    try {
      edits = editSources(sources, options, {
        api,
        jdk,
        findOnClasspath,
        declarersOnClasspath,
        librarySources,
        parser,
        reporter,
      });
    } finally {
      parser.close();
    }
  }
  const failsStrict = settings.strict && reporter.counts().warnings > 0;
  const { outputs } = edits;
  const isWritten =
    outputs !== undefined &&
    !failsStrict &&
    (await uninterrupted(() => writeBeside(options.sources, 'the sources', outputs, reporter)));
  const summary = { ...edits.counts, ...reporter.counts() };
  return { ok: isWritten && !reporter.hasErrors(), isWritten, diagnostics: reporter.diagnostics(), summary };
}

function inputsAmong({
  sources,
  mappings,
  classpath,
  accessTransformers,
  interfaceInjections,
}: ApplyOptions): string[] {
  return [sources, mappings, classpath, accessTransformers, interfaceInjections].flatMap((each) => each ?? []);
}

/** Warnings about the docs are for `check` to list, so without `strict` they are only counted. */
async function loadDocs(options: ApplyOptions, context: InputContext): Promise<Model> {
  const { settings, reporter } = context;
  const quiet = { ...context, reporter: new Reporter() };
  const reading = settings.strict ? context : quiet;
  const [docs, named] = [settings.inputs.length > 0 ? findInputs(reading) : [], namedInputs(options, context)];
  const contents = [...(await readInputs(docs, reading)), ...(await readInputs(named, context))];
  refuseMisread(docs, reading.reporter, reporter);
  refuseMisread(named, reporter, reporter);
  const model = modelOf(contents, quiet);

  // The comments of mappings are copied as they are, so with those alone a faulty link harms nothing here.
  const isStrict =
    settings.strict && contents.some((each) => (each.type === 'docs' ? !each.isBundled : each.type === 'classes'));
  const isFault = ({ severity, code }: Diagnostic): boolean =>
    severity !== 'info' && !SETTLED_BY_SOURCES.some((each) => each === code);
  const isCounted = (each: Diagnostic): boolean => isFault(each) && each.severity === 'warning' && !isStrict;
  reporter.absorb(quiet.reporter, (each) => isFault(each) && !isCounted(each));
  informOfWarnings(quiet.reporter.diagnostics().filter(isCounted).length, reporter);
  return model;
}

/** JavaSourceTransformer's flags name inputs too, and say which kind a file of rules is. */
function namedInputs(options: ApplyOptions, context: InputContext): Input[] {
  const { mappings, accessTransformers = [], interfaceInjections = [] } = options;
  const pathsOf = (input: string): string[] => context.cache.fetched.pathsOf(input);
  return [
    ...(mappings === undefined ? [] : findInputsAt(mappings, context)),
    ...accessTransformers.flatMap(pathsOf).map((path) => accessInput(path, 'rules')),
    ...interfaceInjections.flatMap(pathsOf).map((path) => accessInput(path, 'injections')),
  ];
}

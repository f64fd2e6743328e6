import { resolve } from 'node:path';
import { settingsOf } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { countOf } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { JavaParser } from '../formats/java-source/parser.js';
import { accessInput } from '../inputs/access/index.js';
import { findInputs, findInputsAt } from '../inputs/find.js';
import type { Input, InputContext } from '../inputs/input.js';
import { inputContext } from '../inputs/input.js';
import { readInputs } from '../inputs/kinds.js';
import { readClasspath } from '../outputs/sources/classes/classpath.js';
import type { SourceEdits } from '../outputs/sources/index.js';
import { editSources } from '../outputs/sources/index.js';
import type { ApplyOptions, ApplyResult } from '../outputs/sources/options.js';
import { assertOptions } from '../outputs/sources/options.js';
import { readSources } from '../outputs/sources/read-sources.js';
import { writeBesideSources } from '../outputs/sources/write-output.js';
import type { Model } from './load.js';
import { modelOf } from './load.js';

/** The sources decide whether an access rule has a target, and `editSources` says so. */
const SETTLED_BY_SOURCES: readonly DiagnosticCode[] = ['missing-target', 'invalid-access', 'invalid-injection'];

export async function runApply(options: ApplyOptions): Promise<ApplyResult> {
  assertOptions(options);
  const { docs: config = { inputs: [] } } = options;
  assertConfig(config, 'config');
  // The filters choose what a site shows. The sources get everything.
  const settings = settingsOf({
    ...config,
    visibility: 'private',
    deprecated: true,
    include: [],
    exclude: [],
    strict: options.strict ?? config.strict,
  });
  const reporter = new Reporter();
  const sources = readSources(options.sources, options.inFormat, reporter);
  const { api, jdk } = await loadDocs(options, inputContext(settings, reporter));
  const classpath = readClasspath([...(options.classpath ?? []), ...settings.classpath], reporter);

  let edits: SourceEdits = { counts: { files: 0, changed: 0, parameters: 0, comments: 0 } };
  if (sources && !reporter.hasErrors()) {
    const parser = await JavaParser.load();
    try {
      edits = editSources(sources, options, { api, jdk, classpath, parser, reporter });
    } finally {
      parser.close();
    }
  }
  const failsStrict = settings.strict && reporter.counts().warnings > 0;
  const isWritten = edits.outputs !== undefined && !failsStrict && writeBesideSources(edits.outputs, options, reporter);
  return {
    ok: isWritten && !reporter.hasErrors(),
    isWritten,
    diagnostics: reporter.diagnostics(),
    summary: { ...edits.counts, ...reporter.counts() },
  };
}

/** Warnings about the docs are for `check` to list, so without `strict` they are only counted. */
async function loadDocs(options: ApplyOptions, context: InputContext): Promise<Model> {
  const { settings, reporter } = context;
  const quiet = { ...context, reporter: new Reporter() };
  const docs = await readInputs(settings.inputs.length > 0 ? findInputs(quiet) : [], quiet);
  const named = await readInputs(namedInputs(options, context), context);
  const model = modelOf([...docs, ...named], quiet);

  const isFault = ({ severity, code }: Diagnostic): boolean =>
    severity !== 'info' && !SETTLED_BY_SOURCES.some((each) => each === code);
  const isCounted = (each: Diagnostic): boolean => isFault(each) && each.severity === 'warning' && !settings.strict;
  reporter.absorb(quiet.reporter, (each) => isFault(each) && !isCounted(each));
  const counted = quiet.reporter.diagnostics().filter(isCounted).length;
  if (counted > 0) {
    reporter.inform({
      code: 'docs-warnings',
      message: `The docs have ${countOf(counted, 'warning')}.`,
      hint: '"docgen check" lists them.',
    });
  }
  return model;
}

/** JavaSourceTransformer's flags name inputs too, and say which kind a file of rules is. */
function namedInputs(
  { mappings, accessTransformers = [], interfaceInjections = [] }: ApplyOptions,
  context: InputContext,
): Input[] {
  return [
    ...(mappings === undefined ? [] : findInputsAt(resolve(mappings), context)),
    ...accessTransformers.map((path) => accessInput(path, 'rules')),
    ...interfaceInjections.map((path) => accessInput(path, 'injections')),
  ];
}

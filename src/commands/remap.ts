import { usageError } from '../config/config-error.js';
import { settingsOf, unfiltered } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { ClassFile } from '../formats/class-file/model.js';
import { unlessMalformed } from '../formats/class-file/read-class.js';
import { type CodeUses, readUses } from '../formats/class-file/uses.js';
import { type ClassInput, fetchInputs, type InputContext, inputContext } from '../inputs/input.js';
import { BackgroundPacker } from '../io/archives/background-packer.js';
import { displayPath } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { kindOfOutput, outputOf, writeCopies } from '../io/output/write-entries.js';
import { newNamesFor } from '../naming/remap/index.js';
import { namesInUse, whyUnchanged } from '../naming/remap/jar-namespace.js';
import { renameProgram } from '../outputs/classes/index.js';
import type { RemapOptions, RemapResult } from '../outputs/classes/options.js';
import { classesByRelease, type Program, readProgram } from '../outputs/classes/read-jar.js';
import { guardFor } from './guard.js';
import { loadNames } from './remap-names.js';

export async function runRemap(options: RemapOptions, progress?: Progress, configFile?: string): Promise<RemapResult> {
  const context = inputContext(settingsFor(options), new Reporter());
  const { reporter, settings, cache } = context;
  const guard = guardFor(settings, { copied: { path: options.input, copiedAs: 'the input' }, files: [configFile] });
  const fault = guard.faultOf(options.output);
  if (fault) refuse(fault);
  const counts = { classes: 0, changed: 0 };
  const result = (): RemapResult => ({
    ok: !reporter.fails(settings.strict),
    diagnostics: reporter.diagnostics(),
    summary: { ...counts, ...reporter.counts() },
  });
  if (!(await fetchInputs(context, progress, [options.input]))) return result();

  progress?.('Reading');
  const [path = ''] = cache.fetched.pathsOf(options.input);
  const name = cache.fetched.nameOf(path) ?? displayPath(path);
  const program = readProgram(path, name, reporter);
  if (!program || reporter.hasErrors()) return result();
  counts.classes = program.classes.length;
  const releases = classesByRelease(program);
  const usesOf = usesReader(program, context);
  const jar: ClassInput = {
    type: 'classes',
    name,
    files: [...releases.values()].at(-1) ?? [],
    libraries: () => [],
    namespace: options.fromNamespace,
    namesInUse: () => namesInUse(program.classes.flatMap(({ file }) => usesOf(file) ?? [])),
  };
  if (program.isFromLauncher) settings.classpath.push(path);
  const loaded = await loadNames(jar, path, options, context);
  if (!loaded) return result();

  progress?.('Renaming');
  const names = new Map(
    [...releases].map(([release, files]) => [release, newNamesFor(files, { ...loaded, usesOf, reporter })]),
  );
  const kind = kindOfOutput(options.output, program.kind);
  const packer = kind === 'archive' ? new BackgroundPacker() : undefined;
  const { entries, changed } = renameProgram(program, names, reporter, (entry) => packer?.add(entry));
  await packer?.finish();
  counts.changed = changed;
  if (changed === 0 && !reporter.hasErrors())
    reporter.warn({ code: 'nothing-renamed', at: { file: name }, ...whyUnchanged(jar, loaded.aligned) });
  if (reporter.fails(settings.strict)) return result();

  progress?.('Writing');
  const output = outputOf(options.output, kind, entries, program);
  await uninterrupted(() => writeCopies([output], guard, reporter));
  return result();
}

function refuse(message: string): never {
  throw usageError({ code: 'invalid-option', message });
}

function settingsFor(options: RemapOptions): InputContext['settings'] {
  const { input, output, mappings, toNamespace, classpath, from, variables, aliases, plainNames, strict, offline } =
    options;
  if (!input || !output) refuse('The paths of the input and of the output must not be empty.');
  if (!Array.isArray(mappings) || mappings.length === 0) refuse('Name at least one file of mappings, in a list.');
  const inputs = mappings.filter((each) => typeof each === 'string');
  const config = { inputs, namespace: toNamespace, classpath, from, variables, aliases, plainNames, strict, offline };
  assertConfig(config, 'config');
  return settingsOf(unfiltered(config));
}

function usesReader({ classes }: Program, { reporter }: InputContext): (file: ClassFile) => CodeUses | undefined {
  const bytesOf = new Map(classes.map(({ file, entry }) => [file, entry.bytes]));
  return (file) => {
    const bytes = bytesOf.get(file);
    return bytes && unlessMalformed(file.file, reporter, () => readUses(bytes));
  };
}

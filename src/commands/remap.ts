import { usageError } from '../config/config-error.js';
import { CONFIG_FILE, type ProjectConfig, settingsOf, unfiltered } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { ClassFile } from '../formats/class-file/model.js';
import { unlessMalformed } from '../formats/class-file/read-class.js';
import { type Linkage, readLinkage } from '../formats/class-file/rewrite/linkage.js';
import { fetchInputs, type InputContext, inputContext } from '../inputs/input.js';
import { BackgroundPacker } from '../io/archives/background-packer.js';
import { displayPath } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { kindOfOutput, outputOf, writeCopies } from '../io/output/write-entries.js';
import { newNamesFor } from '../naming/remap/index.js';
import { whyUnchanged } from '../naming/remap/jar-namespace.js';
import { findNameHolders, warnOfOldNames } from '../naming/remap/old-names/index.js';
import { WidenedAccess } from '../naming/remap/widening.js';
import { renameProgram } from '../outputs/classes/index.js';
import type { RemapOptions, RemapResult } from '../outputs/classes/options.js';
import { type ClassEntry, classesByRelease, jarsIn, readProgram } from '../outputs/classes/read-jar.js';
import { guardFor } from './guard.js';
import { loadNames } from './remap-names.js';

export async function runRemap(options: RemapOptions, progress?: Progress): Promise<RemapResult> {
  const context = inputContext(settingsFor(options), new Reporter());
  const { reporter, settings, cache } = context;
  const guard = guardFor(settings, { copied: { path: options.input, copiedAs: 'the input' } });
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
  const jars = jarsIn(program);
  const classes = jars.flatMap((jar) => jar.classes);
  counts.classes = classes.length;
  const resources = jars.flatMap((jar) => jar.resources);
  const holders = findNameHolders(classes, resources);
  if (program.isFromLauncher) settings.classpath.push(path);
  const loaded = await loadNames({ name, path, classes, holders }, options, context);
  if (!loaded) return result();

  progress?.('Renaming');
  const widening = options.widenAccess ? new WidenedAccess() : undefined;
  const naming = { ...loaded, widening, linkageOf: linkageReader(classes, reporter), reporter };
  const names = new Map(
    [...classesByRelease(classes)].map(([release, files]) => [release, newNamesFor(files, naming)]),
  );
  const newest = [...names.values()].at(-1);
  if (newest) warnOfOldNames(holders, newest, reporter);
  const kind = kindOfOutput(options.output, program.kind);
  const packer = kind === 'archive' ? new BackgroundPacker() : undefined;
  const { entries, changed } = renameProgram(program, names, reporter, (entry) => packer?.add(entry));
  await packer?.finish();
  counts.changed = changed;
  if (entries === program.entries && !reporter.hasErrors())
    reporter.warn({ code: 'nothing-renamed', at: { file: name }, ...whyUnchanged(loaded.jar, loaded.aligned) });
  if (reporter.fails(settings.strict)) return result();

  widening?.summarise(reporter);
  progress?.('Writing');
  const output = outputOf(options.output, kind, entries, program);
  await uninterrupted(() => writeCopies([output], guard, reporter));
  return result();
}

function refuse(message: string): never {
  throw usageError({ code: 'invalid-option', message });
}

function settingsFor(options: RemapOptions & Pick<ProjectConfig, typeof CONFIG_FILE>): InputContext['settings'] {
  const { input, output, mappings, toNamespace, classpath, from, variables, aliases, plainNames, strict, offline } =
    options;
  if (!input || !output) refuse('The paths of the input and of the output must not be empty.');
  if (!Array.isArray(mappings) || mappings.length === 0) refuse('Name at least one file of mappings, in a list.');
  const inputs = mappings.filter((each) => typeof each === 'string');
  const config = { inputs, namespace: toNamespace, classpath, from, variables, aliases, plainNames, strict, offline };
  assertConfig(config, 'config');
  return settingsOf({ ...unfiltered(config), [CONFIG_FILE]: options[CONFIG_FILE] });
}

function linkageReader(classes: readonly ClassEntry[], reporter: Reporter): (file: ClassFile) => Linkage | undefined {
  const bytesOf = new Map(classes.map(({ file, entry }) => [file, entry.bytes]));
  return (file) => {
    const bytes = bytesOf.get(file);
    return bytes && unlessMalformed(file.file, reporter, () => readLinkage(bytes));
  };
}

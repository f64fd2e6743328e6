import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf, didYouMean } from '../diagnostics/wording.js';
import { couldDescribeClass, roleOfFile } from '../formats/json-docs/files.js';
import { isPacked } from '../io/archives/packed-files.js';
import { isAddress } from '../io/downloads/addresses.js';
import { displayPath, type InputFile, listFiles, namesIn, stampsOf } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';
import { accessKind } from './access/index.js';
import { classFilesKind } from './class-files/index.js';
import { belowDocsFolders } from './docs-folders.js';
import { ignoredBelow } from './ignored.js';
import type { Input, InputContent, InputContext, InputKind, InputKindName } from './input.js';
import { filesOfKind, step } from './input.js';
import { belongsToSources, isJavaFile, PROJECT } from './java-sources/files.js';
import { javaSourcesKind } from './java-sources/index.js';
import { jsonDocsKind } from './json-docs/index.js';
import { isUsualEntry } from './mappings/find.js';
import { mappingsKind } from './mappings/index.js';
import { reportNearMisses, reportUnreadEntries, WHAT_ARCHIVES_HOLD } from './near-misses.js';
import { reportFolders, sortProjectFiles } from './project.js';
import { ProjectLayout } from './project-layout.js';
import { LenientReporter, readLeniently } from './strays.js';
import { unpickFilesIn, unpickKind } from './unpick/index.js';

/** The kinds take their files in this order. Those that are easiest to recognise for certain come first. */
const INPUT_KINDS: ReadonlyMap<InputKindName, InputKind> = new Map([
  ['classFiles', classFilesKind],
  ['access', accessKind],
  ['unpick', unpickKind],
  ['mappings', mappingsKind],
  ['javaSources', javaSourcesKind],
  ['jsonDocs', jsonDocsKind],
]);

const WHAT_INPUTS_ARE =
  'An input is a folder of JSON docs, such as docs/ with docs/com/example/Box.json in it, Parchment data, other mappings, a jar, Java sources, or a file of access rules.';

const UNRECOGNISED: Finding = {
  code: 'no-input',
  message: 'No input found: this file is in no format that docgen recognises.',
  hint: `If it holds mappings, name their format with --from. ${WHAT_INPUTS_ARE}`,
};

/** Finds the inputs at the paths in the settings. A path that holds no input is an error. */
export function findInputs(context: InputContext): Input[] {
  const { settings, reporter } = context;
  if (settings.inputs.length === 0) {
    reporter.error({ code: 'no-input', message: 'The list of inputs is empty.', hint: WHAT_INPUTS_ARE });
  }
  return [...new Set(settings.inputs)].flatMap((path) => findInputsAt(path, context));
}

/**
 * Finds the inputs at one path, or at an address that has been fetched. `unrecognised` is the error to report for a
 * named file of no known kind.
 */
export function findInputsAt(input: string, context: InputContext, unrecognised = UNRECOGNISED): Input[] {
  return context.cache.fetched.pathsOf(input).flatMap((path) => findBelow(resolve(path), context, unrecognised));
}

function findBelow(root: string, context: InputContext, unrecognised: Finding): Input[] {
  const { reporter } = context;
  const at = { file: context.cache.fetched.nameOf(root) ?? displayPath(root) };
  if (!existsSync(root)) {
    const hint = didYouMean(basename(root), namesIn(dirname(root)));
    reporter.error({
      code: 'no-input',
      at,
      message: `No input found: ${root} does not exist.`,
      hint: hint ?? `Name an input on the command line, or under "inputs" in site.config.ts. ${WHAT_INPUTS_ARE}`,
    });
    return [];
  }

  const layout = ProjectLayout.at(root);
  const files = listInput(root, at.file, layout, context);
  return step(context, `find ${root}`, [stampsOf(files), unrecognised], (own) => {
    const inProject = layout && inputsOfProject(files, root, layout, own);
    if (inProject) return inProject;
    // The layout may have been a false lead, or the compiled code all there is to read. Then nothing is left out.
    const isPlainFolder =
      layout &&
      (!layout.isCertain || recogniseAll(root, files, { ...own, reporter: new Reporter() }).inputs.length === 0);
    if (isPlainFolder) own.memo.invalidate();
    return inputsAmong(isPlainFolder ? listInput(root, at.file, undefined, own) : files, root, own, {
      ...unrecognised,
      at,
    });
  });
}

function listInput(
  root: string,
  rootName: string,
  layout: ProjectLayout | undefined,
  context: InputContext,
): InputFile[] {
  const { settings, reporter } = context;
  const isIgnored = ignoredBelow(root, settings);
  const files = listFiles(root, layout ? new LenientReporter(reporter) : reporter, {
    rootName,
    skips: (path, isFolder) => isIgnored(path) || (isFolder && layout?.skips(path) === true),
    linksWithin: [root, ...settings.inputs.filter((input) => !isAddress(input))],
  });
  return belowDocsFolders(files, root, settings.docsFolders);
}

/** Finds the sources of a project, and the docs beside them. Returns undefined if it has no Java sources. */
function inputsOfProject(
  files: readonly InputFile[],
  root: string,
  layout: ProjectLayout,
  context: InputContext,
): Input[] | undefined {
  const { reporter } = context;
  const project = sortProjectFiles(files, layout);
  const { sources, resources, others } = project;
  const loose = others.filter((file) => !resources.has(file));
  if (!sources.some(isJavaFile) || (!layout.isCertain && loose.some(isJsonDocs))) return undefined;
  reportFolders(project, displayPath(root), reporter);

  const lenient = { ...context, reporter: new LenientReporter(reporter) };
  const offered = others.filter((file) => !resources.has(file) || !isPacked(file));
  const { inputs, left } = recogniseAll(root, offered, lenient, resources);
  reportNearMisses(
    [...left].filter((file) => !resources.has(file)),
    reporter,
  );
  // A jar among sources is a dependency, unless there are docs that could describe it.
  const hasDocs = inputs.some(
    ({ kind, files }) => kind === 'mappings' || (kind === 'jsonDocs' && files.some(isJsonDocs)),
  );
  const unwanted = inputs.filter(({ kind }) => kind === 'javaSources' || (kind === 'classFiles' && !hasDocs));
  for (const { name } of unwanted.flatMap((input) => input.files.slice(0, 1))) {
    const message = 'This is taken for a dependency of the project, and gets no pages.';
    reporter.inform({ code: 'skipped-file', at: { file: name }, message, hint: 'Give it to --classpath.' });
  }
  const strays = inputs.filter((input) => !unwanted.includes(input)).map((input) => ({ ...input, isStray: true }));
  return [...strays, { kind: 'javaSources', root, files: sources, format: PROJECT }];
}

function inputsAmong(files: InputFile[], root: string, context: InputContext, unrecognised: Finding): Input[] {
  const { reporter } = context;
  const { at } = unrecognised;
  const { inputs, left } = recogniseAll(root, files, context);
  const [first] = files;
  if (!first?.isNamed) {
    const attachments = filesOfKind(inputs, 'jsonDocs').filter((file) => roleOfFile(file) === 'attachment');
    reportNearMisses([...left, ...attachments], reporter);
  }
  const read = inputs.flatMap((input) => input.files);
  for (const archive of new Set(read.flatMap((file) => file.archive ?? [])))
    if (!read.includes(archive)) reportUnreadEntries(archive, read, reporter);
  if (inputs.length > 0) return inputs.flatMap((input) => [input, ...mappingsBesideClasses(input, context)]);
  if (first?.isNamed && isPacked(first)) {
    const message =
      'No input found: this archive holds no class files, no Java sources, and no mappings that docgen recognises.';
    reporter.error({ code: 'no-input', at, message, hint: WHAT_ARCHIVES_HOLD });
  } else if (first?.isNamed) reporter.error(unrecognised);
  else {
    const message = `No input found: looked at ${countOf(files.length, 'file')} in ${root}, and none holds docs.`;
    reporter.error({ code: 'no-input', at, message, hint: WHAT_INPUTS_ARE });
  }
  return [];
}

function recogniseAll(
  root: string,
  files: readonly InputFile[],
  context: InputContext,
  resources: ReadonlySet<InputFile> = new Set(),
): { inputs: Input[]; left: Set<InputFile> } {
  const left = new Set(files);
  const inputs: Input[] = [];
  for (const [kind, { recognise }] of INPUT_KINDS) {
    // A program's resources may hold its access rules or mappings, but its JSON files and classes are data.
    const takesResources = kind !== 'jsonDocs' && kind !== 'classFiles';
    const found = recognise(
      [...left].filter((file) => takesResources || !resources.has(file)),
      context,
    );
    // Java files beside docs or jars are usually examples or the project's own code, and are not meant to be
    // documented.
    if (kind === 'javaSources' && found.length > 0 && holdsOtherClasses(inputs, left)) {
      for (const each of found) skipSources(each.files, left, root, context);
      continue;
    }
    for (const each of found) {
      inputs.push({ kind, root, ...each });
      for (const file of each.files) left.delete(file.archive ?? file);
    }
  }
  // An archive may hold unpick definitions as well as whatever else it was recognised as.
  for (const archive of files.filter(isPacked)) {
    const definitions = unpickFilesIn(archive);
    if (definitions.length === 0) continue;
    inputs.push({ kind: 'unpick', root, files: definitions });
    left.delete(archive);
  }
  return { inputs, left };
}

function isJsonDocs(file: InputFile): boolean {
  return !belongsToSources(file) && roleOfFile(file) === 'class' && couldDescribeClass(file);
}

function holdsOtherClasses(inputs: readonly Input[], left: ReadonlySet<InputFile>): boolean {
  return inputs.some(({ kind }) => kind === 'classFiles' || kind === 'mappings') || [...left].some(isJsonDocs);
}

function skipSources(
  files: readonly InputFile[],
  left: Set<InputFile>,
  root: string,
  { settings, reporter }: InputContext,
): void {
  const all = files.filter((file) => isJavaFile(file) || !belongsToSources(file));
  for (const file of all) left.delete(file);
  const named = [
    ...settings.inputs,
    ...settings.history.flatMap(({ inputs }) => inputs.map((input) => resolve(input))),
  ];
  const namedBelow = named.filter((path) => path !== root && isWithin(path, root));
  const sources = all.filter(({ name }) => !namedBelow.some((path) => isWithin(resolve(name), path)));
  const [first] = sources;
  if (!first) return;
  const others = sources.length > 1 ? `, like ${countOf(sources.length - 1, 'other Java file')},` : '';
  const message = `This${others} is not read, because its folder holds other inputs too.`;
  const hint = 'To document Java sources, name their own folder or their jar as an input.';
  reporter.inform({ code: 'skipped-file', at: { file: first.name }, message, hint });
}

/**
 * Finds the mappings inside a jar of classes. Only those in the usual place are read. Others are data for the jar's own
 * code, and could wrongly rename all its classes.
 */
function mappingsBesideClasses({ kind, format, root, files }: Input, context: InputContext): Input[] {
  if (kind !== 'classFiles' || format !== 'archive' || !files.every(isPacked)) return [];
  return mappingsKind.recognise(files, { ...context, reporter: new Reporter() }).flatMap((found) => {
    const [file] = found.files;
    if (file && isUsualEntry(file)) return { kind: 'mappings', root, ...found };
    const message = "These mappings lie among a jar's classes, and are not read.";
    const hint = 'To use them, unpack them and name them as an input.';
    if (file?.archive) context.reporter.inform({ code: 'skipped-file', at: { file: file.name }, message, hint });
    return [];
  });
}

export async function readInputs(inputs: readonly Input[], context: InputContext): Promise<InputContent[]> {
  const contents: InputContent[] = [];
  for (const input of inputs) {
    const { kind, format, root, files } = input;
    // A folder may hold several jars, so the key names the file. A set of loose files is keyed by its folder alone,
    // since its first file may be deleted.
    const key = `read ${kind} ${format} ${root} ${files.length === 1 ? files[0]?.name : files[0]?.archive?.name}`;
    const reader = INPUT_KINDS.get(kind);
    const content = await step(context, key, stampsOf(files), (own) =>
      reader && input.isStray ? readLeniently(reader, input, own) : reader?.read(input, own),
    );
    if (content) contents.push(content);
  }
  context.cache.fetched.discardUnreadable(context.reporter);
  return contents;
}

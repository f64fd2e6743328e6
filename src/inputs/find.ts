import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf, didYouMean } from '../diagnostics/wording.js';
import { roleOfFile } from '../formats/json-docs/files.js';
import { isPacked } from '../io/archives/packed-files.js';
import { isAddress } from '../io/downloads/addresses.js';
import { displayPath, type InputFile, listFiles, namesIn, stampsOf } from '../io/input-files.js';
import { belowDocsFolders } from './docs-folders.js';
import { ignoredBelow } from './ignored.js';
import type { Input, InputContext } from './input.js';
import { filesOfKind, step } from './input.js';
import { recogniseAll } from './kinds.js';
import { isUsualEntry } from './mappings/find.js';
import { mappingsKind } from './mappings/index.js';
import { reportNearMisses, reportUnreadEntries, WHAT_ARCHIVES_HOLD } from './near-misses.js';
import { inputsOfProject } from './project.js';
import { ProjectLayout } from './project-layout.js';
import { LenientReporter } from './strays.js';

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

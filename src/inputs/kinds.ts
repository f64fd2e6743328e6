import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf, didYouMean } from '../diagnostics/wording.js';
import { roleOfFile } from '../formats/json-docs/files.js';
import { displayPath, listFiles, namesIn } from '../io/input-files.js';
import { isPacked } from '../io/packed-files.js';
import { accessKind } from './access/index.js';
import { classFilesKind } from './class-files/index.js';
import { belowDocsFolders } from './docs-folders.js';
import type { Input, InputContent, InputContext, InputKind, InputKindName } from './input.js';
import { filesOfKind } from './input.js';
import { jsonDocsKind } from './json-docs/index.js';
import { isUsualEntry } from './mappings/find.js';
import { mappingsKind } from './mappings/index.js';
import { reportNearMisses, WHAT_ARCHIVES_HOLD } from './near-misses.js';
import { unpickKind } from './unpick/index.js';

/** In the order in which they take their files: those with the surest signs go first. */
const INPUT_KINDS: ReadonlyMap<InputKindName, InputKind> = new Map([
  ['classFiles', classFilesKind],
  ['access', accessKind],
  ['unpick', unpickKind],
  ['mappings', mappingsKind],
  ['jsonDocs', jsonDocsKind],
]);

const WHAT_INPUTS_ARE =
  'An input is a folder of JSON docs, such as docs/ with docs/com/example/Box.json in it, Parchment data, other mappings, a jar, or a file of access rules.';

const UNRECOGNISED: Finding = {
  code: 'no-input',
  message: 'No input found: this file is in no format that docgen recognises.',
  hint: `If it holds mappings, name their format with --from. ${WHAT_INPUTS_ARE}`,
};

/** What the paths of the settings hold. Each that holds nothing is an error. */
export function findInputs(context: InputContext): Input[] {
  const { settings, reporter } = context;
  if (settings.inputs.length === 0) {
    reporter.error({ code: 'no-input', message: 'The list of inputs is empty.', hint: WHAT_INPUTS_ARE });
  }
  return [...new Set(settings.inputs)].flatMap((path) => findInputsAt(path, context));
}

/** `unrecognised` is the error for a named file of no known kind. */
export function findInputsAt(root: string, context: InputContext, unrecognised = UNRECOGNISED): Input[] {
  const { reporter } = context;
  const at = { file: displayPath(root) };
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

  const files = belowDocsFolders(listFiles(root, reporter), root, context.settings.docsFolders);
  const left = new Set(files);
  const inputs: Input[] = [];
  for (const [kind, { recognise }] of INPUT_KINDS) {
    for (const found of recognise([...left], context)) {
      inputs.push({ kind, root, ...found });
      for (const file of found.files) left.delete(file.archive ?? file);
    }
  }
  const [first] = files;
  if (!first?.isNamed) {
    const attachments = filesOfKind(inputs, 'jsonDocs').filter((file) => roleOfFile(file) === 'attachment');
    reportNearMisses([...left, ...attachments], reporter);
  }
  if (inputs.length > 0) return inputs.flatMap((input) => [input, ...mappingsBesideClasses(input, context)]);
  if (first?.isNamed && isPacked(first)) {
    const message = 'No input found: this archive holds no class files, and no mappings that docgen recognises.';
    reporter.error({ code: 'no-input', at, message, hint: WHAT_ARCHIVES_HOLD });
  } else if (first?.isNamed) reporter.error({ ...unrecognised, at });
  else {
    const message = `No input found: looked at ${countOf(files.length, 'file')} in ${root}, and none holds docs.`;
    reporter.error({ code: 'no-input', at, message, hint: WHAT_INPUTS_ARE });
  }
  return [];
}

/** Those in their usual place are meant for the jar's readers. Others serve its own code, and might rename all of it. */
function mappingsBesideClasses({ kind, format, root, files }: Input, context: InputContext): Input[] {
  if (kind !== 'classFiles' || format !== 'archive') return [];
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
    const content = await INPUT_KINDS.get(input.kind)?.read(input, context);
    if (content) contents.push(content);
  }
  return contents;
}

import { resolve } from 'node:path';
import { countOf } from '../diagnostics/wording.js';
import { couldDescribeClass, roleOfFile } from '../formats/json-docs/files.js';
import { isPacked } from '../io/archives/packed-files.js';
import { type InputFile, stampsOf } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';
import { accessKind } from './access/index.js';
import { classFilesKind } from './class-files/index.js';
import type { Input, InputContent, InputContext, InputKind, InputKindName } from './input.js';
import { step } from './input.js';
import { belongsToSources, isJavaFile } from './java-sources/files.js';
import { javaSourcesKind } from './java-sources/index.js';
import { jsonDocsKind } from './json-docs/index.js';
import { mappingsKind } from './mappings/index.js';
import { readLeniently } from './strays.js';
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

/** Offers the files to each kind in turn. `left` are those that none has taken. */
export function recogniseAll(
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

export function isJsonDocs(file: InputFile): boolean {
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

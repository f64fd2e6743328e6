import { delimited, withPlainSpaces } from '../../../comments/doc-comment.js';
import { nameOf, parametersOf, type SyntaxNode, variableName } from '../../../formats/java-source/node.js';
import { type SourceClass, type SourceMethod, typeParametersOf } from '../../../formats/java-source/outline.js';
import { addToGroup } from '../../../util/maps.js';
import type { EditedFile } from '../edited-file.js';
import { renameParameters } from '../rename/index.js';
import type { DocLookup } from './doc-lookup.js';
import { asMarkdown, type DocText, linesOfComment, type MethodDocs, mapLines, wordsOf } from './doc-text.js';
import { mergeComment, type Parameters } from './merge-comment.js';
import { withSubject } from './model-text.js';

export interface DocOptions {
  javadoc?: boolean;
  conflictPrefix?: string;
}

const NO_PARAMETERS: Parameters = { order: [], renames: new Map() };

/** Plans the renames and the comments of one file, and counts them. */
export function writeDocs(
  file: EditedFile,
  lookup: DocLookup,
  options: DocOptions,
): { parameters: number; comments: number } {
  const methods = new Map(file.classes.flatMap((owner) => documentedMethods(owner, file, lookup)));
  const wanted = [...methods].map(([method, { parameters }]) => [method, parameters.map(({ name }) => name)] as const);
  const named = new Map(wanted.filter(([, each]) => each.some(Boolean)));
  const { names, count } = renameParameters(file, named, options.conflictPrefix);
  if (options.javadoc === false) return { parameters: count, comments: 0 };

  let comments = 0;
  const write = (node: SyntaxNode, texts: readonly (DocText | undefined)[], parameters = NO_PARAMETERS): void => {
    if (texts.some(Boolean) && writeComment(file, node, texts, parameters)) comments++;
  };
  const packageNode = file.syntax.firstOf('package_declaration');
  if (packageNode && /(^|\/)package-info\.java$/.test(file.path))
    write(packageNode, [lookup.ofPackage(file.outline.packageName)]);
  for (const { name, node, place, fields } of file.classes) {
    const components = parametersOf(node.child('parameters')).map(nameOf);
    const order = subjectsOf(node, components);
    if (place !== 'anonymous') write(node, [lookup.ofClass(name, components)], { ...NO_PARAMETERS, order });
    // `int x, y;` has one comment for both.
    const texts = new Map<SyntaxNode, (DocText | undefined)[]>();
    for (const field of fields.filter((each) => !each.node.type.endsWith('_parameter'))) {
      addToGroup(texts, field.node, lookup.ofField(name, field.name));
    }
    for (const [declaration, each] of texts) write(declaration, each);
  }
  for (const [method, docs] of methods) {
    const before = method.parameters.map(nameOf);
    const after = names.get(method) ?? before;
    const renames = new Map(
      before.flatMap((name, index) =>
        after[index] === name ? [] : [[name, file.escapeText(after[index] ?? name)] as const],
      ),
    );
    write(method.node, [textOfMethod(docs, before, after)], { order: subjectsOf(method.node, after), renames });
  }
  return { parameters: count, comments };
}

function documentedMethods(owner: SourceClass, { types }: EditedFile, lookup: DocLookup): [SourceMethod, MethodDocs][] {
  return owner.methods.flatMap((method) => {
    const docs = lookup.ofMethod(method, types);
    return docs ? [[method, docs]] : [];
  });
}

function subjectsOf(declaration: SyntaxNode, parameters: readonly string[]): string[] {
  return [...typeParametersOf(declaration).map((each) => `<${variableName(each)}>`), ...parameters];
}

/** Every `@param` gets the name that its parameter ends up with, which need not be the one in the docs. */
function textOfMethod({ text, parameters }: MethodDocs, before: readonly string[], names: readonly string[]): DocText {
  const actual = (name: string): string =>
    names[parameters.findIndex((each) => each.name === name)] ?? names[before.indexOf(name)] ?? name;
  const tags = (text?.tags ?? []).map((tag) =>
    tag.name === 'param' ? { ...tag, lines: tag.lines.with(0, (tag.lines[0] ?? '').replace(/\S+/, actual)) } : tag,
  );
  for (const [position, { lines }] of parameters.entries()) {
    if (!lines) continue;
    const subject = names[position] ?? '';
    // The docs may have a `@param` under a name that only the source links to this parameter. The two texts are joined.
    const same = tags.find((tag) => tag.name === 'param' && wordsOf(tag.lines)[0] === subject);
    if (same)
      same.lines = [
        ...same.lines
          .join('\n')
          .replace(/[\p{L}\p{N}}]$/u, '$&.')
          .split('\n'),
        ...lines,
      ];
    else tags.push({ name: 'param', lines: withSubject(subject, lines) });
  }
  return {
    lines: (text?.lines ?? []).map((line) => line.replace(/(?<=^\s*@param\s+)\S+/, actual)),
    tags,
  };
}

function writeComment(
  file: EditedFile,
  node: SyntaxNode,
  texts: readonly (DocText | undefined)[],
  parameters: Parameters,
): boolean {
  const range = file.docCommentOf(node);
  const isMarkdown = range?.isMarkdown ?? false;
  const old: readonly string[] = range ? linesOfComment(file.text.slice(range.start, range.end), isMarkdown) : [];
  let lines = old;
  for (const text of texts) {
    if (text)
      lines = mergeComment(
        lines,
        mapLines(isMarkdown ? asMarkdown(text) : text, file.escapeText),
        parameters,
        isMarkdown,
      );
  }
  if (lines === old) return false;
  const indent = file.indentAt((range ?? node).start);
  const framed = isMarkdown
    ? lines.map((line) => (line === '' ? '///' : `/// ${withPlainSpaces(line)}`))
    : delimited(lines);
  const comment = framed.join(file.lineEnd + indent);
  if (range) file.replace(range.start, range.end, comment);
  else file.insert(node.start, comment + file.lineEnd + indent);
  return true;
}

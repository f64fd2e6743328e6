import { NOTE_TITLES } from '../../comments/phrases.js';
import { FIXED_SPACE, type JavadocLine, type JavadocOptions, toJavadoc } from '../../comments/to-javadoc.js';
import { toText } from '../../comments/to-text.js';
import type { Docs } from '../../model/api.js';
import { type Comment, type CommentNode, elementNode, textNode } from '../../model/comment.js';
import { commentsOfDocs } from '../../model/traverse.js';

const LINE_WIDTH = 100;
const HANGING_INDENT = '    ';

export interface DocParts {
  docs: Docs;
  /** Paragraphs after the description, for what javadoc has no tag for. */
  remarks?: CommentNode[][];
  /** `@param`, `@return` and `@throws`, each with its first word. */
  tags?: { tag: string; text: Comment | undefined }[];
  /** javadoc allows `@author` and `@version` on classes and packages alone. */
  isMember?: boolean;
}

export function hiddenComment(reason: string): string[] {
  return [`/** @hidden ${reason} */`];
}

/** The lines of a doc comment, or none when there is nothing to say. `depth` is the indent that they will get. */
export function docComment(parts: DocParts, referenceTo: JavadocOptions['referenceTo'], depth: number): string[] {
  const { docs, remarks = [], tags = [], isMember = false } = parts;
  if (remarks.length === 0 && !tags.some(({ text }) => text) && commentsOfDocs(docs).length === 0) return [];
  const options = { referenceTo, topHeading: isMember ? 4 : 2 };
  const width = LINE_WIDTH - depth - ' * '.length;
  const credits = [...docs.authors.map((text) => ({ tag: '@author', text })), { tag: '@version', text: docs.version }];
  const creditRemarks = (isMember ? credits : []).flatMap(({ tag, text }) =>
    text ? [[textNode(tag === '@author' ? 'Author: ' : 'Version: '), ...text.nodes]] : [],
  );
  // Plain javadoc refuses the JDK's own @apiNote and its kin.
  const notes = docs.notes.map(({ tag, text }) => [
    elementNode('b', [textNode(`${NOTE_TITLES[tag]}:`)]),
    textNode(' '),
    ...text.nodes,
  ]);
  const body = [
    ...(docs.description?.nodes ?? []),
    ...[...notes, ...remarks, ...creditRemarks].map((nodes) => elementNode('p', nodes)),
  ];
  const description = toJavadoc(body, options).flatMap((line) => wrap(line, width, ''));

  const blockTag = (tag: string, lines: JavadocLine[]): string[] => {
    const [first, ...rest] = lines;
    const start = tag.replaceAll(' ', FIXED_SPACE);
    const joined =
      first && !first.verbatim ? [{ text: `${start} ${first.text}` }, ...rest] : [{ text: start }, ...lines];
    return joined.flatMap((line, index) => {
      const isIndented = index > 0 && !line.verbatim && line.text !== '';
      return isIndented
        ? wrap(line, width - HANGING_INDENT.length, '').map((text) => HANGING_INDENT + text)
        : wrap(line, width, HANGING_INDENT);
    });
  };
  const tagged = (list: NonNullable<DocParts['tags']>): string[] =>
    list.flatMap(({ tag, text }) => (text ? blockTag(tag, toJavadoc(text.nodes, options)) : []));
  const blockTags = [
    ...tagged([...(isMember ? [] : credits), ...tags]),
    ...docs.see.flatMap((entry) => blockTag('@see', seeText(entry, options))),
    ...tagged([
      { tag: '@since', text: docs.since },
      { tag: '@deprecated', text: docs.deprecated },
    ]),
  ];

  const lines = [...description, ...(description.length > 0 && blockTags.length > 0 ? [''] : []), ...blockTags];
  const [only] = lines;
  if (only === undefined) return [];
  if (lines.length === 1 && blockTags.length === 0 && only.length + 4 <= width) return [`/** ${only} */`];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** `@see` takes a reference, an HTML link or a quoted text, and nothing else. */
function seeText({ nodes }: Comment, options: JavadocOptions): JavadocLine[] {
  const lines = toJavadoc(nodes, options);
  const text = lines.length === 1 ? (lines[0]?.text ?? '') : '';
  const reference = /^\{@link(?:plain)?\0([^{}]*)\}$/.exec(text)?.[1];
  if (reference !== undefined) return [{ text: reference }];
  if (text.startsWith('<a\0')) return lines;
  const plain = toJavadoc([textNode(toText(nodes))], options)[0]?.text ?? '';
  return [{ text: `"${plain.replaceAll('"', '&quot;').replaceAll('\\', '&#92;')}"`.replaceAll(' ', FIXED_SPACE) }];
}

function wrap({ text, verbatim }: JavadocLine, width: number, hanging: string): string[] {
  if (verbatim) return [text];
  const indent = (/^\0*/.exec(text)?.[0] ?? '') + hanging;
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (line === '') line = word;
    else if (line.length + 1 + word.length <= width) line += ` ${word}`;
    else {
      lines.push(line);
      line = indent + word;
    }
  }
  return [...lines, line].map((each) => each.replaceAll(FIXED_SPACE, ' '));
}

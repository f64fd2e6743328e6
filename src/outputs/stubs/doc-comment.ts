import {
  type DocTag,
  delimited,
  type PrintedTag,
  printTags,
  tagStart,
  tagsOf,
  withPlainSpaces,
  wrap,
} from '../../comments/doc-comment.js';
import { titledTexts, withConstants } from '../../comments/phrases.js';
import { FIXED_SPACE, type JavadocLine, type JavadocOptions, toJavadoc } from '../../comments/to-javadoc.js';
import type { Docs } from '../../model/api.js';
import { type CommentNode, codeNode, elementNode, textNode } from '../../model/comment.js';
import { copyOfDocs } from '../../model/create.js';
import { commentsOfDocs } from '../../model/traverse.js';

const LINE_WIDTH = 100;
const HANGING_INDENT = '    ';

export interface DocParts {
  docs: Docs;
  /** Paragraphs after the description, for what javadoc has no tag for. */
  remarks?: CommentNode[][];
  /** `@param`, `@return` and `@throws`. */
  tags?: DocTag[];
  /** javadoc allows `@author` and `@version` on classes and packages alone. */
  isMember?: boolean;
}

export function hiddenComment(reason: string): string[] {
  return [`/** @hidden ${reason} */`];
}

/** The lines of a doc comment, or none when there is nothing to say. `depth` is the indent that they will get. */
export function docComment(parts: DocParts, referenceTo: JavadocOptions['referenceTo'], depth: number): string[] {
  const { docs, remarks = [], tags = [], isMember = false } = parts;
  if (
    remarks.length === 0 &&
    !tags.some(({ text, constants }) => text ?? constants) &&
    commentsOfDocs(docs).length === 0
  )
    return [];
  const options = { referenceTo, topHeading: isMember ? 4 : 2 };
  const width = LINE_WIDTH - depth - ' * '.length;

  // Without extra flags, javadoc refuses @apiNote, @implSpec and @implNote, so they become paragraphs.
  const paragraphs = titledTexts(docs).flatMap(({ title, texts }) =>
    texts.map(({ nodes }) => [elementNode('b', [textNode(`${title}:`)]), textNode(' '), ...nodes]),
  );
  paragraphs.push(...remarks);
  for (const { subject = '', text, constants } of tags.filter(isUnreadable)) {
    const nodes = withConstants(text, constants)?.nodes;
    if (nodes) paragraphs.push([codeNode(subject), textNode(': '), ...nodes]);
  }
  const tagged = copyOfDocs(docs, { notes: [], otherTags: undefined });
  if (isMember) {
    for (const { nodes } of docs.authors) paragraphs.push([textNode('Author: '), ...nodes]);
    if (docs.version) paragraphs.push([textNode('Version: '), ...docs.version.nodes]);
    tagged.authors = [];
    tagged.version = undefined;
  }
  const body = [...(docs.description?.nodes ?? []), ...paragraphs.map((nodes) => elementNode('p', nodes))];
  const description = toJavadoc(body, options).flatMap((line) => wrapIndented(line, width));
  const readable = tags.filter((tag) => !isUnreadable(tag));
  const blockTags = printTags(tagsOf(tagged, readable), options).flatMap((tag) => layOut(tag, width));

  const lines = [...description, ...(description.length > 0 && blockTags.length > 0 ? [''] : []), ...blockTags];
  const [only] = lines;
  if (only === undefined) return [];
  if (lines.length === 1 && blockTags.length === 0 && only.length + 4 <= width)
    return [`/** ${withPlainSpaces(only)} */`];
  return delimited(lines);
}

/** javadoc refuses a `@param` whose name has a letter outside the Basic Multilingual Plane. */
function isUnreadable({ name, subject = '' }: DocTag): boolean {
  return name === 'param' && /[\u{10000}-\u{10ffff}]/u.test(subject);
}

function layOut(tag: PrintedTag, width: number): string[] {
  const start = tagStart(tag).replaceAll(' ', FIXED_SPACE);
  const [first] = tag.lines;
  const isJoined = first !== undefined && !first.verbatim;
  const lines = wrapIndented({ text: isJoined ? `${start} ${first.text}` : start }, width, HANGING_INDENT);
  for (const line of tag.lines.slice(isJoined ? 1 : 0)) {
    if (line.verbatim || line.text === '') lines.push(line.text);
    else lines.push(...wrapIndented(line, width - HANGING_INDENT.length).map((text) => HANGING_INDENT + text));
  }
  return lines;
}

/** A line of a nested block keeps its indent. */
function wrapIndented(line: JavadocLine, width: number, hanging = ''): string[] {
  return wrap(line, width, (/^\0*/.exec(line.text)?.[0] ?? '') + hanging);
}

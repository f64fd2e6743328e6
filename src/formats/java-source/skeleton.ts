import { indentOf } from '../../io/source-file.js';
import { withoutUnicodeEscapes } from '../../java/literals.js';
import type { DocComment } from './doc-comments.js';
import { docCommentAfter } from './doc-comments.js';
import type { Range } from './node.js';
import { COMMENT_OR_LITERAL, endOfBraces } from './scan.js';

/** A source without its comments and method bodies. It is about a tenth of the text, so it parses much faster. */
export interface Skeleton {
  text: string;
  /** The doc comments, each under the offset in `text` of the token that follows it. */
  docComments: Map<number, DocComment>;
  /** For each piece of `text`, its offset there and its offset in the source. */
  pieces: [inSkeleton: number, inSource: number][];
  /** The blocks that were left out, by their offsets in the source. `offset` is where each starts in `text`. */
  blocks: (Range & { offset: number })[];
  /** The offsets of the blocks whose braces do not match. The end of such a block was found by its indent. */
  unbalanced: number[];
  /** The braces of the whole file match. */
  isBalanced: boolean;
}

const MARKS = new RegExp(
  String.raw`${COMMENT_OR_LITERAL}|[{}();]|(?<![\w$])(?:@\s*interface|class|interface|enum|module|default(?=\s*\{)|record(?=\s+[^\s(;=]+\s*[(<]))(?![\w$])|@\s*[^\s(){};,@/]+\s*\(|\\u+[\da-fA-F]{4}`,
  'g',
);
const SPACE = /\s*/y;

export function skeletonOf(source: string): Skeleton {
  const byBraces = scan(source, false);
  return byBraces.isBalanced ? byBraces : { ...scan(source, true), isBalanced: false };
}

export function offsetInSource({ pieces }: Skeleton, offset: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((pieces[middle]?.[0] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  const [inSkeleton = 0, inSource = 0] = pieces[low] ?? [];
  return inSource + offset - inSkeleton;
}

function scan(source: string, trustsIndents: boolean): Skeleton {
  const skeleton: Omit<Skeleton, 'isBalanced'> = {
    text: '',
    docComments: new Map(),
    pieces: [],
    blocks: [],
    unbalanced: [],
  };
  let copied = 0;
  const skip = (start: number, end: number, replacement: string): void => {
    skeleton.pieces.push([skeleton.text.length, copied]);
    skeleton.text += source.slice(copied, start) + replacement;
    copied = end;
  };
  const marks = new RegExp(MARKS);
  let docComment: DocComment | undefined;
  let openClasses = 0;
  let annotationDepth = 0;
  let isBalanced = true;
  /** What the next `{` opens. */
  let next: 'code' | 'class' | 'values' = 'code';
  for (let match = marks.exec(source); match; match = marks.exec(source)) {
    const { 0: mark, index } = match;
    const first = mark.charAt(0);
    if (first === '/') {
      docComment = docCommentAfter(docComment, source, index, marks.lastIndex);
      SPACE.lastIndex = marks.lastIndex;
      SPACE.test(source);
      marks.lastIndex = SPACE.lastIndex;
      skip(index, marks.lastIndex, '\n');
      if (/^\/[/*]/.test(source.slice(copied, copied + 2))) continue;
      if (docComment) skeleton.docComments.set(skeleton.text.length, docComment);
      docComment = undefined;
    } else if (first === '\\') skip(index, marks.lastIndex, withoutUnicodeEscapes(mark));
    else if (mark.endsWith('(')) {
      if (first === '@' || annotationDepth > 0) annotationDepth++;
    } else if (mark === ';') {
      next = 'code';
      annotationDepth = 0;
    } else if (annotationDepth > 0) {
      if (mark === ')') annotationDepth--;
    } else if (mark === '}') openClasses--;
    else if (mark === '{') {
      if (next === 'class') openClasses++;
      else {
        const byBraces = endOfBraces(source, index);
        const end = (trustsIndents ? endByIndent(source, index) : undefined) ?? byBraces;
        if (end !== byBraces) skeleton.unbalanced.push(index);
        isBalanced &&= end !== undefined;
        marks.lastIndex = end ?? source.length;
        if (next === 'code') {
          skip(index + 1, marks.lastIndex, '}');
          skeleton.blocks.push({ start: index, end: marks.lastIndex, offset: skeleton.text.length - '{}'.length });
        }
      }
      next = 'code';
    } else if (mark === 'default') next = 'values';
    else if (startsClass(mark, source.slice(Math.max(index - 20, copied), index), openClasses)) next = 'class';
  }
  skip(source.length, source.length, '');
  return { ...skeleton, isBalanced: isBalanced && openClasses === 0 };
}

/** `before` is the code just before the mark, by which `Box.class` is told from a declaration. */
function startsClass(mark: string, before: string, openClasses: number): boolean {
  if (mark === 'module') return openClasses === 0;
  return /^[@a-z]/.test(mark) && !/\.\s*$/.test(before);
}

/**
 * Finds the end of a block by its indent: after the first `}` that starts a line no deeper than the declaration.
 * Returns nothing for a block that ends on its first line.
 */
function endByIndent(source: string, start: number): number | undefined {
  const lineEnd = source.indexOf('\n', start);
  if (lineEnd < 0 || (endOfBraces(source, start) ?? lineEnd + 1) <= lineEnd) return undefined;
  const indent = indentOf(source.slice(source.lastIndexOf('\n', start) + 1, start + 1));
  const closing = new RegExp(`^[ \\t]{0,${indent}}\\}`, 'gm');
  closing.lastIndex = lineEnd;
  return closing.test(source) ? closing.lastIndex : undefined;
}

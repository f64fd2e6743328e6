import type { SourceFile } from '../../io/source-file.js';
import { withoutUnicodeEscapes } from '../../java/literals.js';
import type { LocatedText, Location } from '../../model/location.js';
import type { Range } from './node.js';

export interface DocComment extends Range {
  /** The comment is a run of `///` lines. */
  isMarkdown: boolean;
}

/**
 * The doc comment that stands before the next token, once the comment from `start` to `end` has been passed.
 * The last one counts. Anything but a line break between two `///` lines starts a new one.
 */
export function docCommentAfter(
  current: DocComment | undefined,
  text: string,
  start: number,
  end: number,
): DocComment | undefined {
  if (text.startsWith('/**', start)) return end - start > '/**/'.length ? { start, end, isMarkdown: false } : current;
  if (!text.startsWith('///', start)) return current;
  const continuesComment = current?.isMarkdown && /^(\r\n?|\n)[ \t\f]*$/.test(text.slice(current.end, start));
  return {
    start: continuesComment ? current.start : start,
    end: text[end - 1] === '\r' ? end - 1 : end,
    isMarkdown: true,
  };
}

const BLOCK_MARGIN = /[ \t\f]*\*+/y;
const LINE_MARGIN = /[ \t\f]*\/\/\//y;

/** Returns the range of each line's text, without the delimiters and asterisks. `text` has `\n` between its lines. */
function linesOfDocComment(text: string, { start, end, isMarkdown }: DocComment): Range[] {
  const margin = isMarkdown ? LINE_MARGIN : BLOCK_MARGIN;
  let last = isMarkdown ? end : end - '*/'.length;
  while (!isMarkdown && text[last - 1] === '*' && last > start + '/**'.length) last--;
  const lines: Range[] = [];
  for (let from = isMarkdown ? start : start + 1; from <= last; ) {
    const found = text.indexOf('\n', from);
    const to = found < 0 || found > last ? last : found;
    margin.lastIndex = from;
    lines.push({ start: Math.min(margin.test(text) ? margin.lastIndex : from, to), end: to });
    from = to + 1;
  }
  return withoutCommonIndent(text, lines);
}

function withoutCommonIndent(text: string, lines: readonly Range[]): Range[] {
  let indent = Number.POSITIVE_INFINITY;
  for (const { start, end } of lines) {
    let first = start;
    while (first < end && (text[first] === ' ' || text[first] === '\t')) first++;
    if (first < end) indent = Math.min(indent, first - start);
  }
  return lines.map(({ start, end }) => ({ start: Math.min(start + indent, end), end }));
}

/** Returns the text of a doc comment. Locations are computed on demand, since only diagnostics need them. */
export function textOfDocComment(source: SourceFile, comment: DocComment): LocatedText {
  const lines = linesOfDocComment(source.text, comment);
  const locate = (offset = 0, length?: number): Location => {
    let rest = offset;
    for (const { start, end } of lines) {
      if (rest <= end - start) return source.locate(start + rest, Math.min(length ?? end, end - start - rest));
      rest -= end - start + 1;
    }
    return source.locate(comment.start);
  };
  return {
    value: withoutUnicodeEscapes(lines.map(({ start, end }) => source.text.slice(start, end)).join('\n')),
    locate,
  };
}

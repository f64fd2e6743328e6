import { MARKDOWN_CODE } from '../../../comments/javadoc/blocks.js';
import { closingBrace } from '../../../comments/javadoc/braces.js';
import { escapeForComment } from '../../../comments/to-javadoc.js';

/** Javadoc as lines, without the comment's own asterisks. */
export interface DocText {
  /** These lines are written unchanged. If they come from a mapping, they may include block tags. */
  lines: readonly string[];
  /** These tags are sorted and wrapped together with those of the existing comment. */
  tags: readonly BlockTag[];
}

export interface BlockTag {
  /** The tag's name, without the `@`. */
  name: string;
  /** The text after the name. */
  lines: readonly string[];
}

export interface ParameterDocs {
  name?: string;
  lines?: readonly string[];
}

export interface MethodDocs {
  text?: DocText;
  /** The docs of each parameter, in the order in which the source declares them. */
  parameters: readonly ParameterDocs[];
}

export function linesOfComment(comment: string, isMarkdown = false): string[] {
  if (isMarkdown) return withoutBlankEnds(comment.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\/\/\/ ?/, '')));
  const lines = comment
    .replace(/\*+\/$/, '')
    .replace(/^\/\**/, '')
    .split(/\r\n?|\n/);
  return withoutBlankEnds(
    lines.map((line, index) => (index === 0 ? line.trim() : line.replace(/^\s*(?:\*+ ?)?/, '').trimEnd())),
  );
}

function withoutBlankEnds(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => line.trim() !== '';
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}

/** `start` is the number of lines before the first block tag. */
export function splitTags(
  lines: readonly string[],
  isMarkdown = false,
): { description: string[]; start: number; tags: BlockTag[] } {
  const text = lines.join('\n');
  const starts: number[] = [];
  const marks = isMarkdown
    ? new RegExp(String.raw`\{@|^ {0,3}@[a-zA-Z]|${MARKDOWN_CODE}`, 'gm')
    : /\{@|(?<=^|\n)[ \t]*@[a-zA-Z]/g;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    if (/^\s*@/.test(match[0])) starts.push(match.index);
    // Skip an inline tag, because an annotation in a code sample is not a block tag. An unclosed one is not skipped.
    else if (match[0] === '{@') marks.lastIndex = closingBrace(text, match.index) ?? marks.lastIndex;
  }
  const start = starts.length === 0 ? lines.length : text.slice(0, starts[0]).split('\n').length - 1;
  const tags = starts.map((offset, index) => {
    const [, name = '', rest = ''] = /^\s*@(\S+)[ \t]*(.*)$/s.exec(text.slice(offset, starts[index + 1])) ?? [];
    return { name, lines: rest.trimEnd().split('\n') };
  });
  return { description: withoutBlankEnds(lines.slice(0, start)), start, tags };
}

export function wordsOf(lines: readonly string[]): string[] {
  return lines.join(' ').match(/[^ \t\f]+/g) ?? [];
}

/** Splits a mapping's text into lines, and escapes only what would end the comment or stop the compiler. */
export function safeLines(text: string): string[] {
  const safe = escapeForComment(text);
  return withoutBlankEnds(safe.split(/\r\n?|\n/).map((line) => line.trimEnd()));
}

export function mapLines({ lines, tags }: DocText, change: (line: string) => string): DocText {
  return { lines: lines.map(change), tags: tags.map((tag) => ({ ...tag, lines: tag.lines.map(change) })) };
}

/** Escapes text for a `///` comment. HTML still works there, but asterisks and brackets would be read as Markdown. */
export function asMarkdown({ lines, tags }: DocText): DocText {
  const escaped = (written: readonly string[]): string[] => {
    const text = written.join('\n');
    const marks =
      /\{@|<pre\b[\s\S]*?<\/pre>|<[a-z][^<>]*>|^[ \t]*@(?:see|param|throws|exception)\s+\S+|[*`[\\]|\b_|^[ \t]*#|^[ \t]{4,}/gim;
    let result = '';
    let end = 0;
    for (let match = marks.exec(text); match; match = marks.exec(text)) {
      const [found] = match;
      if (found === '{@') marks.lastIndex = closingBrace(text, match.index) ?? marks.lastIndex;
      if (/[<@]/.test(found)) continue;
      const char = found.trim();
      result += text.slice(end, match.index) + (char && `&#${char.charCodeAt(0)};`);
      end = marks.lastIndex;
    }
    return written.length === 0 ? [] : (result + text.slice(end)).split('\n');
  };
  return {
    lines: escaped(lines),
    tags: tags.map((tag) => (tag.name === 'see' ? tag : { ...tag, lines: escaped(tag.lines) })),
  };
}

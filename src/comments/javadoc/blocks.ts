import { type LocatedText, sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { closingBrace } from './braces.js';

export const BLOCK_TAG_NAMES = [
  'param',
  'return',
  'throws',
  'exception',
  'see',
  'deprecated',
  'since',
  'author',
  'version',
  'apiNote',
  'implSpec',
  'implNote',
  'spec',
  'hidden',
  'serial',
  'serialData',
  'serialField',
  'uses',
  'provides',
] as const;

export interface WrittenTag {
  name: string;
  text: LocatedText;
}

export interface Blocks {
  description: LocatedText;
  tags: WrittenTag[];
  /** Words after an `@` at the start of a line that are no known tag. Outside Java files they stay in the text. */
  unknownTags: LocatedText[];
}

const TAG = String.raw`@(\w+(?:[.-]\w+)*)`;
const TAG_OR_CODE = new RegExp(String.raw`\{@|<pre\b|^[ \t]*${TAG}`, 'gim');
// People also write `@see` after a sentence, which is a tag when a reference ends the line.
const LENIENT_TAG_OR_CODE = new RegExp(
  String.raw`${TAG_OR_CODE.source}|@(?<=[.:] +@)(see)(?= +\S+(?:\(.*\))? *$)`,
  'gim',
);
const PRE_END = /<\/pre>/gi;
const FENCED_CODE = String.raw`^ {0,3}(?<fence>\x60{3,}(?!.*\x60)|~{3,})[^]*?(?:^ {0,3}\k<fence>|$(?![^]))`;
const CODE_SPAN = String.raw`(?<![\\\x60])(?<ticks>\x60+)(?!\x60)(?:.|\n(?![ \t]*\n))*?(?<!\x60)\k<ticks>(?!\x60)`;
export const MARKDOWN_CODE = `${FENCED_CODE}|${CODE_SPAN}`;
const MARKDOWN_TAG_OR_CODE = new RegExp(String.raw`\{@|^ {0,3}${TAG}|${MARKDOWN_CODE}`, 'gm');

export function splitBlocks(comment: LocatedText, { isMarkdown, file, tags: labels }: CommentContext): Blocks {
  const { value } = comment;
  const starts: { name: WrittenTag['name']; start: number; textStart: number }[] = [];
  const unknownTags: LocatedText[] = [];
  const pattern = isMarkdown ? MARKDOWN_TAG_OR_CODE : file ? TAG_OR_CODE : LENIENT_TAG_OR_CODE;
  pattern.lastIndex = 0;
  // Once no `</pre>` is left, none is searched for again.
  let preEnd = 0;
  for (let match = pattern.exec(value); match; match = pattern.exec(value)) {
    const name = match[1] ?? (isMarkdown ? undefined : match[2]);
    const end = match.index + match[0].length;
    if (name !== undefined) {
      const isKnown = BLOCK_TAG_NAMES.some((each) => each === name) || labels?.has(name);
      if (!isKnown) unknownTags.push(sliceText(comment, end - name.length, end));
      if (isKnown || file) starts.push({ name, start: match.index, textStart: end });
    } else if (match[0] === '{@') {
      // Inline tags and `<pre>` blocks are skipped, because an `@` in them starts no tag. An unclosed one is not skipped.
      pattern.lastIndex = closingBrace(value, match.index) ?? end;
    } else if (!isMarkdown && preEnd >= 0) {
      PRE_END.lastIndex = end;
      preEnd = PRE_END.exec(value)?.index ?? -1;
      pattern.lastIndex = Math.max(preEnd, end);
    }
  }
  const textBetween = (start: number, next: number): LocatedText => {
    const text = sliceText(comment, start, starts[next]?.start);
    return isMarkdown ? withoutBlankLines(text, start === 0) : trimmed(text);
  };
  const tags = starts.map(({ name, textStart }, index) => ({ name, text: textBetween(textStart, index + 1) }));
  return { description: textBetween(0, 0), tags, unknownTags };
}

/** Trims Markdown, but not the indent of a first line that it makes a block of code. */
function withoutBlankLines(text: LocatedText, startsLine: boolean): LocatedText {
  const [lead = ''] = /^\s*/.exec(text.value) ?? [];
  const lineStart = lead.lastIndexOf('\n') + 1;
  const isCode = (startsLine || lineStart > 0) && lead !== text.value && /^( {4}| *\t)/.test(lead.slice(lineStart));
  return isCode ? sliceText(text, lineStart, text.value.trimEnd().length) : trimmed(text);
}

export function trimmed(text: LocatedText): LocatedText {
  const start = text.value.length - text.value.trimStart().length;
  return sliceText(text, start, Math.max(text.value.trimEnd().length, start));
}

/** Splits off the first word. Spaces inside parentheses and type arguments do not end it. */
export function splitFirstWord(text: LocatedText): [word: LocatedText, rest: LocatedText] {
  const end =
    /^(?:[\w$.]+<[\w$.,?\s<>[\]]*?>(?=[#[\s]|\.\w|$)(?![\s,]*[>,])){0,9}[^\s(]*(?:\([^)]*\))?\S*/.exec(text.value)?.[0]
      .length ?? 0;
  return [sliceText(text, 0, end), trimmed(sliceText(text, end))];
}

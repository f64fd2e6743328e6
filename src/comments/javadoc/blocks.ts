import { type LocatedText, sliceText } from '../../model/location.js';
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
] as const;

export interface WrittenTag {
  name: (typeof BLOCK_TAG_NAMES)[number];
  text: LocatedText;
}

export interface Blocks {
  description: LocatedText;
  tags: WrittenTag[];
  /** Words after an `@` at the start of a line that are no tag. They stay in the text. */
  unknownTags: LocatedText[];
}

// People also write `@see` after a sentence, which is a tag when a reference ends the line.
const LANDMARK = /\{@|<pre\b|^[ \t]*@(\w+)|(?<=[.:] +)@(see)(?= +\S+(?:\(.*\))? *$)/gim;

export function splitBlocks(comment: LocatedText): Blocks {
  const { value } = comment;
  const starts: { name: WrittenTag['name']; start: number; textStart: number }[] = [];
  const unknownTags: LocatedText[] = [];
  const landmarks = new RegExp(LANDMARK);
  for (let match = landmarks.exec(value); match; match = landmarks.exec(value)) {
    const word = match[1] ?? match[2];
    const end = match.index + match[0].length;
    const name = BLOCK_TAG_NAMES.find((each) => each === word);
    if (name) starts.push({ name, start: match.index, textStart: end });
    else if (word !== undefined) unknownTags.push(sliceText(comment, end - word.length, end));
    // An `@` inside code is no tag. Code that is never closed hides nothing.
    else if (match[0] === '{@') landmarks.lastIndex = closingBrace(value, match.index) ?? end;
    else landmarks.lastIndex = Math.max(value.toLowerCase().indexOf('</pre>', end), end);
  }
  const textBetween = (start: number, next: number): LocatedText =>
    trimmed(sliceText(comment, start, starts[next]?.start));
  const tags = starts.map(({ name, textStart }, index) => ({ name, text: textBetween(textStart, index + 1) }));
  return { description: textBetween(0, 0), tags, unknownTags };
}

export function trimmed(text: LocatedText): LocatedText {
  const start = text.value.length - text.value.trimStart().length;
  return sliceText(text, start, Math.max(text.value.trimEnd().length, start));
}

/** The first word, in which parentheses may hold spaces, and the text after it. */
export function splitFirstWord(text: LocatedText): [word: LocatedText, rest: LocatedText] {
  const end = /^[^\s(]*(?:\([^)]*\))?\S*/.exec(text.value)?.[0].length ?? 0;
  return [sliceText(text, 0, end), trimmed(sliceText(text, end))];
}

import { type LocatedText, StoredText, sliceText } from '../model/location.js';
import type { SourceFile } from './source-file.js';

export function* linesOf(source: SourceFile): Generator<LocatedText> {
  const { text } = source;
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    yield source.slice(start, end);
    start = end + 1;
  }
}

/** The parts of a line between runs of white space. */
export function wordsOf(line: LocatedText): LocatedText[] {
  let end = 0;
  return (line.value.match(/\S+/g) ?? []).map((word) => {
    const start = line.value.indexOf(word, end);
    end = start + word.length;
    return sliceText(line, start, end);
  });
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** One comment from its lines, without blank lines at either end or blanks at the end of a line. */
export function commentOf(lines: readonly LocatedText[]): LocatedText | undefined {
  const isFilled = (line: LocatedText): boolean => line.value.trim() !== '';
  const kept = lines
    .slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1)
    .map((line) => sliceText(line, 0, line.value.trimEnd().length));
  return kept.length > 0 ? new StoredText(kept) : undefined;
}

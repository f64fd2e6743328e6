import { type LocatedText, type Location, StoredText, sliceText } from '../model/location.js';

/** The decoded text of an input file, whose line ends are all `\n`. */
export class SourceFile {
  private starts?: number[];

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  locate(offset: number, length?: number): Location {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.name, line: low + 1, column: offset - (starts[low] ?? 0) + 1, length };
  }

  slice(start = 0, end = this.text.length): LocatedText {
    return {
      value: this.text.slice(start, end),
      locate: (offset = 0, length = end - start - offset) => this.locate(start + offset, length),
    };
  }

  lineText(line: number): string {
    const starts = this.lineStarts();
    const next = starts[line];
    return this.text.slice(starts[line - 1] ?? this.text.length, next === undefined ? undefined : next - 1);
  }

  private lineStarts(): number[] {
    if (!this.starts) {
      this.starts = [0];
      for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
        this.starts.push(end + 1);
      }
    }
    return this.starts;
  }
}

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

/** Joins the lines of a comment, dropping blank lines at either end and blanks at the end of each line. */
export function commentOf(lines: readonly LocatedText[]): LocatedText | undefined {
  const isFilled = (line: LocatedText): boolean => line.value.trim() !== '';
  const kept = lines
    .slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1)
    .map((line) => sliceText(line, 0, line.value.trimEnd().length));
  return kept.length > 0 ? new StoredText(kept) : undefined;
}

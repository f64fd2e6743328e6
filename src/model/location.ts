/** A place in an input file. Lines and columns count from 1, and are missing where the whole file is meant. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  /** The number of characters that the location covers. */
  length?: number;
}

/** Text from an input, with a way to find the position of each of its characters in the file. */
export interface LocatedText {
  value: string;
  locate(offset?: number, length?: number): Location;
}

export function sliceText(text: LocatedText, start: number, end?: number): LocatedText {
  const value = text.value.slice(start, end);
  return { value, locate: (offset = 0, length = value.length - offset) => text.locate(start + offset, length) };
}

export function joinTexts(texts: readonly [LocatedText, ...LocatedText[]], separator: string): LocatedText {
  return {
    value: texts.map((text) => text.value).join(separator),
    locate(offset = 0, length) {
      let rest = offset;
      for (const text of texts) {
        if (rest <= text.value.length) return text.locate(Math.max(rest, 0), length);
        rest -= text.value.length + separator.length;
      }
      return texts[0].locate();
    },
  };
}

/** A stretch of text, starting at `offset`, whose characters are consecutive on one line of the file. */
interface Run extends Location {
  offset: number;
}

/**
 * A `LocatedText` that can be kept after its file has been read. It stores the positions as plain data, so it does not
 * keep the file in memory.
 */
export class StoredText implements LocatedText {
  readonly value: string;
  readonly runs: Run[] = [];

  /** The lines are joined with line breaks. */
  constructor(lines: readonly LocatedText[]) {
    this.value = lines.map(({ value }) => value).join('\n');
    let start = 0;
    for (const line of lines) {
      this.addRuns(line, start);
      start += line.value.length + 1;
    }
  }

  locate(offset = 0, length?: number): Location {
    const run = this.runs.findLast((each) => each.offset <= offset) ?? { file: '', offset };
    const lineEnd = this.value.indexOf('\n', offset);
    const column = run.column && run.column + offset - run.offset;
    const rest = (lineEnd < 0 ? this.value.length : lineEnd) - offset;
    return { file: run.file, line: run.line, column, length: length ?? rest };
  }

  /** An escape sequence is longer in the file than in the text, so a new run starts after each one. */
  private addRuns(text: LocatedText, start: number): void {
    const follows = (run: Run, offset: number): boolean => {
      const { line, column = 0 } = text.locate(offset, 0);
      return line === run.line && column - (run.column ?? 0) === start + offset - run.offset;
    };
    let run = { ...text.locate(0, 0), offset: start };
    this.runs.push(run);
    if (run.line === undefined || follows(run, text.value.length)) return;
    for (let offset = 1; offset < text.value.length; offset++) {
      if (follows(run, offset)) continue;
      run = { ...text.locate(offset, 0), offset: start + offset };
      this.runs.push(run);
    }
  }
}

/** A place in an input file. Lines and columns count from 1, and are missing where the whole file is meant. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
  /** How many characters are meant. */
  length?: number;
}

/** Text from an input, able to say where each of its characters stands in the file. */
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

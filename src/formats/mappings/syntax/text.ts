import { countIfAny } from '../../../diagnostics/wording.js';
import { indentOf, linesOf, type SourceFile, wordsOf } from '../../../io/source-file.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import type { Mapped } from '../model.js';

// Helpers for the line-based formats.

export interface IndentedLine {
  /** The line without its indent. */
  line: LocatedText;
  /** How many levels deep the line is nested. Tabs and spaces indent alike. */
  depth: number;
}

/** The lines that hold more than blanks or a `#` comment. */
export function* rowsOf(source: SourceFile): Generator<IndentedLine> {
  const indents: number[] = [];
  for (const line of linesOf(source)) {
    const indent = indentOf(line.value);
    if (indent === line.value.length || line.value[indent] === '#') continue;
    while ((indents.at(-1) ?? -1) >= indent) indents.pop();
    yield { line: sliceText(line, indent), depth: indents.length };
    indents.push(indent);
  }
}

/** The words of a line, up to a `#` comment. */
export function columnsOf(line: LocatedText): LocatedText[] {
  const words = wordsOf(line);
  const hash = words.findIndex(({ value }) => value.startsWith('#'));
  return hash < 0 ? words : words.slice(0, hash);
}

/** The first lines that hold more than a comment, for recognising a format. */
export function firstLinesOf(text: string): string[] {
  const start = text.length > 65_536 ? text.slice(0, text.lastIndexOf('\n', 65_536) + 1) : text;
  return (start.match(/^[ \t]*[^\s#].*/gm) ?? []).slice(0, 200).map((line) => line.replace(/\s#.*/, '').trimEnd());
}

const ESCAPES: Record<string, string> = { '\\': '\\', n: '\n', r: '\r', t: '\t', 0: '\0' };
const ESCAPE_KEYS = new Map(Object.entries(ESCAPES).map(([key, char]) => [char, key]));

/** Undoes the escapes of Tiny and Enigma. Any other backslash is text. */
export function unescaped(text: LocatedText): LocatedText {
  return { ...text, value: text.value.replace(/\\([\\nrt0])/g, (whole, key: string) => ESCAPES[key] ?? whole) };
}

export function escaped(text: string): string {
  return text.replace(/[\\\n\r\t\0]/g, (char) => `\\${ESCAPE_KEYS.get(char)}`);
}

export function commentLines({ comment }: Mapped): string[] {
  return comment?.value.split(/\r\n?|\n/) ?? [];
}

export function textOfLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Counts the `#` lines, which are dropped: only ProGuard's format attaches them to an element. */
export function skippedRemarks(sources: readonly SourceFile[]): string[] {
  const countIn = ({ text }: SourceFile): number => text.match(/^[ \t]*#(?! INTERMEDIARY-COUNTER)/gm)?.length ?? 0;
  const total = sources.reduce((sum, source) => sum + countIn(source), 0);
  return countIfAny(total, 'remark');
}

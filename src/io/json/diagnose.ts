import { visit } from 'jsonc-parser';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { LocatedText } from '../../model/location.js';
import type { SourceFile } from '../source-file.js';
import { Layout } from './layout.js';

type Fault = Omit<Finding, 'code'>;

/**
 * Detects a quote inside a string that lacks its backslash. It ends the string early, and the parser fails at the words
 * that follow. `end` is the offset after that quote.
 */
export function unescapedQuote(source: SourceFile, end: number): Fault | undefined {
  const { text } = source;
  const rest = text.slice(end, end + 2000).split('\n', 1)[0] ?? '';
  // If a key or another value follows, the real mistake is a missing comma.
  if (text[end - 1] !== '"' || !rest.includes('"') || /^\s*([,:}\]{[]|"[^"]*"\s*:|\/[/*])|^\s+"/.test(rest))
    return undefined;
  return {
    at: source.locate(end - 1, 1),
    message: 'This quote ends the text, which seems to go on.',
    hint: 'Write a quote inside text as \\".',
  };
}

/** Uses the indents to find a missing or extra bracket, after the parser has failed at the offset `stop`. */
export function misplacedBracket(
  source: SourceFile,
  stop: number,
  kind: 'unclosed' | 'closedEarly',
): Fault | undefined {
  const { text } = source;
  const layout = new Layout(text);
  const begin = (offset: number): void => {
    layout.item(offset);
    layout.begin(offset);
  };
  // Where the text is cut off, the parser ends all that is still open. Those ends are no brackets.
  const end = (offset: number): void => {
    if (offset < stop) layout.end(offset);
  };
  const visitor = { onObjectBegin: begin, onArrayBegin: begin, onObjectEnd: end, onArrayEnd: end };
  visit(
    text.slice(0, stop),
    { ...visitor, onObjectProperty: (_, offset) => layout.item(offset) },
    { allowTrailingComma: true },
  );
  const suspect = layout[kind];
  if (!suspect) return undefined;
  const bracket = text.charAt(suspect.offset);
  const at = source.locate(suspect.offset, 1);
  const { line } = source.locate(suspect.evidence);
  if (kind === 'closedEarly')
    return {
      at,
      message: `This "${bracket}" seems to be one too many.`,
      hint: `Line ${line} is indented as if it were not there.`,
    };
  return {
    at,
    message: `This "${bracket}" is never closed.`,
    hint: `By the indents, its "${bracket === '{' ? '}' : ']'}" belongs before line ${line}.`,
  };
}

/** Warns of a control character that comes from an unescaped backslash, as in `C:\temp` or `\bword\b`. */
export function warnOfLoneBackslashes(text: LocatedText, reporter: Reporter): void {
  const found = /[\b\f]|\r(?!\n)|(?<=\b[A-Z]:)\t/.exec(text.value);
  if (!found) return;
  const written = JSON.stringify(found[0]).slice(1, -1);
  const message = `In JSON, ${written} is a control character, and not a backslash and a letter.`;
  reporter.warn({
    code: 'control-character',
    at: text.locate(found.index, 1),
    message,
    hint: 'Write a backslash as \\\\.',
  });
}

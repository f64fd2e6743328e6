import { addToGroup } from '../util/maps.js';
import type { Diagnostic, Severity } from './diagnostic.js';
import { countOf, placeText } from './wording.js';

export interface TextOptions {
  colour: boolean;
  /** Print every repeat of a warning or an info. */
  verbose: boolean;
}

/** How many warnings or infos of one code are printed before the rest are counted. */
const REPEATS_SHOWN = 10;
const EXCERPT_WIDTH = 110;
const COLOURS: Record<Severity, number> = { error: 31, warning: 33, info: 36 };

export function printText(diagnostics: readonly Diagnostic[], { colour, verbose }: TextOptions): string {
  const paint = (code: number, text: string): string => (colour ? `\u001b[${code}m${text}\u001b[0m` : text);
  const repeats = new Map<string, Diagnostic[]>();
  const blocks: string[] = [];
  for (const diagnostic of diagnostics) {
    const { severity, code, message, hint } = diagnostic;
    const kind = `${severity} ${code}`;
    if (severity !== 'error' && !verbose) addToGroup(repeats, kind, diagnostic);
    if ((repeats.get(kind)?.length ?? 0) > REPEATS_SHOWN) continue;
    const place = placeText(diagnostic);
    const heading = `${paint(COLOURS[severity], severity)}: ${printable(message)} ${paint(2, `[${code}]`)}`;
    const lines = [place ? `${paint(1, printable(place))}: ${heading}` : heading];
    lines.push(...excerpt(diagnostic, (carets) => paint(COLOURS[severity], carets)));
    if (hint) lines.push(`  hint: ${printable(hint)}`);
    blocks.push(lines.join('\n'));
  }
  for (const { 0: first, length: count } of repeats.values()) {
    if (!first || count <= REPEATS_SHOWN) continue;
    const rest = countOf(count - REPEATS_SHOWN, `more [${first.code}] ${first.severity}`);
    blocks.push(`${paint(COLOURS[first.severity], '...')} and ${rest} (${count} in all); --verbose lists them`);
  }
  return blocks.map((block) => `${block}\n\n`).join('');
}

function excerpt({ sourceLine, line, column = 1, length = 1 }: Diagnostic, paint: (text: string) => string): string[] {
  if (sourceLine === undefined) return [];
  const caret = column - 1;
  const start = caret + Math.min(length, 20) > EXCERPT_WIDTH ? caret - EXCERPT_WIDTH / 2 : 0;
  const end = start + EXCERPT_WIDTH;
  const lead = start > 0 ? '...' : '';
  const text = `${lead}${printable(sourceLine.slice(start, end))}${sourceLine.length > end ? '...' : ''}`;
  const width = Math.max(Math.min(length, Math.min(end, sourceLine.length) - caret), 1);
  const gutter = `  ${line} | `;
  const indent = ' '.repeat(lead.length + caret - start);
  return [`${gutter}${text}`, `${'| '.padStart(gutter.length)}${indent}${paint('^'.repeat(width))}`];
}

/**
 * Replaces each control character by a space, so that carets line up and no input can send escape codes to the
 * terminal.
 */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

// Scans Java text without the parser. That is fast enough for every file, and works where the parser misreads one.

import { qualify } from '../../java/names.js';
import { setOf } from './node.js';

export const COMMENT_OR_LITERAL = String.raw`//[^\r\n]*|/\*[^]*?\*/|"""[^]*?(?<!\\)(?:\\\\)*"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'(?:\\.|[^'\\\r\n])+'`;
const BRACES = new RegExp(`${COMMENT_OR_LITERAL}|[{}]`, 'g');
const TOKENS = new RegExp(String.raw`${COMMENT_OR_LITERAL}|[\p{ID_Continue}\p{Sc}]+|[{.;]`, 'gu');
export const CLASS_KEYWORDS = setOf('class interface enum record');

/** The binary names of the top-level classes. */
export function topLevelClassesIn(text: string): string[] {
  const tokens = new RegExp(TOKENS);
  const words: string[] = [];
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (token === '{') tokens.lastIndex = endOfBraces(text, match.index) ?? text.length;
    if (!/^[/"']/.test(token)) words.push(token);
  }
  const keyword = words.indexOf('package');
  const packageName = keyword < 0 ? '' : words.slice(keyword + 1, words.indexOf(';', keyword)).join('');
  return words
    .filter(
      (word, index) => CLASS_KEYWORDS.has(words[index - 1] ?? '') && words[index - 2] !== '.' && /^[^{.;]/.test(word),
    )
    .map((name) => qualify(packageName, name));
}

/** The offset after the brace that closes the one at `start`. */
export function endOfBraces(text: string, start: number): number | undefined {
  const braces = new RegExp(BRACES);
  braces.lastIndex = start;
  let depth = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return braces.lastIndex;
  }
  return undefined;
}

// Finds class headers and method names without the parser. Each function may find too much, but never too little.

import { CLASS_KEYWORDS, COMMENT_OR_LITERAL } from './scan.js';

const COMMENTS_AND_LITERALS = new RegExp(COMMENT_OR_LITERAL, 'g');
const KEYWORD = /\b(?:new|class|interface|enum|record)\b/;
const TOKENS = /[\p{ID_Continue}\p{Sc}]+|[(){;.<>[]/gu;
const NAME_BEFORE_LIST = /(?<![\p{ID_Continue}\p{Sc}])[\p{ID_Continue}\p{Sc}]+(?=\s*(?:\(\s*[^\s)]|\/[/*]))/gu;

/** The simple names of a class and of its direct supertypes. The name of an anonymous class is empty. */
export interface ClassHeader {
  name: string;
  parents: string[];
}

/** The classes that are declared anywhere in a piece of code. */
export function classHeadersIn(code: string): ClassHeader[] {
  if (!hasBraceAfterKeyword(code)) return [];
  const plain = code.replace(COMMENTS_AND_LITERALS, ' ');
  // Splitting into tokens is slow, and few methods declare a class.
  if (!plain.split(';').some(hasBraceAfterKeyword)) return [];
  const tokens = plain.match(TOKENS) ?? [];
  const closers = closingParentheses(tokens);
  const headers: ClassHeader[] = [];
  for (const [at, keyword] of tokens.entries()) {
    const words = startsClass(tokens, at) && wordsBeforeBody(tokens, at + 1, closers);
    if (words) headers.push(headerOf(keyword, words));
  }
  return headers;
}

/** The names that stand before a list of parameters or arguments that is not empty. */
export function namesBeforeLists(code: string): string[] {
  return code.match(NAME_BEFORE_LIST) ?? [];
}

function hasBraceAfterKeyword(code: string): boolean {
  const keyword = code.search(KEYWORD);
  return keyword >= 0 && code.includes('{', keyword);
}

function startsClass(tokens: readonly string[], at: number): boolean {
  const token = tokens[at] ?? '';
  return token === 'new' || (CLASS_KEYWORDS.has(token) && tokens[at - 1] !== '.' && tokens[at + 1] !== '.');
}

function closingParentheses(tokens: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token === '(') open.push(at);
    if (token === ')') closers.set(open.pop() ?? -1, at);
  }
  return closers;
}

/** The words up to a `{`, without qualifiers and what stands in brackets. Undefined if no class body follows. */
function wordsBeforeBody(tokens: readonly string[], start: number, closers: Map<number, number>): string[] | undefined {
  const words: string[] = [];
  let angles = 0;
  for (let at = start; at < tokens.length && !startsClass(tokens, at); at++) {
    const token = tokens[at] ?? '';
    if (token === '{') return words;
    if (token === ';' || token === ')' || (token === '[' && angles <= 0)) break;
    if (token === '(') at = closers.get(at) ?? tokens.length;
    else if (token === '<' || token === '>') angles += token === '<' ? 1 : -1;
    else if (angles === 0 && token !== '.' && tokens[at + 1] !== '.') words.push(token);
  }
  return undefined;
}

function headerOf(keyword: string, words: string[]): ClassHeader {
  if (keyword === 'new') return { name: '', parents: words };
  const [name = '', ...clauses] = words;
  const permits = clauses.indexOf('permits');
  const written = clauses
    .slice(0, permits < 0 ? undefined : permits)
    .filter((word) => !/^(extends|implements)$/.test(word));
  // The constants of an enum may be its subclasses.
  const implied = keyword === 'record' ? ['Record'] : keyword === 'enum' ? ['Enum', name] : [];
  return { name, parents: [...implied, ...written] };
}

import { isJavaName } from '../../java/names.js';
import { COMMENT_OR_LITERAL } from './scan.js';

const TOKENS = new RegExp(String.raw`${COMMENT_OR_LITERAL}|[\p{ID_Continue}\p{Sc}]+|\S`, 'gu');
/** Skips comments, up to the first white space that a semicolon could replace. */
const FIRST_BLANK = /(?:\/\/[^\n]*\n|\/\*.*?\*\/)*?(?=\s)/sy;

interface Token {
  text: string;
  start: number;
  end: number;
}

/**
 * Some decompilers leave out the `;` before the members of an enum, and the parser then misreads the class.
 * This puts the semicolon in the place of a blank, so that no offset moves.
 */
export function withEnumSemicolons(text: string): string {
  const tokens = [...text.matchAll(TOKENS)]
    .filter(([token]) => !/^\/[/*]/.test(token))
    .map(({ 0: token, index }) => ({ text: token, start: index, end: index + token.length }));
  let mended = text;
  for (const [index, token] of tokens.entries()) {
    const last = token.text === 'enum' ? new EnumScan(text, tokens, index).lastBeforeMembers() : undefined;
    if (!last) continue;
    const blank = new RegExp(FIRST_BLANK);
    blank.lastIndex = last.end;
    if (blank.test(text)) mended = `${mended.slice(0, blank.lastIndex)};${mended.slice(blank.lastIndex + 1)}`;
  }
  return mended;
}

class EnumScan {
  private readonly name: string;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
    private position: number,
  ) {
    this.name = this.peek(1);
  }

  /** Returns the token after which the `;` is missing, or nothing if none is missing. */
  lastBeforeMembers(): Token | undefined {
    while (!['{', ';', ''].includes(this.peek())) this.position++;
    if (this.peek() !== '{') return undefined;
    do {
      const before = this.tokens[this.position++];
      if ([',', ';', '}', ''].includes(this.peek())) continue;
      if (!this.skipConstant()) return before;
    } while (this.peek() === ',');
    return [';', '}', ''].includes(this.peek()) ? undefined : this.tokens[this.position - 1];
  }

  /** Skips one enum constant. Returns false if a field, method or class starts here instead. */
  private skipConstant(): boolean {
    while (this.peek() === '@' && this.peek(1) !== 'interface') {
      do this.position += 2;
      while (this.peek() === '.');
      this.skipBetween('(', ')');
    }
    const isConstructor = this.peek() === this.name && this.peek(1) === '(';
    if (!isJavaName(this.peek()) || isConstructor) return false;
    const name = this.position++;
    this.skipBetween('(', ')');
    this.skipBetween('{', '}');
    if (this.position > name + 1 || /^[,;}@]$/.test(this.peek())) return true;
    // A bare name may be the type of a member, whose own name follows on the same line.
    const gap = this.text.slice(this.tokens[name]?.end, this.tokens[this.position]?.start);
    return gap.includes('\n') || (/^[a-z]/.test(this.peek()) && !isJavaName(this.peek()));
  }

  private skipBetween(open: string, close: string): void {
    for (let depth = 0; this.peek() === open || (depth > 0 && this.peek() !== ''); ) {
      if (this.peek() === open) depth++;
      if (this.peek() === close) depth--;
      this.position++;
      if (depth === 0) return;
    }
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? '';
  }
}

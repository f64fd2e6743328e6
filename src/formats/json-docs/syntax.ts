import { createScanner } from 'jsonc-parser';

/** JSON as it was written: every token verbatim, with its comments and blank lines. */
export interface Syntax {
  /** A scalar's text, or the opening bracket. */
  token: string;
  offset: number;
  end: number;
  /** The entries of an object or the items of an array. A scalar has none. */
  items?: Item[];
  /** Comments before the closing bracket. */
  closing: string[];
}

/** An entry of an object or an item of an array. Its comments move with it. */
export interface Item {
  key?: { name: string; token: string };
  offset: number;
  value: Syntax;
  /** The comments on the lines above the item. */
  above: string[];
  /** The comments after the item, on the same line. */
  beside: string[];
  followsBlankLine: boolean;
}

interface Token {
  text: string;
  offset: number;
  isComment: boolean;
  /** The number of line breaks between the previous token and this one. */
  breaks: number;
}

/** Parses text that is known to be valid. The result is a container whose only item is the root value. */
export function parseSyntax(text: string): Syntax {
  const tokens = tokenise(text);
  let position = 0;
  const next = (): Token => tokens[position++] ?? { text: '', offset: text.length, isComment: false, breaks: 1 };
  /** Skips comments, commas and colons, and returns the comments. */
  const comments = (isTaken: (token: Token) => boolean = () => true): string[] => {
    const taken: string[] = [];
    for (let token = tokens[position]; token && isFiller(token) && isTaken(token); token = tokens[position]) {
      position++;
      if (token.isComment) taken.push(token.text.trimEnd());
    }
    return taken;
  };

  const container = (open: Token): Syntax => {
    const items: Item[] = [];
    for (;;) {
      const followsBlankLine = (tokens[position]?.breaks ?? 0) > 1;
      const above = comments();
      const first = next();
      if (/^[\]}]?$/.test(first.text))
        return { token: open.text, offset: open.offset, end: first.offset + 1, items, closing: above };
      const key = open.text === '{' ? { name: String(JSON.parse(first.text)), token: first.text } : undefined;
      if (key) above.push(...comments());
      const start = key ? next() : first;
      const value = /^[[{]$/.test(start.text)
        ? container(start)
        : { token: start.text, offset: start.offset, end: start.offset + start.text.length, closing: [] };
      const beside = comments(({ breaks }) => breaks === 0);
      items.push({ key, offset: first.offset, value, above, beside, followsBlankLine });
    }
  };
  return container({ text: '', offset: 0, isComment: false, breaks: 0 });
}

function isFiller({ isComment, text }: Token): boolean {
  return isComment || text === ',' || text === ':';
}

function tokenise(text: string): Token[] {
  const scanner = createScanner(text, false);
  const tokens: Token[] = [];
  let breaks = 0;
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const offset = scanner.getTokenOffset();
    const written = text.slice(offset, offset + scanner.getTokenLength());
    if (/^[\r\n]/.test(written)) breaks++;
    if (written.trim() === '') continue;
    tokens.push({ text: written, offset, isComment: written.startsWith('/'), breaks });
    breaks = 0;
  }
  return tokens;
}

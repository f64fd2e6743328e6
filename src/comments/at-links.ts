import type { Literal } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Code, State, Extension as SyntaxExtension, Tokenizer } from 'micromark-util-types';

/** `@(target)` in a Markdown tree. Its value is the whole of that text. */
export interface AtLink extends Literal {
  type: 'atLink';
}

declare module 'mdast' {
  interface PhrasingContentMap {
    atLink: AtLink;
  }
  interface RootContentMap {
    atLink: AtLink;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    atLink: 'atLink';
  }
}

const AT = '@'.charCodeAt(0);
const OPEN = '('.charCodeAt(0);
const CLOSE = ')'.charCodeAt(0);

/** The offset after the `@(…)` that starts at `start`. Parentheses nest, and a link stays on one line. */
export function atLinkEnd(text: string, start: number): number | undefined {
  if (!text.startsWith('@(', start)) return undefined;
  let depth = 0;
  for (let offset = start + 1; offset < text.length && text[offset] !== '\n'; offset++) {
    if (text[offset] === '(') depth++;
    else if (text[offset] === ')' && --depth === 0) return offset + 1;
  }
  return undefined;
}

// The link is a token of its own, so Markdown does not read `_`, `*`, `[]` or `<T>` in it, and code spans hold no links.
const tokenize: Tokenizer = (effects, ok, nok) => {
  let depth = 0;
  const inside = (code: Code): State | undefined => {
    // micromark's codes for CR, LF and CRLF are below -2.
    const endsLine = code === null || code < -2;
    if (endsLine || (depth === 0 && code !== OPEN)) return nok(code);
    effects.consume(code);
    if (code === OPEN) depth++;
    if (code !== CLOSE || --depth > 0) return inside;
    effects.exit('atLink');
    return ok;
  };
  return (code) => {
    effects.enter('atLink');
    effects.consume(code);
    return inside;
  };
};

export const atLinkSyntax: SyntaxExtension = { text: { [AT]: { name: 'atLink', tokenize } } };

export const atLinkToTree: TreeExtension = {
  enter: {
    atLink(token) {
      this.enter({ type: 'atLink', value: this.sliceSerialize(token) }, token);
    },
  },
  exit: {
    atLink(token) {
      this.exit(token);
    },
  },
};

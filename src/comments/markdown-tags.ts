import type { Literal } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Code, State, Extension as SyntaxExtension, Tokenizer } from 'micromark-util-types';

/** One of javadoc's inline tags, such as `{@code x}`, in a Markdown tree. Its value is the whole of that text. */
export interface InlineTagNode extends Literal {
  type: 'inlineTag';
}

declare module 'mdast' {
  interface PhrasingContentMap {
    inlineTag: InlineTagNode;
  }
  interface RootContentMap {
    inlineTag: InlineTagNode;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    inlineTag: 'inlineTag';
    inlineTagText: 'inlineTagText';
  }
}

const OPEN = '{'.charCodeAt(0);
const CLOSE = '}'.charCodeAt(0);
const AT = '@'.charCodeAt(0);

const tokenize: Tokenizer = (effects, ok, nok) => {
  let depth = 1;
  // micromark's codes for CR, LF and CRLF are below -2.
  const isLineEnd = (code: number): boolean => code < -2;
  // micromark wants each line end as a token of its own.
  const lineStart = (code: Code): State | undefined => {
    if (code === null) return nok(code);
    effects.enter(isLineEnd(code) ? 'lineEnding' : 'inlineTagText');
    if (!isLineEnd(code)) return inside(code);
    effects.consume(code);
    effects.exit('lineEnding');
    return lineStart;
  };
  const inside = (code: Code): State | undefined => {
    if (code === null || isLineEnd(code)) {
      effects.exit('inlineTagText');
      return lineStart(code);
    }
    effects.consume(code);
    if (code === OPEN) depth++;
    if (code !== CLOSE || --depth > 0) return inside;
    effects.exit('inlineTagText');
    effects.exit('inlineTag');
    return ok;
  };
  return (code) => {
    effects.enter('inlineTag');
    effects.enter('inlineTagText');
    effects.consume(code);
    return (next) => (next === AT ? inside(next) : nok(next));
  };
};

export const inlineTagSyntax: SyntaxExtension = { text: { [OPEN]: { name: 'inlineTag', tokenize } } };

export const inlineTagToTree: TreeExtension = {
  enter: {
    inlineTag(token) {
      this.enter({ type: 'inlineTag', value: this.sliceSerialize(token) }, token);
      this.buffer();
    },
  },
  exit: {
    inlineTag(token) {
      this.resume();
      this.exit(token);
    },
  },
};

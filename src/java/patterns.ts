// Translates Java's regular expressions into JavaScript's, as far as that is possible.

const CLASSES: Readonly<Record<string, string>> = {
  Alpha: 'a-zA-Z',
  Alnum: 'a-zA-Z0-9',
  Blank: String.raw` \t`,
  Digit: '0-9',
  Lower: 'a-z',
  Upper: 'A-Z',
  Punct: String.raw`!-\/:-@\[-\x60\{-~`,
  Space: String.raw`\s`,
  XDigit: '0-9a-fA-F',
  javaLowerCase: String.raw`\p{Ll}`,
  javaUpperCase: String.raw`\p{Lu}`,
  javaWhitespace: String.raw`\s`,
  javaJavaIdentifierStart: String.raw`\p{L}_$`,
  javaJavaIdentifierPart: String.raw`\p{L}\p{N}_$`,
};

const ESCAPES: Readonly<Record<string, string>> = { A: '^', z: '$', Z: '$', R: String.raw`\n` };

const TOKEN = /\\Q[\s\S]*?(?:\\E|$)|\\[pP]\{\w+\}|\\k<\w+>|\\[\s\S]|\(\?>|(?:[*+?]|\{\d+,?\d*\})\+?|[\s\S]/gu;

/**
 * Compiles a Java pattern to a global `RegExp`. Possessive quantifiers and atomic groups become ordinary ones. Returns
 * undefined if the result is not valid in JavaScript.
 */
export function javaPattern(written: string): RegExp | undefined {
  const [lead = '', flags = ''] = /^\(\?([ims]+)\)/.exec(written) ?? [];
  let isInSet = false;
  const literally = (text: string): string =>
    text.replace(/[^\w\s]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
  const source = written.slice(lead.length).replace(TOKEN, (token) => {
    const set = (members: string, isNegated = false): string =>
      isInSet ? members : `[${isNegated ? '^' : ''}${members}]`;
    if (token.startsWith('\\Q')) return literally(token.slice(2).replace(/\\E$/, ''));
    const named = /^\\[pP]\{/.test(token) ? CLASSES[token.slice(3, -1)] : undefined;
    if (typeof named === 'string') return set(named, token[1] === 'P');
    if (token === '\\h') return set(String.raw` \t\xa0`);
    if (/^\\\W$/u.test(token)) return literally(token.slice(1));
    if (token.startsWith('\\')) return ESCAPES[token.slice(1)] ?? token;
    if (token === '}' || (token === ']' && !isInSet)) return literally(token);
    if (token === '[' || token === ']') isInSet = token === '[';
    if (token === '(?>') return '(?:';
    return isInSet ? token : token.replace(/(?<=.)\+$/, '');
  });
  try {
    return new RegExp(source, `gu${flags}`);
  } catch {
    return undefined;
  }
}

/** Expands `$1`, `${name}` and backslash escapes in a replacement, as Java's `Matcher.appendReplacement` does. */
export function javaReplacement(template: string, match: RegExpMatchArray): string {
  return template.replace(
    /\\(.)|\$(\d)|\$\{(\w+)\}/g,
    (_, escaped?: string, number?: string, name = '') =>
      escaped ?? (number === undefined ? match.groups?.[name] : match[Number(number)]) ?? '',
  );
}

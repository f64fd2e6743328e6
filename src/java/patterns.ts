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

const TOKEN =
  /\\Q[\s\S]*?(?:\\E|$)|\\[pP]\{\w+\}|\\k<\w+>|\\u\w{4}|\\x\w\w|\\[\s\S]|\((?:\?(?:[>:=!]|<[=!]|<\w+>))?|(?:[*+?]|\{\d+,?\d*\})[+?]?|[\s\S]/gu;

export interface JavaPattern {
  /** It is global, and has groups of its own besides Java's. */
  regExp: RegExp;
  /** The name in `regExp` of Java's group 1, 2 and so on. */
  groupNames: readonly string[];
}

/** Compiles a Java pattern. Returns undefined if the result is not valid in JavaScript. */
export function javaPattern(written: string): JavaPattern | undefined {
  const [lead = '', flags = ''] = /^\(\?([ims]+)\)/.exec(written) ?? [];
  const translator = new Translator();
  for (const [token] of written.slice(lead.length).matchAll(TOKEN)) translator.add(token);
  try {
    return { regExp: new RegExp(translator.source(), `gu${flags}`), groupNames: translator.groupNames };
  } catch {
    return undefined;
  }
}

class Translator {
  readonly groupNames: string[] = [];
  /** The groups that are open, each with what came before it in the group around it. */
  private readonly open: { opener: string; before: string[] }[] = [];
  /** The finished parts of the innermost open group. A quantifier applies to the last. */
  private atoms: string[] = [];
  /** The character class that is being read. */
  private set?: string;
  private atomicGroups = 0;

  add(token: string): void {
    if (this.set !== undefined) this.addToSet(token);
    else if (token === '[') this.set = token;
    else if (token.startsWith('(')) this.openGroup(token);
    else if (token === ')') this.closeGroup();
    else if (/^(?:[*+?]|\{.)/.test(token)) this.quantify(token);
    else if (/^\\[1-9]$/.test(token))
      this.atoms.push(`\\k<${this.groupNames[Number(token[1]) - 1] ?? `$${token[1]}`}>`);
    else if (token.startsWith('\\Q')) for (const char of unquoted(token)) this.atoms.push(literally(char));
    else this.atoms.push(translated(token, false));
  }

  /** What is left open stays so, and makes the pattern invalid. */
  source(): string {
    return '('.repeat(this.open.length) + this.atoms.join('') + (this.set ?? '');
  }

  private addToSet(token: string): void {
    this.set += token === ']' ? token : translated(token, true);
    if (token !== ']') return;
    this.atoms.push(this.set ?? '');
    this.set = undefined;
  }

  /** Every group gets a name, since the groups that `atomic` adds shift the numbers. */
  private openGroup(token: string): void {
    const name = token === '(' ? `$${this.groupNames.length + 1}` : /<(\w+)>/.exec(token)?.[1];
    if (name !== undefined) this.groupNames.push(name);
    this.open.push({ opener: name === undefined ? token : `(?<${name}>`, before: this.atoms });
    this.atoms = [];
  }

  private closeGroup(): void {
    const { opener = '', before = [] } = this.open.pop() ?? {};
    const content = this.atoms.join('');
    this.atoms = before;
    this.atoms.push(opener === '(?>' ? this.atomic(content) : `${opener}${content})`);
  }

  private quantify(token: string): void {
    const atom = this.atoms.pop() ?? '';
    const isPossessive = token.length > 1 && token.endsWith('+');
    this.atoms.push(isPossessive ? this.atomic(atom + token.slice(0, -1)) : atom + token);
  }

  /** JavaScript has no atomic groups, but it never backtracks into a lookahead, whose match can then be consumed. */
  private atomic(content: string): string {
    // A lookbehind is matched from right to left, where this does not work.
    if (this.open.some(({ opener }) => /^\(\?<[=!]/.test(opener))) return `(?:${content})`;
    const name = `$atomic${this.atomicGroups++}`;
    return `(?:(?=(?<${name}>${content}))\\k<${name}>)`;
  }
}

function translated(token: string, isInSet: boolean): string {
  const set = (members: string, isNegated = false): string =>
    isInSet ? members : `[${isNegated ? '^' : ''}${members}]`;
  if (token.startsWith('\\Q')) return literally(unquoted(token));
  const named = /^\\[pP]\{/.test(token) ? CLASSES[token.slice(3, -1)] : undefined;
  if (typeof named === 'string') return set(named, token[1] === 'P');
  if (token === '\\h') return set(String.raw` \t\xa0`);
  if (/^\\\W$/u.test(token)) return literally(token.slice(1));
  if (token.startsWith('\\')) return ESCAPES[token.slice(1)] ?? token;
  return token === '}' || token === ']' ? literally(token) : token;
}

function unquoted(token: string): string {
  return token.slice(2).replace(/\\E$/, '');
}

function literally(text: string): string {
  return text.replace(/[^\w\s]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** Expands `$1`, `${name}` and backslash escapes in a replacement, as Java's `Matcher.appendReplacement` does. */
export function javaReplacement(template: string, match: RegExpMatchArray, { groupNames }: JavaPattern): string {
  return template.replace(/\\(.)|\$(\d)|\$\{(\w+)\}/g, (_, escaped?: string, number?: string, name?: string) => {
    if (number === '0') return match[0];
    return escaped ?? match.groups?.[name ?? groupNames[Number(number) - 1] ?? ''] ?? '';
  });
}

import { arrayOf, classType, isPrimitiveName, type JavaType } from './types.js';

/** A type as written, before its names are resolved. A name may contain `{placeholders}`. */
export type TypeSyntax =
  | NameSyntax
  | { kind: 'array'; element: TypeSyntax }
  | { kind: 'wildcard'; bound?: { relation: 'extends' | 'super'; type: TypeSyntax } };

export interface NameSyntax {
  kind: 'name';
  name: string;
  arguments: TypeSyntax[];
  offset: number;
}

export interface SyntaxProblem {
  message: string;
  offset: number;
}

export interface ParsedType {
  /**
   * Missing if the text cannot be parsed. If `problem` is set as well, this is the type after repairing the problem.
   */
  syntax?: TypeSyntax;
  varargs: boolean;
  problem?: SyntaxProblem;
}

const MAX_TYPE_DEPTH = 100;

const SEGMENT = String.raw`(?:[\p{L}\p{N}\p{M}\p{Sc}\p{Pc}]|\{[\w-]+\})+`;
const NAME = new RegExp(String.raw`(?!\d)${SEGMENT}(?:\.${SEGMENT})*`, 'uy');

class Unreadable extends Error {}

export function parseType(text: string): ParsedType {
  const parser = new TypeParser(text);
  try {
    return parser.parseWhole();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { varargs: false, problem: { message: error.message, offset: parser.offset } };
  }
}

/** Splits at the commas outside `<…>`, and gives each part's offset. */
export function splitTypeList(text: string): { text: string; offset: number }[] {
  if (text.trim() === '') return [];
  const parts: { text: string; offset: number }[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const char = text[index];
    if (char === '<') depth++;
    else if (char === '>') depth--;
    else if (char === undefined || (char === ',' && depth <= 0)) {
      parts.push({ text: text.slice(start, index), offset: start });
      start = index + 1;
    }
  }
  return parts;
}

class TypeParser {
  offset = 0;
  private unclosed = 0;

  constructor(private readonly text: string) {}

  parseWhole(): ParsedType {
    const element = this.type(0);
    const varargs = this.take('...');
    const syntax: TypeSyntax = varargs ? { kind: 'array', element } : element;
    if (this.unclosed > 0) {
      const count = this.unclosed === 1 ? 'a closing ">"' : `${this.unclosed} closing ">"`;
      return { syntax, varargs, problem: { message: `it lacks ${count}`, offset: this.text.length } };
    }
    if (this.atEnd()) return { syntax, varargs };
    if (!/^[>\s]+$/.test(this.text.slice(this.offset))) throw this.expected('the end of the type');
    return { syntax, varargs, problem: { message: 'this ">" closes nothing', offset: this.offset } };
  }

  private type(depth: number): TypeSyntax {
    this.checkDepth(depth);
    this.skipSpace();
    const offset = this.offset;
    const name = this.name();
    let type: TypeSyntax = { kind: 'name', name, arguments: this.typeArguments(depth), offset };
    // `Outer<T>.Inner` names the class `Outer.Inner`; the model keeps the arguments of the innermost class alone.
    while (!this.text.startsWith('...', this.offset) && (this.take('.') || this.take('$'))) {
      type = { kind: 'name', name: `${type.name}$${this.name()}`, arguments: this.typeArguments(depth), offset };
    }
    for (let dimensions = 1; this.take('['); dimensions++) {
      this.checkDepth(depth + dimensions);
      if (!this.take(']')) throw this.expected('"]"');
      type = { kind: 'array', element: type };
    }
    return type;
  }

  private typeArguments(depth: number): TypeSyntax[] {
    if (!this.take('<')) return [];
    const types: TypeSyntax[] = [];
    do types.push(this.take('?') ? this.wildcard(depth + 1) : this.type(depth + 1));
    while (this.take(','));
    if (this.atEnd()) this.unclosed++;
    else if (!this.take('>')) throw this.expected('"," or ">"');
    return types;
  }

  private wildcard(depth: number): TypeSyntax {
    this.skipSpace();
    const relation = (['extends', 'super'] as const).find((word) => this.take(`${word} `));
    return relation ? { kind: 'wildcard', bound: { relation, type: this.type(depth) } } : { kind: 'wildcard' };
  }

  private name(): string {
    NAME.lastIndex = this.offset;
    const name = NAME.exec(this.text)?.[0];
    if (name === undefined) throw this.expected('a type name');
    this.offset += name.length;
    return name;
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_TYPE_DEPTH) throw new Unreadable(`it is nested more than ${MAX_TYPE_DEPTH} deep`);
  }

  private take(token: string): boolean {
    this.skipSpace();
    if (!this.text.startsWith(token, this.offset)) return false;
    this.offset += token.length;
    return true;
  }

  private atEnd(): boolean {
    this.skipSpace();
    return this.offset >= this.text.length;
  }

  private skipSpace(): void {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
  }

  private expected(what: string): Unreadable {
    const found = this.offset < this.text.length ? JSON.stringify(this.text[this.offset]) : 'nothing';
    return new Unreadable(`expected ${what}, found ${found}`);
  }
}

/** Converts parsed syntax to a type. `typeNamed` resolves each name that is not a primitive. */
export function typeOfSyntax(
  syntax: TypeSyntax,
  typeNamed: (name: string, typeArguments: JavaType[]) => JavaType = classType,
): JavaType {
  const inner = (each: TypeSyntax): JavaType => typeOfSyntax(each, typeNamed);
  if (syntax.kind === 'array') return arrayOf(inner(syntax.element));
  if (syntax.kind === 'wildcard')
    return { kind: 'wildcard', bound: syntax.bound && { ...syntax.bound, type: inner(syntax.bound.type) } };
  const { name } = syntax;
  return isPrimitiveName(name) ? { kind: 'primitive', name } : typeNamed(name, syntax.arguments.map(inner));
}

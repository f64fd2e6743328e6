import { fromInternalName, parseFieldDescriptor } from './descriptors.js';
import { OBJECT } from './names.js';
import { arrayOf, type ClassType, classType, type JavaType, type VariableType, VOID } from './types.js';

// The generic signatures of class files: `<T:Ljava/lang/Object;>(Ljava/util/List<+TT;>;)TT;`.

export interface SignatureScope {
  /** The type variables of the surrounding declarations, the nearest first. Without the list, any variable is accepted. */
  variables?: readonly VariableType[];
  /** Converts a class's internal name to its name in the model. */
  className?(internalName: string): string;
}

export interface DeclaredVariable {
  variable: VariableType;
  /** The list is empty if the only bound is `Object`. */
  bounds: JavaType[];
}

export interface ClassSignature {
  typeParameters: DeclaredVariable[];
  superclass: JavaType;
  interfaces: JavaType[];
}

export interface MethodSignature {
  typeParameters: DeclaredVariable[];
  parameters: JavaType[];
  returnType: JavaType;
  throws: JavaType[];
}

// Each of the three parsers returns undefined for a signature that is malformed, or that uses a variable that is not in scope.

export function parseFieldSignature(text: string, scope: SignatureScope): JavaType | undefined {
  return parse(text, scope, (parser) => parser.type());
}

export function parseClassSignature(text: string, scope: SignatureScope): ClassSignature | undefined {
  // scalac can leave the exceptions of a constructor at the end.
  return parse(text.replace(/\^.*/s, ''), scope, (parser) => ({
    typeParameters: parser.typeParameters(),
    superclass: parser.type(),
    interfaces: parser.until('', () => parser.type()),
  }));
}

export function parseMethodSignature(text: string, scope: SignatureScope): MethodSignature | undefined {
  return parse(text, scope, (parser) => ({
    typeParameters: parser.typeParameters(),
    parameters: parser.expect('(').until(')', () => parser.type()),
    returnType: parser.takes('V') ? VOID : parser.type(),
    throws: parser.until('', () => parser.expect('^').type()),
  }));
}

/** The names of the type variables that a signature uses, in the order of their first use. */
export function variablesUsedIn(text: string): string[] {
  return [...(parse(text, {}, (parser) => parser.anySignature().variables) ?? [])];
}

/**
 * Renames the classes in a signature of any kind, and leaves the rest of the text as it is. A malformed signature is
 * not changed.
 */
export function renameSignature(text: string, rename: (className: string) => string): string {
  const written = parse(text, {}, (parser) => parser.anySignature().classes);
  const edits: { start: number; end: number; name: string }[] = [];
  for (const { name, start, end, outer } of written ?? []) {
    const renamed = rename(name);
    const prefix = outer ? `${rename(outer.name)}$` : '';
    if (outer && !renamed.startsWith(prefix)) {
      // The dot stands for a `$`. If the new name does not start with the outer class's name, it has to replace the
      // outer class too.
      while ((edits.at(-1)?.start ?? -1) >= outer.start) edits.pop();
      edits.push({ start: outer.start, end, name: renamed });
    } else edits.push({ start, end, name: renamed.slice(prefix.length) });
  }
  return edits.reduceRight((edited, { start, end, name }) => edited.slice(0, start) + name + edited.slice(end), text);
}

/**
 * The range of a class name in a signature. After a dot, as in `Outer<TT;>.Inner`, the range covers only the simple
 * name.
 */
interface WrittenName {
  name: string;
  start: number;
  end: number;
  /** The class before the dot, and where the whole type starts. */
  outer?: { name: string; start: number };
}

class Malformed extends Error {}

export const MAX_SIGNATURE_DEPTH = 300;

function parse<T>(text: string, scope: SignatureScope, read: (parser: Parser) => T): T | undefined {
  try {
    const parser = new Parser(text, scope);
    const result = read(parser);
    parser.expect('');
    return result;
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

class Parser {
  private position = 0;
  private readonly own = new Map<string, VariableType>();
  private readonly names = { classes: [] as WrittenName[], variables: new Set<string>() };
  /**
   * A bound may mention a variable that is declared after it, so type parameters are read twice. This is true the first
   * time.
   */
  private isLookingAhead = false;

  constructor(
    private readonly text: string,
    private readonly scope: SignatureScope,
  ) {}

  /** Consumes the character if it comes next. The empty string matches the end of the text. */
  takes(char: string): boolean {
    if (this.text.charAt(this.position) !== char) return false;
    this.position += char.length;
    return true;
  }

  expect(char: string): this {
    if (!this.takes(char)) throw new Malformed();
    return this;
  }

  until<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.takes(end)) items.push(read());
    return items;
  }

  /** Reads the signature of a class, a field or a method, and returns the names in it, in their order. */
  anySignature(): Parser['names'] {
    this.typeParameters();
    while (!this.takes('')) if (![...'()V^'].some((char) => this.takes(char))) this.type();
    return this.names;
  }

  typeParameters(): DeclaredVariable[] {
    if (!this.takes('<')) return [];
    const start = this.position;
    this.isLookingAhead = true;
    this.until('>', () => this.typeParameter());
    this.isLookingAhead = false;
    this.position = start;
    const declared = this.until('>', () => this.typeParameter());
    // Each round carries an erasure one step along a chain such as `A extends B, B extends Number`.
    for (let round = Math.min(declared.length, MAX_SIGNATURE_DEPTH); round > 0; round--) {
      for (const { variable, bounds } of declared) {
        const [bound] = bounds;
        variable.erasure = bound?.kind === 'class' ? bound.name : bound?.kind === 'variable' ? bound.erasure : OBJECT;
      }
    }
    return declared;
  }

  private typeParameter(): DeclaredVariable {
    const name = this.name();
    const variable = this.own.get(name) ?? { kind: 'variable', name, erasure: OBJECT };
    this.own.set(name, variable);
    this.expect(':');
    const bounds = ':>'.includes(this.text.charAt(this.position)) ? [] : [this.type()];
    while (this.takes(':')) bounds.push(this.type());
    const isUnbounded = bounds.length === 1 && bounds[0]?.kind === 'class' && bounds[0].name === OBJECT;
    return { variable, bounds: isUnbounded ? [] : bounds };
  }

  type(depth = 0): JavaType {
    if (depth > MAX_SIGNATURE_DEPTH) throw new Malformed();
    if (this.takes('[')) return arrayOf(this.type(depth + 1));
    if (this.takes('L')) return this.classType(depth);
    const type = this.takes('T') ? this.variable() : parseFieldDescriptor(this.text.charAt(this.position++));
    if (!type) throw new Malformed();
    return type;
  }

  private variable(): JavaType | undefined {
    const name = this.name();
    this.expect(';');
    if (this.isLookingAhead) return classType(OBJECT);
    this.names.variables.add(name);
    const { variables = [{ kind: 'variable', name, erasure: OBJECT }] } = this.scope;
    return this.own.get(name) ?? variables.find((variable) => variable.name === name);
  }

  private classType(depth: number): ClassType {
    const typeStart = this.position;
    let internalName = '';
    let type: ClassType | undefined;
    do {
      if (depth++ > MAX_SIGNATURE_DEPTH) throw new Malformed();
      const start = this.position;
      const before = type && { name: internalName, start: typeStart };
      internalName += (type ? '$' : '') + this.name();
      if (!this.isLookingAhead)
        this.names.classes.push({ name: internalName, start, end: this.position, outer: before });
      const outer = type && (type.outer || type.arguments.length > 0) ? type : undefined;
      const typeArguments = this.takes('<') ? this.until('>', () => this.argument(depth)) : [];
      type = classType((this.scope.className ?? fromInternalName)(internalName), typeArguments);
      if (outer) type.outer = outer;
    } while (this.takes('.'));
    this.expect(';');
    return type;
  }

  private argument(depth: number): JavaType {
    if (this.takes('*')) return { kind: 'wildcard' };
    const relation = this.takes('+') ? 'extends' : this.takes('-') ? 'super' : undefined;
    const type = this.type(depth);
    return relation ? { kind: 'wildcard', bound: { relation, type } } : type;
  }

  private name(): string {
    const start = this.position;
    while (!'.;[<>:'.includes(this.text.charAt(this.position))) this.position++;
    if (this.position === start) throw new Malformed();
    return this.text.slice(start, this.position);
  }
}

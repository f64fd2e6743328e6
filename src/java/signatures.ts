import { fromInternalName, parseFieldDescriptor } from './descriptors.js';
import { OBJECT } from './names.js';
import { arrayOf, type ClassType, classType, type JavaType, type VariableType, VOID } from './types.js';

// The generic signatures of class files: `<T:Ljava/lang/Object;>(Ljava/util/List<+TT;>;)TT;`.

export interface SignatureScope {
  /** The type variables of the surrounding declarations, the nearest first. */
  variables: readonly VariableType[];
  /** From the JVM's name of a class to the model's. */
  className?(internalName: string): string;
}

export interface DeclaredVariable {
  variable: VariableType;
  /** Empty where the only bound is `Object`. */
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

// Each gives nothing for a text that is malformed or uses a variable that is not in scope.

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

/** Each variable that a signature uses, once, in their order, and without a bound. */
export function variablesMentionedIn(text: string): VariableType[] {
  const names = [...text.matchAll(/T([^;]+);|[L.][^<;]+/g)].flatMap(([, name]) => name ?? []);
  return [...new Set(names)].map((name) => ({ kind: 'variable', name, erasure: OBJECT }));
}

class Malformed extends Error {}

const MAX_DEPTH = 300;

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
  /** A bound may mention a variable that is declared after it. */
  private isLookingAhead = false;

  constructor(
    private readonly text: string,
    private readonly scope: SignatureScope,
  ) {}

  /** The empty text stands for the end. */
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

  typeParameters(): DeclaredVariable[] {
    if (!this.takes('<')) return [];
    const start = this.position;
    this.isLookingAhead = true;
    this.until('>', () => this.typeParameter());
    this.isLookingAhead = false;
    this.position = start;
    const declared = this.until('>', () => this.typeParameter());
    // Each round carries an erasure one step along a chain such as `A extends B, B extends Number`.
    for (let round = Math.min(declared.length, MAX_DEPTH); round > 0; round--) {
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
    if (depth > MAX_DEPTH) throw new Malformed();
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
    return this.own.get(name) ?? this.scope.variables.find((variable) => variable.name === name);
  }

  private classType(depth: number): ClassType {
    let internalName = '';
    let type: ClassType | undefined;
    do {
      if (depth++ > MAX_DEPTH) throw new Malformed();
      internalName += (type ? '$' : '') + this.name();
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

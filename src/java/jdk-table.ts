/*
 * Reads data/jdk.tsv, which scripts/JdkTable.java writes. Its lines hold tab-separated columns:
 *   release  NUMBER
 *   package  NAME  MODULE
 *   KIND  NAME  FLAGS  TYPE-PARAMETERS  SUPERCLASS  INTERFACES  MEMBERS      (a type of the package above)
 * Lists are split by `;`. A member is FLAGS|NAME(PARAMETERS)|TYPE-PARAMETERS|RETURN-TYPE, and MEMBERS is
 * `?` where the table leaves them out. A name with a leading dot is in java.lang; one without any dot is a primitive or
 * a type variable.
 */
import { CLASS_KINDS, type ClassKind, type Modifier, type Visibility } from './modifiers.js';
import { OBJECT, outerOf, packageOf } from './names.js';
import { parseType, type TypeSyntax } from './type-parser.js';
import { arrayOf, classType, isPrimitiveName, type JavaType, type VariableType } from './types.js';

interface JdkDeclaration {
  name: string;
  visibility: Visibility;
  modifiers: Modifier[];
  typeParameters: VariableType[];
}

export interface JdkMember extends JdkDeclaration {
  /** Missing for a field. */
  parameters?: JavaType[];
  varargs: boolean;
  /** The return type, known for abstract methods alone. */
  type?: JavaType;
}

export interface JdkClass extends JdkDeclaration {
  kind: ClassKind;
  superclass?: JavaType;
  interfaces: JavaType[];
  /** Missing where the table leaves them out. */
  members?: JdkMember[];
}

const MODIFIER_FLAGS = [
  ['a', 'abstract'],
  ['s', 'static'],
  ['f', 'final'],
] as const;

export class JdkTable {
  readonly release: number;
  private readonly modules = new Map<string, string>();
  private readonly nested = new Map<string, string[]>();
  private readonly lines = new Map<string, string>();

  constructor(text: string) {
    let release = 0;
    let packageName = '';
    for (const line of text.split(/\r?\n/)) {
      const [kind, name = '', module = ''] = line.split('\t', 3);
      if (kind === 'release') release = Number(name);
      else if (kind === 'package') {
        packageName = name;
        this.modules.set(name, module);
      } else if (name) {
        const className = `${packageName}.${name}`;
        const outer = outerOf(className);
        this.lines.set(className, line);
        if (outer !== undefined) this.nested.set(outer, [...this.nestedIn(outer), className]);
      }
    }
    this.release = release;
  }

  has(className: string): boolean {
    return this.lines.has(className);
  }

  classNames(): Iterable<string> {
    return this.lines.keys();
  }

  nestedIn(className: string): readonly string[] {
    return this.nested.get(className) ?? [];
  }

  moduleOf(packageName: string): string | undefined {
    return this.modules.get(packageName);
  }

  /** Whether the name lies where only the JDK can define classes. */
  owns(className: string): boolean {
    return className.startsWith('java.') || this.modules.has(packageOf(className));
  }

  get(name: string): JdkClass | undefined {
    const line = this.lines.get(name);
    if (line === undefined) return undefined;
    const [kind, , flags = '', variables = '', superclass = '', interfaces = '', members = ''] = line.split('\t');
    const declaration = readDeclaration(name, flags, variables);
    const scope = declaration.typeParameters;
    return {
      ...declaration,
      kind: CLASS_KINDS.find((candidate) => candidate === kind) ?? 'class',
      superclass: superclass ? readType(superclass, scope) : undefined,
      interfaces: split(interfaces, ';').map((text) => readType(text, scope)),
      members: members === '?' ? undefined : split(members, ';').map((text) => readMember(text, scope)),
    };
  }
}

function readDeclaration(name: string, flags: string, variables: string): JdkDeclaration {
  return {
    name,
    visibility: flags.includes('p') ? 'protected' : 'public',
    modifiers: MODIFIER_FLAGS.filter(([flag]) => flags.includes(flag)).map(([, modifier]) => modifier),
    typeParameters: split(variables, ',').map((text) => {
      const [variable = '', bound = OBJECT] = text.split(':');
      return { kind: 'variable', name: variable, erasure: expand(bound) };
    }),
  };
}

function readMember(text: string, classScope: VariableType[]): JdkMember {
  const [flags = '', signature = '', variables = '', type] = text.split('|');
  const [name = '', parameters] = signature.split(/[()]/);
  const declaration = readDeclaration(name, flags, variables);
  const scope = [...declaration.typeParameters, ...classScope];
  return {
    ...declaration,
    parameters: parameters === undefined ? undefined : split(parameters, ',').map((each) => readType(each, scope)),
    varargs: signature.endsWith('...)'),
    type: type ? readType(type, scope) : undefined,
  };
}

function readType(text: string, scope: VariableType[]): JavaType {
  const convert = (syntax: TypeSyntax): JavaType => {
    if (syntax.kind === 'array') return arrayOf(convert(syntax.element));
    if (syntax.kind === 'wildcard') {
      return { kind: 'wildcard', bound: syntax.bound && { ...syntax.bound, type: convert(syntax.bound.type) } };
    }
    const { name } = syntax;
    if (isPrimitiveName(name)) return { kind: 'primitive', name };
    if (name.includes('.')) return classType(name, syntax.arguments.map(convert));
    return scope.find((variable) => variable.name === name) ?? { kind: 'variable', name, erasure: OBJECT };
  };
  const { syntax } = parseType(expand(text));
  if (!syntax) throw new Error(`The JDK table holds an unreadable type: ${text}`);
  return convert(syntax);
}

function expand(text: string): string {
  return text.replace(/(?<=^|[<, ])\./g, 'java.lang.');
}

function split(text: string, separator: string): string[] {
  return text === '' ? [] : text.split(separator);
}

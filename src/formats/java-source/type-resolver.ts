import { isCapitalised, OBJECT, packageOf, qualify } from '../../java/names.js';
import type { DirectSupertypes } from '../../java/supertypes.js';
import {
  arrayOf,
  classType,
  erase,
  isPrimitiveName,
  type JavaType,
  unknownType,
  type VariableType,
  VOID,
} from '../../java/types.js';
import type { Inheritance, KnownClass } from './inheritance.js';
import { hasModifier, interfaceListOf, isType, PRIMITIVE_TYPES, type SyntaxNode, segmentsOf } from './node.js';
import { type Outline, type SourceClass, type SourceMethod, type TypeScope, typeParametersOf } from './outline.js';

const IMPLIED_SUPERCLASS = new Map([
  ['enum', 'java.lang.Enum'],
  ['record', 'java.lang.Record'],
  ['annotation', 'java.lang.annotation.Annotation'],
]);

/** Gives the types written in sources their binary names, by Java's rules of scope. */
export class TypeResolver {
  private readonly parameterTypes = new WeakMap<SourceMethod, JavaType[]>();

  constructor(readonly inheritance: Inheritance) {}

  parametersOf(method: SourceMethod): JavaType[] {
    const types = this.parameterTypes.get(method) ?? method.parameters.map((each) => this.typeOf(each, method.scope));
    this.parameterTypes.set(method, types);
    return types;
  }

  /** The type of a parameter, or the return type of a method, with the brackets that may follow the name. */
  typeOf(declaration: SyntaxNode, scope: TypeScope): JavaType {
    const written = declaration.child('type');
    if (!written) return VOID;
    const type = withDimensions(this.resolve(written, scope), declaration);
    return declaration.type === 'spread_parameter' ? arrayOf(type) : type;
  }

  resolve(node: SyntaxNode, scope: TypeScope): JavaType {
    if (PRIMITIVE_TYPES.has(node.type) && isPrimitiveName(node.text)) return { kind: 'primitive', name: node.text };
    if (node.type === 'array_type' || node.type === 'annotated_type') {
      const inner = node.children.find(isType);
      return inner ? withDimensions(this.resolve(inner, scope), node) : unknownType(node.text);
    }
    const type = this.named(segmentsOf(node), scope);
    const written = node.firstOf('type_arguments')?.children.filter(isType) ?? [];
    // Wildcards are left out: arguments matter only in supertypes, which can have none.
    return 'arguments' in type ? { ...type, arguments: written.map((each) => this.resolve(each, scope)) } : type;
  }

  named(segments: readonly string[], scope: TypeScope): JavaType {
    const [head = '', ...rest] = segments;
    const found = this.inScope(head, scope);
    if (typeof found === 'object') return found;
    const name = found === undefined ? this.qualified(segments) : this.within(found, rest);
    return name === undefined ? unknownType(segments.join('.')) : classType(name);
  }

  describe(declared: SourceClass): KnownClass {
    let supertypes: DirectSupertypes | undefined;
    return {
      name: declared.name,
      visibility: declared.visibility,
      isComplete: true,
      isSealed: hasModifier(declared.node, 'sealed'),
      fields: declared.fields,
      typeVariables: () => typeParametersOf(declared.node).map((each) => this.variable(each, declared.headerScope)),
      supertypes: () => {
        if (supertypes) return supertypes;
        // Looking a supertype up may ask for these very supertypes.
        supertypes = { interfaces: [] };
        supertypes = this.supertypesOf(declared);
        return supertypes;
      },
      methodsNamed: (name) =>
        declared.methods
          .filter((method) => method.name === name)
          .map((method) => ({
            visibility: method.visibility,
            isStatic: method.isStatic,
            typeParameters: typeParametersOf(method.node).map((each) => ({
              variable: this.variable(each, method.scope),
            })),
            parameters: this.parametersOf(method),
          })),
    };
  }

  private supertypesOf({ node, kind, outer, headerScope }: SourceClass): DirectSupertypes {
    if (node.type === 'enum_constant') return { superclass: classType(outer?.name ?? OBJECT), interfaces: [] };
    const created = node.child('type');
    // In `outer.new Inner() {}` the name is a member of the expression's type, which is not worked out.
    if (created && node.children[0]?.type !== 'new')
      return { superclass: unknownType(segmentsOf(created).join('.')), interfaces: [] };
    const extended = created ?? typesIn(node.child('superclass'))[0];
    const implied = IMPLIED_SUPERCLASS.get(kind);
    return {
      superclass: implied ? classType(implied) : extended && this.resolve(extended, headerScope),
      interfaces: typesIn(interfaceListOf(node)).map((each) => this.resolve(each, headerScope)),
    };
  }

  private inScope(name: string, innermost: TypeScope): string | VariableType | undefined {
    for (let scope: TypeScope | undefined = innermost; scope; scope = scope.parent) {
      const parameter = scope.typeParameters?.find((each) => variableName(each) === name);
      if (parameter) return this.variable(parameter, scope);
      if (scope.localClass?.simpleName === name) return scope.localClass.name;
      const member = scope.membersOf && this.inheritance.memberClass(scope.membersOf.name, name);
      if (member) return member;
    }
    return this.inFile(name, innermost.outline);
  }

  private inFile(name: string, { imports, packageName }: Outline): string | undefined {
    const { classes } = this.inheritance;
    for (const { segments, isWildcard, isStatic, isModule } of imports) {
      if (isWildcard || isModule || segments.at(-1) !== name) continue;
      // A static import may as well name a field or a method.
      const imported = isStatic ? this.importedMember(segments.slice(0, -1), name) : this.qualified(segments);
      if (imported !== undefined) return imported;
    }
    if (classes.has(qualify(packageName, name))) return qualify(packageName, name);
    for (const { segments, isWildcard } of imports) {
      if (!isWildcard) continue;
      const inPackage = [...segments, name].join('.');
      const found = classes.has(inPackage) ? inPackage : this.importedMember(segments, name);
      if (found !== undefined && this.isAccessible(found, packageName)) return found;
    }
    return classes.has(`java.lang.${name}`) && this.isAccessible(`java.lang.${name}`, packageName)
      ? `java.lang.${name}`
      : undefined;
  }

  private isAccessible(className: string, packageName: string): boolean {
    const { visibility } = this.inheritance.classes.find(className) ?? {};
    return visibility !== 'private' && (visibility !== 'package' || packageOf(className) === packageName);
  }

  private importedMember(owner: readonly string[], name: string): string | undefined {
    const className = this.qualified(owner);
    return className && this.inheritance.memberClass(className, name);
  }

  /** A name that starts with its package. Where the class is not known, its capital letter shows where it starts. */
  private qualified(segments: readonly string[]): string | undefined {
    const upTo = (index: number): string => segments.slice(0, index + 1).join('.');
    const known = segments.findIndex((_, index) => index > 0 && this.inheritance.classes.has(upTo(index)));
    const guessed = segments.findIndex(isCapitalised);
    const first = known >= 0 ? known : guessed >= 0 ? guessed : segments.length - 1;
    return first > 0 ? this.within(upTo(first), segments.slice(first + 1)) : undefined;
  }

  private within(className: string, members: readonly string[]): string {
    return members.reduce((owner, name) => this.inheritance.memberClass(owner, name) ?? `${owner}$${name}`, className);
  }

  private variable(parameter: SyntaxNode, scope: TypeScope): VariableType {
    const siblings = scope.typeParameters ?? [];
    let bound = boundOf(parameter);
    // Bounds that name each other are followed here, so that a cycle among them ends.
    for (let steps = 0; bound; steps++) {
      const [name] = segmentsOf(bound);
      const sibling = siblings.find((each) => variableName(each) === name);
      if (!sibling) break;
      bound = steps < siblings.length ? boundOf(sibling) : undefined;
    }
    const erased = bound && erase(this.named(segmentsOf(bound), scope));
    const erasure = erased && 'name' in erased ? erased.name : OBJECT;
    return { kind: 'variable', name: variableName(parameter), erasure };
  }
}

function typesIn(holder: SyntaxNode | undefined): SyntaxNode[] {
  return holder?.children.filter(isType) ?? [];
}

function boundOf(parameter: SyntaxNode): SyntaxNode | undefined {
  return typesIn(parameter.firstOf('type_bound'))[0];
}

export function variableName(parameter: SyntaxNode): string {
  return parameter.firstOf('type_identifier')?.text ?? '';
}

function withDimensions(type: JavaType, holder: SyntaxNode): JavaType {
  return (holder.child('dimensions')?.allOf('[') ?? []).reduce<JavaType>(arrayOf, type);
}

import type { Inheritance, KnownClass } from '../../java/inheritance.js';
import { isCapitalised, OBJECT, outerOf, packageOf, qualify } from '../../java/names.js';
import type { DirectSupertypes } from '../../java/supertypes.js';
import type { Annotation, ClassType } from '../../java/types.js';
import {
  arrayOf,
  classType,
  erase,
  isPrimitiveName,
  type JavaType,
  unknownType,
  type VariableType,
  VOID,
  withLeadingAnnotations,
} from '../../java/types.js';
import { getOrCompute } from '../../util/maps.js';
import type { NameGuesser } from './name-guesser.js';
import {
  hasModifier,
  interfaceListOf,
  isAnnotation,
  isType,
  PRIMITIVE_TYPES,
  type SyntaxNode,
  segmentsOf,
} from './node.js';
import {
  isStaticClass,
  type Outline,
  type SourceClass,
  type SourceMethod,
  type TypeScope,
  typeParametersOf,
} from './outline.js';

const IMPLIED_SUPERCLASS = new Map([
  ['enum', 'java.lang.Enum'],
  ['record', 'java.lang.Record'],
  ['annotation', 'java.lang.annotation.Annotation'],
]);

export interface FieldName {
  /** The class that declares the field. */
  className: string;
  name: string;
}

/** Gives the types written in sources their binary names, by Java's rules of scope. */
export class TypeResolver {
  /** The top-level classes that were only guessed from a simple name. */
  readonly guessed = new Set<string>();
  private readonly parameterTypes = new WeakMap<SourceMethod, JavaType[]>();

  private readonly inFiles = new WeakMap<Outline, Map<string, string | undefined>>();
  private readonly memberClasses = new Map<string, Map<string, string | undefined>>();
  private readonly variables = new WeakMap<SyntaxNode, VariableType>();

  /** `annotationsIn` reads the annotations among some nodes. Without it, the resolved types have no annotations. */
  constructor(
    readonly inheritance: Inheritance,
    private readonly guesser: NameGuesser,
    private readonly annotationsIn?: (nodes: readonly SyntaxNode[], scope: TypeScope) => Annotation[],
  ) {}

  parametersOf(method: SourceMethod): JavaType[] {
    return getOrCompute(this.parameterTypes, method, () =>
      method.parameters.map((each) => this.typeOf(each, method.scope)),
    );
  }

  /** The type of a parameter, or the return type of a method, with the brackets that may follow the name. */
  typeOf(declaration: SyntaxNode, scope: TypeScope): JavaType {
    const written = declaration.child('type');
    if (!written) return VOID;
    const type = this.withDimensions(this.resolve(written, scope), declaration, scope);
    if (declaration.type !== 'spread_parameter') return type;
    // `int[]... rows` is an array of `int[]`. Annotations before the dots belong to that outer array.
    return this.annotated(arrayOf(type), declaration.children, scope);
  }

  resolve(node: SyntaxNode, scope: TypeScope): JavaType {
    if (PRIMITIVE_TYPES.has(node.type) && isPrimitiveName(node.text)) return { kind: 'primitive', name: node.text };
    const inner = node.children.find(isType);
    if (node.type === 'wildcard') {
      const relation = node.firstOf('extends') ? 'extends' : 'super';
      return this.annotated(
        { kind: 'wildcard', bound: inner && { relation, type: this.resolve(inner, scope) } },
        node.children,
        scope,
      );
    }
    if (node.type === 'array_type')
      return inner ? this.withDimensions(this.resolve(inner, scope), node, scope) : unknownType(node.text);
    if (node.type === 'annotated_type')
      return inner ? this.annotated(this.resolve(inner, scope), node.children, scope, true) : unknownType(node.text);
    const name = node.type === 'generic_type' ? (inner ?? node) : node;
    const type = this.annotated(this.withOuter(this.named(segmentsOf(name), scope), name, scope), name.children, scope);
    const written = node
      .firstOf('type_arguments')
      ?.children.filter((child) => isType(child) || child.type === 'wildcard');
    return written && 'arguments' in type
      ? { ...type, arguments: written.map((each) => this.resolve(each, scope)) }
      : type;
  }

  /** Wraps a type in one array for each pair of brackets that the node has. The first pair is the outermost array. */
  withDimensions(element: JavaType, holder: SyntaxNode, scope: TypeScope): JavaType {
    const parts = holder.child('dimensions')?.children ?? [];
    let type = element;
    for (let end = parts.length; end > 0; ) {
      const start = parts.findLastIndex((part, index) => index < end - 1 && part.type === ']') + 1;
      type = this.annotated(arrayOf(type), parts.slice(start, end), scope);
      end = start;
    }
    return type;
  }

  /**
   * Adds the annotations among the nodes to a type. Leading ones, as in `@A int[]`, belong to the element of an array.
   */
  private annotated(type: JavaType, nodes: readonly SyntaxNode[], scope: TypeScope, isLeading = false): JavaType {
    const annotations = this.annotationsIn && nodes.some(isAnnotation) ? this.annotationsIn(nodes, scope) : [];
    if (annotations.length === 0) return type;
    return isLeading ? withLeadingAnnotations(type, annotations) : { ...type, annotations };
  }

  /** An inner class has the type arguments of the class around it: those written before it, or those in scope. */
  private withOuter(type: JavaType, name: SyntaxNode, scope: TypeScope): JavaType {
    const outerName = type.kind === 'class' ? outerOf(type.name) : undefined;
    if (type.kind !== 'class' || outerName === undefined || !this.inheritance.classes.find(type.name)?.isInner)
      return type;
    const qualifier = name.type === 'scoped_type_identifier' ? name.children[0] : undefined;
    const outer = qualifier ? this.resolve(qualifier, scope) : this.instanceInScope(outerName, scope);
    return outer?.kind === 'class' && (outer.arguments.length > 0 || outer.outer)
      ? { ...type, outer: { ...outer, name: outerName } }
      : type;
  }

  private instanceInScope(className: string, innermost: TypeScope): ClassType | undefined {
    for (let scope: TypeScope | undefined = innermost; scope && !scope.isStatic; scope = scope.parent) {
      const { name } = scope.membersOf ?? {};
      if (name === className) return this.typeOfThis(name);
      const supertype =
        name === undefined
          ? undefined
          : this.inheritance.supertypesOf(name).find(({ type }) => type.name === className);
      if (supertype) return supertype.type;
    }
    return undefined;
  }

  private typeOfThis(className: string): ClassType {
    const known = this.inheritance.classes.find(className);
    const type = classType(className, [...(known?.typeVariables() ?? [])]);
    const outer = known?.isInner ? this.typeOfThis(outerOf(className) ?? '') : undefined;
    return outer && (outer.arguments.length > 0 || outer.outer) ? { ...type, outer } : type;
  }

  /** Resolves the parts of a dotted type name, such as `Map.Entry` or `java.util.List`. */
  named(segments: readonly string[], scope: TypeScope): JavaType {
    const [head = '', ...rest] = segments;
    const found = this.inScope(head, scope);
    if (typeof found === 'object') return found;
    const name =
      found === undefined ? (this.qualified(segments) ?? this.guess(head, rest, scope)) : this.within(found, rest);
    return name === undefined ? unknownType(segments.join('.')) : classType(name);
  }

  private guess(head: string, members: readonly string[], { outline }: TypeScope): string | undefined {
    const className = this.guesser.classNamed(head, outline);
    if (className === undefined) return undefined;
    this.guessed.add(className);
    return this.within(className, members);
  }

  /**
   * Resolves the parts of a field's name. A simple name is looked up in the classes around it, then among the static
   * imports. Where the name or its import gives a class that is not known, that class is assumed to declare the field.
   */
  fieldNamed(parts: readonly string[], innermost: TypeScope): FieldName | undefined {
    const qualifier = parts.slice(0, -1);
    const name = parts.at(-1) ?? '';
    const fieldOf = (className: string | undefined): FieldName | undefined => {
      const from = className === undefined ? undefined : this.inheritance.hasField(className, name).from;
      return from === undefined ? undefined : { className: from, name };
    };
    if (qualifier.length > 0) {
      const type = this.named(qualifier, innermost);
      return type.kind === 'class' ? (fieldOf(type.name) ?? { className: type.name, name }) : undefined;
    }
    for (let scope: TypeScope | undefined = innermost; scope; scope = scope.parent) {
      const field = fieldOf(scope.membersOf?.name);
      if (field) return field;
    }
    const imports = innermost.outline.imports.filter(({ isStatic }) => isStatic);
    const single = imports.find((each) => !each.isWildcard && each.segments.at(-1) === name);
    const className = single && this.qualified(single.segments.slice(0, -1));
    if (className) return fieldOf(className) ?? { className, name };
    return imports
      .filter(({ isWildcard }) => isWildcard)
      .map(({ segments }) => fieldOf(this.qualified(segments)))
      .find(Boolean);
  }

  describe(declared: SourceClass): KnownClass {
    let supertypes: DirectSupertypes | undefined;
    return {
      name: declared.name,
      visibility: declared.visibility,
      isComplete: true,
      isInner: declared.place === 'member' && !isStaticClass(declared),
      isSealed: hasModifier(declared.node, 'sealed'),
      fields: declared.fields,
      typeVariables: () => typeParametersOf(declared.node).map((each) => this.variable(each, declared.headerScope)),
      supertypes: () => {
        if (supertypes) return supertypes;
        // Resolving a supertype's name may ask for this class's supertypes again. An empty answer ends that cycle.
        supertypes = { interfaces: [] };
        supertypes = this.inheritance.resolvingSupertypes(() => this.supertypesOf(declared));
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
            isVarargs: method.parameters.at(-1)?.type === 'spread_parameter',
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

  /** Returns the class or type variable that a simple name is known to mean. This never guesses. */
  inScope(name: string, innermost: TypeScope): string | VariableType | undefined {
    for (let scope: TypeScope | undefined = innermost; scope; scope = scope.parent) {
      const parameter = scope.typeParameters?.find((each) => variableName(each) === name);
      if (parameter) return this.variable(parameter, scope);
      if (scope.localClass?.simpleName === name) return scope.localClass.name;
      const member = scope.membersOf && this.memberClass(scope.membersOf.name, name);
      if (member) return member;
    }
    const { outline } = innermost;
    const known = getOrCompute(this.inFiles, outline, () => new Map());
    if (!known.has(name)) known.set(name, this.inFile(name, outline));
    return known.get(name);
  }

  private memberClass(owner: string, name: string): string | undefined {
    if (!this.inheritance.isSettled) return this.inheritance.memberClass(owner, name);
    const known = getOrCompute(this.memberClasses, name, () => new Map());
    return this.inheritance.memberClass(owner, name, known);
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
    if (classes.has(`java.lang.${name}`) && this.isAccessible(`java.lang.${name}`, packageName))
      return `java.lang.${name}`;
    const modules = imports.filter(({ isModule }) => isModule);
    return modules.map(({ segments }) => classes.inModule?.(segments.join('.'), name)).find(Boolean);
  }

  private isAccessible(className: string, packageName: string): boolean {
    const { visibility } = this.inheritance.classes.find(className) ?? {};
    return visibility !== 'private' && (visibility !== 'package' || packageOf(className) === packageName);
  }

  private importedMember(owner: readonly string[], name: string): string | undefined {
    const className = this.qualified(owner);
    return className && this.inheritance.memberClass(className, name);
  }

  /**
   * Resolves a name that starts with its package. If the class is not known, the first capitalised part is taken for
   * it.
   */
  qualified(segments: readonly string[]): string | undefined {
    const upTo = (index: number): string => segments.slice(0, index + 1).join('.');
    const known = segments.findIndex((_, index) => index > 0 && this.inheritance.classes.has(upTo(index)));
    const guessed = segments.findIndex(isCapitalised);
    const first = known >= 0 ? known : guessed >= 0 ? guessed : segments.length - 1;
    return first > 0 ? this.within(upTo(first), segments.slice(first + 1)) : undefined;
  }

  private within(className: string, members: readonly string[]): string {
    return members.reduce((owner, name) => this.inheritance.memberClass(owner, name) ?? `${owner}$${name}`, className);
  }

  variable(parameter: SyntaxNode, scope: TypeScope): VariableType {
    const known = this.variables.get(parameter);
    if (known) return known;
    const siblings = scope.typeParameters ?? [];
    let bound = boundOf(parameter);
    // Follow `T extends U` to the bound of `U`. Counting the steps ends a cycle such as `T extends U, U extends T`.
    for (let steps = 0; bound; steps++) {
      const [name] = segmentsOf(bound);
      const sibling = siblings.find((each) => variableName(each) === name);
      if (!sibling) break;
      bound = steps < siblings.length ? boundOf(sibling) : undefined;
    }
    const erased = bound && erase(this.named(segmentsOf(bound), scope));
    const erasure = erased && 'name' in erased ? erased.name : OBJECT;
    const variable: VariableType = { kind: 'variable', name: variableName(parameter), erasure };
    this.variables.set(parameter, variable);
    return variable;
  }
}

export function typesIn(holder: SyntaxNode | undefined): SyntaxNode[] {
  return holder?.children.filter(isType) ?? [];
}

function boundOf(parameter: SyntaxNode): SyntaxNode | undefined {
  return typesIn(parameter.firstOf('type_bound'))[0];
}

export function variableName(parameter: SyntaxNode): string {
  return parameter.firstOf('type_identifier')?.text ?? '';
}

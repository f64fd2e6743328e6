import type { Inheritance, KnownClass } from '../../java/inheritance.js';
import { OBJECT, outerOf } from '../../java/names.js';
import type { DirectSupertypes } from '../../java/supertypes.js';
import type { Annotation, ClassType } from '../../java/types.js';
import {
  arrayOf,
  classType,
  isPrimitiveName,
  type JavaType,
  unknownType,
  VOID,
  withLeadingAnnotations,
} from '../../java/types.js';
import { getOrCompute } from '../../util/maps.js';
import type { NameGuesser } from './name-guesser.js';
import { NameResolver } from './name-resolver.js';
import {
  hasModifier,
  interfaceListOf,
  isAnnotation,
  isType,
  PRIMITIVE_TYPES,
  type SyntaxNode,
  segmentsOf,
  typesIn,
} from './node.js';
import { isStaticClass, type SourceClass, type SourceMethod, type TypeScope, typeParametersOf } from './outline.js';

const IMPLIED_SUPERCLASS = new Map([
  ['enum', 'java.lang.Enum'],
  ['record', 'java.lang.Record'],
  ['annotation', 'java.lang.annotation.Annotation'],
]);

/** Builds the types that are written in sources, and describes the classes that sources declare. */
export class TypeResolver {
  readonly names: NameResolver;
  private readonly parameterTypes = new WeakMap<SourceMethod, JavaType[]>();

  /** `annotationsIn` reads the annotations among some nodes. Without it, the resolved types have no annotations. */
  constructor(
    readonly inheritance: Inheritance,
    guesser: NameGuesser,
    private readonly annotationsIn?: (nodes: readonly SyntaxNode[], scope: TypeScope) => Annotation[],
  ) {
    this.names = new NameResolver(inheritance, guesser);
  }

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
    const type = this.annotated(
      this.withOuter(this.names.named(segmentsOf(name), scope), name, scope),
      name.children,
      scope,
    );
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

  describe(declared: SourceClass): KnownClass {
    let supertypes: DirectSupertypes | undefined;
    return {
      name: declared.name,
      visibility: declared.visibility,
      isComplete: true,
      isInner: declared.place === 'member' && !isStaticClass(declared),
      isSealed: hasModifier(declared.node, 'sealed'),
      fields: declared.fields,
      typeVariables: () =>
        typeParametersOf(declared.node).map((each) => this.names.variable(each, declared.headerScope)),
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
              variable: this.names.variable(each, method.scope),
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
}

import type { Inheritance } from '../../java/inheritance.js';
import { isCapitalised, OBJECT, packageOf, qualify } from '../../java/names.js';
import { classType, erase, type JavaType, unknownType, type VariableType } from '../../java/types.js';
import { getOrCompute } from '../../util/maps.js';
import type { NameGuesser } from './name-guesser.js';
import { type SyntaxNode, segmentsOf, typesIn, variableName } from './node.js';
import type { Outline, TypeScope } from './outline.js';

export interface FieldName {
  /** The class that declares the field. */
  className: string;
  name: string;
}

/** Finds the class, type variable or field that a name in a source means, by Java's rules of scope. */
export class NameResolver {
  /** The top-level classes that were only guessed from a simple name. */
  readonly guessed = new Set<string>();
  private readonly inFiles = new WeakMap<Outline, Map<string, string | undefined>>();
  private readonly memberClasses = new Map<string, Map<string, string | undefined>>();
  private readonly variables = new WeakMap<SyntaxNode, VariableType>();

  constructor(
    private readonly inheritance: Inheritance,
    private readonly guesser: NameGuesser,
  ) {}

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

function boundOf(parameter: SyntaxNode): SyntaxNode | undefined {
  return typesIn(parameter.firstOf('type_bound'))[0];
}

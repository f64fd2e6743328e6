import { OBJECT } from '../java/names.js';
import { bindingsOf, MAX_SUPERTYPES, parentTypes } from '../java/supertypes.js';
import type { Bindings, ClassType, JavaType, NamedType } from '../java/types.js';
import { classType, isClass, substitute } from '../java/types.js';
import { groupBy } from '../util/maps.js';
import type { ClassDoc, TypeParameter } from './api.js';
import type { Hierarchy } from './hierarchy.js';

/** Recursive bounds could make the check loop forever. Real types need only a few steps. */
const MAX_STEPS = 12;

/** Java's rules for generic subtypes. `inDoubt` is the answer where too little is known to decide. */
export class Subtyping {
  private readonly ancestors = new Map<ClassDoc, ClassType[]>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly inDoubt = true,
  ) {}

  /** Call this after changing the supertypes of a class. */
  clearCache(): void {
    this.ancestors.clear();
  }

  isRaw({ name, arguments: given }: ClassType): boolean {
    return given.length === 0 && (this.hierarchy.find(name)?.typeParameters.length ?? 0) > 0;
  }

  bindingsOf(type: ClassType): Bindings {
    return bindingsOf(type, this.hierarchy);
  }

  /** All supertypes of a type, with the type arguments that it gives them. The supertypes of a raw type are raw. */
  supertypesOf(type: ClassType): ClassType[] {
    const doc = this.hierarchy.find(type.name);
    const declared = doc ? this.ancestorsOf(doc) : [];
    if (this.isRaw(type)) return declared.map(({ name }) => classType(name));
    const bindings = this.bindingsOf(type);
    return classesAmong(declared.map((each) => substitute(each, bindings)));
  }

  /**
   * `scope` holds the type parameters that the two types may mention. With `mayBeUnchecked`, a raw type matches any
   * type arguments.
   */
  isSubtype(sub: JavaType, sup: JavaType, scope: readonly TypeParameter[], mayBeUnchecked = false, steps = 0): boolean {
    const further = (a: JavaType, b: JavaType): boolean => this.isSubtype(a, b, scope, mayBeUnchecked, steps + 1);
    if (steps > MAX_STEPS || sub.kind === 'unknown' || sup.kind === 'unknown' || sup.kind === 'wildcard')
      return this.inDoubt || isClass(sup, OBJECT) || isSameType(sub, sup);
    if (sub.kind === 'primitive' || sup.kind === 'primitive') return isSameType(sub, sup);
    if (isClass(sup, OBJECT) || isSameType(sub, sup)) return true;
    if (sub.kind === 'wildcard') return this.inDoubt;
    if (sub.kind === 'variable') {
      const bounds = scope.find(({ variable }) => variable.name === sub.name)?.bounds;
      return bounds?.some((bound) => further(bound, sup)) ?? this.inDoubt;
    }
    if (sup.kind !== 'class') return sub.kind === 'array' && sup.kind === 'array' && further(sub.element, sup.element);
    if (sub.kind === 'array') return sup.name === 'java.io.Serializable' || sup.name === 'java.lang.Cloneable';
    const all = [sub, ...this.supertypesOf(sub)];
    const seen = all.find(({ name }) => name === sup.name);
    if (!seen) return this.inDoubt && all.some(({ name }) => !this.hierarchy.find(name));
    if (seen.outer && sup.outer && !further(seen.outer, sup.outer)) return false;
    if (seen.arguments.length !== sup.arguments.length)
      return mayBeUnchecked || sup.arguments.length === 0 || (this.inDoubt && !this.isRaw(seen));
    const declared = this.hierarchy.find(seen.name)?.typeParameters ?? [];
    return sup.arguments.every((wanted, position) =>
      this.contains(wanted, seen.arguments[position] ?? wanted, declared[position], scope, steps + 1),
    );
  }

  private contains(
    wanted: JavaType,
    given: JavaType,
    declared: TypeParameter | undefined,
    scope: readonly TypeParameter[],
    steps: number,
  ): boolean {
    if (wanted.kind !== 'wildcard') return isSameType(wanted, given);
    if (!wanted.bound) return true;
    const { relation, type: bound } = wanted.bound;
    // The type parameter's declared bound may supply the upper bound that the given wildcard lacks.
    if (given.kind === 'wildcard' && given.bound?.relation !== relation) {
      const implied = [classType(OBJECT), ...(declared?.bounds ?? [])];
      return (
        relation === 'extends' &&
        (this.inDoubt || implied.some((each) => this.isSubtype(each, bound, scope, false, steps)))
      );
    }
    const type = given.kind === 'wildcard' ? (given.bound?.type ?? given) : given;
    return relation === 'extends'
      ? this.isSubtype(type, bound, scope, false, steps)
      : this.isSubtype(bound, type, scope, false, steps);
  }

  private ancestorsOf(doc: ClassDoc): ClassType[] {
    const known = this.ancestors.get(doc);
    if (known) return known;
    this.ancestors.set(doc, []);
    const parents = parentTypes(this.hierarchy.directSupertypes(doc));
    const all = parents.flatMap((type) => [type, ...this.supertypesOf(type)]);
    const distinct = [...groupBy(all, ({ name }) => name).values()]
      .flatMap((same) => same.slice(0, 1))
      .slice(0, MAX_SUPERTYPES);
    this.ancestors.set(doc, distinct);
    return distinct;
  }
}

export function classesAmong(types: readonly (JavaType | undefined)[]): ClassType[] {
  return types.filter((type) => type?.kind === 'class');
}

/** Compares two types, ignoring their annotations. */
export function isSameType(a: JavaType, b: JavaType): boolean {
  if (a === b) return true;
  if (a.kind === 'array' || b.kind === 'array')
    return a.kind === 'array' && b.kind === 'array' && isSameType(a.element, b.element);
  if (a.kind === 'wildcard' || b.kind === 'wildcard') {
    if (a.kind !== 'wildcard' || b.kind !== 'wildcard') return false;
    const [left, right] = [a.bound ?? ANY_OBJECT, b.bound ?? ANY_OBJECT];
    return left.relation === right.relation && isSameType(left.type, right.type);
  }
  if (a.name !== b.name) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return left.length === right.length && left.every((each, position) => isSameType(each, right[position] ?? each));
}

const ANY_OBJECT = { relation: 'extends', type: classType(OBJECT) };

function partsOf(type: NamedType): readonly JavaType[] {
  if (!('arguments' in type)) return [];
  return type.kind === 'class' && type.outer ? [type.outer, ...type.arguments] : type.arguments;
}

/** The type of `this` in a class, such as `Box<T>`. */
export function ownType({ name, typeParameters }: ClassDoc): ClassType {
  const variables = typeParameters.map(({ variable }) => variable);
  return classType(name, variables);
}

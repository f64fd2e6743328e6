import { isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { nestedName, outerOf, selfAndOuters } from '../../java/names.js';
import { MAX_SUPERTYPES, parentTypes } from '../../java/supertypes.js';
import type { JavaType } from '../../java/types.js';
import { erase, isClass, mapType, rawName } from '../../java/types.js';
import type { TypeParameter } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { interfaceFault, superclassFault, thrownFault } from '../../model/legality.js';
import { isCallable, isFromCode, isStatic, methodsOf } from '../../model/members.js';
import type { StubClass, StubPlan } from './plan.js';
import { retypeClass } from './retype.js';

/**
 * Removes what the inputs declare but javac would refuse. `known` has the classes as they were before any assumption.
 */
export function dropRefused(plan: StubPlan, known: Hierarchy): void {
  const described = [...plan.classes.values()].filter(({ isKindUnknown }) => !isKindUnknown);
  for (const owner of described) {
    const isInside = (type: JavaType): string | undefined =>
      dependsOn(type, owner, plan, new Set()) ? 'lies inside it, or inside a subtype' : undefined;
    const { superclass, interfaces } = owner;
    for (const type of interfaces) dropSupertype(owner, type, interfaceFault(type, known) ?? isInside(type));
    if (superclass) dropSupertype(owner, superclass, superclassFault(superclass, known) ?? isInside(superclass));
    const methods = owner.members.filter(isCallable);
    for (const thrown of methods.flatMap((method) => method.throws))
      if (thrownFault(thrown.type, known)) owner.unthrowable.add(thrown);
    for (const generic of [owner, ...methods])
      generic.typeParameters = generic.typeParameters.map((each) => withLegalBounds(each, known));
    // javac refuses `@FunctionalInterface` without an abstract method, which may be in a supertype that no input
    // describes.
    if (
      owner.kind === 'interface' &&
      known.supertypesOf(owner).some(({ doc }) => !doc?.kind) &&
      !hasAbstractMethod(owner, known)
    )
      owner.annotations = owner.annotations.filter(({ type }) => !isClass(type, 'java.lang.FunctionalInterface'));
    const outer = plan.classes.get(outerOf(owner.name) ?? '');
    if (outer && isInterfaceKind(outer.kind) && !isStatic(owner)) {
      // Scala has inner classes in interfaces.
      owner.modifiers = orderModifiers([...owner.modifiers, 'static']);
      owner.assumed.push(`that it is static, as Java has it inside ${nestedName(outer.name)}`);
    }
  }
  for (const owner of described.filter(isFromCode))
    retypeClass(owner, plan, (type, scope) => withLegalArguments(type, scope, plan));
}

/** Removes the supertype if there is a `fault`. The fault goes into the stub's header, after "which". */
export function dropSupertype(owner: StubClass, type: JavaType, fault: string | undefined): void {
  if (fault === undefined) return;
  owner.assumed.push(`that it is no subtype of ${rawName(type)}, which ${fault}`);
  if (owner.superclass === type) owner.superclass = undefined;
  else owner.interfaces = owner.interfaces.filter((each) => each !== type);
}

function hasAbstractMethod(owner: StubClass, known: Hierarchy): boolean {
  const all = known.selfAndSupertypes(owner);
  return all.flatMap(methodsOf).some(({ modifiers }) => modifiers.includes('abstract'));
}

/**
 * Whether the type depends on `owner`. To javac, a class depends on its supertypes and on their outer classes, so a
 * cycle may lead through nesting.
 */
function dependsOn(type: JavaType, owner: StubClass, plan: StubPlan, seen: Set<string>): boolean {
  if (type.kind !== 'class' || seen.size > MAX_SUPERTYPES) return false;
  return selfAndOuters(type.name).some((name) => {
    const doc = seen.has(name) ? undefined : plan.classes.get(name);
    seen.add(name);
    return doc === owner || (doc !== undefined && parentTypes(doc).some((each) => dependsOn(each, owner, plan, seen)));
  });
}

/** Drops the bounds that only Kotlin and Scala allow: an array, or a variable or a class after another bound. */
function withLegalBounds(parameter: TypeParameter, known: Hierarchy): TypeParameter {
  const [first, ...rest] = parameter.bounds.filter(({ kind }) => kind !== 'array' && kind !== 'primitive');
  const others = first?.kind === 'class' ? rest.filter((bound) => !interfaceFault(bound, known)) : [];
  const bounds = first && first === parameter.bounds[0] ? [first, ...others] : [];
  return bounds.length === parameter.bounds.length ? parameter : { ...parameter, bounds };
}

/**
 * Erases type variables that are out of scope and types with a primitive argument, and drops the outer type's arguments
 * from a static nested class.
 */
function withLegalArguments(type: JavaType, scope: readonly TypeParameter[], plan: StubPlan): JavaType {
  if (type.kind === 'primitive' || (type.kind === 'class' && type.arguments.length === 0 && !type.outer)) return type;
  return mapType(type, (each) => {
    if (each.kind === 'variable') return scope.some(({ variable }) => variable.name === each.name) ? each : erase(each);
    if (each.arguments.some(({ kind }) => kind === 'primitive')) return erase(each);
    const doc = plan.classes.get(each.name);
    return each.outer && doc && isStatic(doc) ? { ...each, outer: undefined } : each;
  });
}

import { nestedName, THROWABLE } from '../../java/names.js';
import { parentTypes } from '../../java/supertypes.js';
import type { ClassType, JavaType } from '../../java/types.js';
import { erase, mapType, substitute, writeType } from '../../java/types.js';
import type { ClassDoc, TypeParameter } from '../../model/api.js';
import { isCallable, isFromCode, methodsOf } from '../../model/members.js';
import { classesAmong, isSameType, Subtyping } from '../../model/subtyping.js';
import { groupBy } from '../../util/maps.js';
import { dropSupertype } from './drop-refused.js';
import { Overrides } from './overrides.js';
import type { StubClass, StubPlan } from './plan.js';
import { retypeClass, typeParametersInScope } from './retype.js';

/** A round may drop a supertype that other declarations relied on, so it is repeated up to this many times. */
const MAX_ROUNDS = 8;

/**
 * Changes the declarations from class files that javac would refuse. The JVM ignores generics, and those of Kotlin and
 * Scala follow other rules than Java's. The fixes, in order of preference: erase a type, take the signature of the
 * overridden method, leave out a method or a supertype. The plan's `mayConflict` classes are treated the same way.
 */
export function conformToJava(plan: StubPlan): void {
  const isSuspect = (doc: ClassDoc | undefined): boolean =>
    doc !== undefined && (doc.isFromOtherLanguage || plan.mayConflict.has(doc));
  const types = new Subtyping(plan.hierarchy);
  const overrides = new Overrides(plan, types);
  // A class has more supertypes than any of its supertypes has, so this order fixes each class before its subtypes.
  const classes = [...plan.classes.values()]
    .filter(isFromCode)
    .map((owner) => ({ owner, above: plan.hierarchy.supertypesOf(owner) }))
    .filter(({ owner, above }) => isSuspect(owner) || above.some(({ doc }) => isSuspect(doc)))
    .sort((a, b) => a.above.length - b.above.length)
    .map(({ owner }) => owner);
  for (let round = 0, isChanged = true; isChanged && round < MAX_ROUNDS; round++) {
    isChanged = false;
    for (const owner of classes) {
      const before = headerOf(owner);
      retypeClass(owner, plan, (type, scope) => withinBounds(type, scope, plan, types));
      dropConflicts(owner, plan, types, overrides);
      if (headerOf(owner) !== before) {
        types.clearCache();
        isChanged = true;
      }
      overrides.conform(owner);
    }
  }
}

function headerOf({ superclass, interfaces, typeParameters }: StubClass): string {
  const all = [...classesAmong([superclass]), ...interfaces, ...typeParameters.flatMap(({ bounds }) => bounds)];
  return all.map((type) => writeType(type, { name: ({ name }) => name })).join();
}

/** Erases each type whose arguments do not fit the bounds of its class. */
function withinBounds(type: JavaType, scope: readonly TypeParameter[], plan: StubPlan, types: Subtyping): JavaType {
  const fits = (each: ClassType): boolean => {
    const parameters = plan.classes.get(each.name)?.typeParameters ?? [];
    const hasWildcard = each.arguments.some(({ kind }) => kind === 'wildcard');
    const wanted = (bound: JavaType): JavaType =>
      hasWildcard ? erase(bound) : substitute(bound, types.bindingsOf(each));
    const fitsAt = (argument: JavaType, position: number): boolean =>
      (parameters[position]?.bounds ?? []).every((bound) => types.isSubtype(argument, wanted(bound), scope));
    return each.arguments.every(fitsAt) && (!each.outer || fits(each.outer));
  };
  return mapType(type, (each) => (each.kind === 'class' && !fits(each) ? erase(each) : each));
}

function dropConflicts(owner: StubClass, plan: StubPlan, types: Subtyping, overrides: Overrides): void {
  const scope = typeParametersInScope(owner, plan);
  const { superclass } = owner;
  if (superclass?.kind === 'class' && scope.length > 0 && plan.hierarchy.isSubtype(superclass.name, THROWABLE))
    dropSupertype(owner, superclass, 'no generic class may extend');
  for (const [type, fault] of conflictsAmong(parentTypes(owner), types, (all) =>
    overrides.clashAmong(all, owner, scope, methodsOf(owner)),
  ))
    dropSupertype(owner, type, fault);
  for (const generic of [owner, ...owner.members.filter(isCallable)]) {
    generic.typeParameters = generic.typeParameters.map((each) => {
      const conflicts = conflictsAmong(classesAmong(each.bounds), types, (all) =>
        overrides.clashAmong(all, owner, [...generic.typeParameters, ...scope], []),
      );
      return { ...each, bounds: each.bounds.filter((bound) => !conflicts.has(bound)) };
    });
  }
}

/** Of a list of supertypes or bounds, those that conflict with the ones kept before them, each with the reason. */
function conflictsAmong(
  direct: readonly ClassType[],
  types: Subtyping,
  clashAmong: (all: readonly ClassType[]) => string | undefined,
): Map<JavaType, string> {
  const faultOf = (some: readonly ClassType[]): string | undefined => {
    const groups = [
      ...groupBy(
        some.flatMap((type) => [type, ...types.supertypesOf(type)]),
        ({ name }) => name,
      ),
    ];
    const [twice] = groups.find(([, [first, ...rest]]) => first && rest.some((each) => !isSameType(first, each))) ?? [];
    if (twice) return `gives ${nestedName(twice)} other type arguments`;
    const clash = clashAmong(groups.flatMap(([, same]) => same.slice(0, 1)));
    return clash && `has a method ${clash} that Java cannot inherit beside the others`;
  };
  const conflicts = new Map<JavaType, string>();
  const kept = direct.slice(0, 1);
  if (direct.length < 2 || !faultOf(direct) || faultOf(kept)) return conflicts;
  for (const type of direct.slice(1)) {
    const fault = faultOf([...kept, type]);
    if (fault) conflicts.set(type, fault);
    else kept.push(type);
  }
  return conflicts;
}

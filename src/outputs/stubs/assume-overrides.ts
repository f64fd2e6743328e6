import { nestedName, OBJECT, packageOf, STRING, topLevelOf } from '../../java/names.js';
import type { Supertype } from '../../java/supertypes.js';
import { isInheritable } from '../../java/supertypes.js';
import { erase, isPrimitiveName, rawName, substitute, typesWithin } from '../../java/types.js';
import type { ClassDoc, MethodDoc } from '../../model/api.js';
import { isFromCode, isStatic, memberKey, methodsOf } from '../../model/members.js';
import { inheritedKey, overridesOrHides } from '../../model/overrides.js';
import { withTypesOf } from '../../model/parameters.js';
import { classesIn, typesOfClass, typesOfMember } from '../../model/traverse.js';
import { isWider } from '../../model/widen.js';
import type { StubClass, StubPlan } from './plan.js';

/**
 * Mappings give a method with erased types and no modifiers. This makes such a method agree with the described methods
 * that it overrides, or that override it.
 */
export function assumeOverrides(plan: StubPlan): void {
  for (const owner of plan.classes.values()) {
    const supertypes = plan.hierarchy.supertypesOf(owner);
    for (const method of methodsOf(owner)) {
      for (const supertype of supertypes) {
        for (const above of plan.hierarchy.membersNamed(supertype.doc, method.name)) {
          if (
            above.kind === 'method' &&
            above.visibility !== 'private' &&
            overridesOrHides(method, above, supertype.bindings)
          )
            reconcile(owner, method, above, supertype);
        }
      }
    }
  }
}

function reconcile(owner: StubClass, method: MethodDoc, above: MethodDoc, supertype: Supertype<ClassDoc>): void {
  const { bindings, isInterface } = supertype;
  if (method.liftedFrom !== undefined && method.liftedFrom === above.liftedFrom) {
    owner.members = owner.members.filter((member) => member !== method);
  } else if (method.visibility === undefined) {
    if (above.modifiers.includes('final') || (isStatic(method) && !isStatic(above))) owner.impossible.add(method);
    if (isStatic(above) && !isInterface) method.modifiers = ['static'];
    const returned = substitute(above.returnType, bindings);
    if (above.typeParameters.length === 0 && above.returnType.kind === 'variable' && returned.kind !== 'wildcard')
      method.returnType = returned;
    // `add(int, T)` is `add(int, Tag)` in a descriptor, which clashes with the inherited one instead of overriding it.
    const isBridgeLike = inheritedKey(above, bindings) !== memberKey(method);
    if (isBridgeLike || !canReturn(method, above, supertype)) owner.impossible.add(method);
  } else if (
    above.visibility &&
    (above.widened ?? !isFromCode(owner)) &&
    isInheritable(above, supertype.type.name, owner.name)
  ) {
    if (isStatic(above) && isInterface) return;
    if (isWider(above.visibility, method.visibility)) {
      owner.assumed.push(`that ${method.name} is ${above.visibility}, like the method that it overrides`);
      method.visibility = above.visibility;
    }
    if (above.modifiers.includes('final') || isStatic(method) !== isStatic(above)) owner.impossible.add(method);
  } else if (above.visibility === undefined) {
    if (!isInterface && method.visibility !== 'public') above.visibility = 'protected';
    if (isStatic(method) && !isInterface) above.modifiers = ['static'];
    const own = new Set(method.typeParameters.map(({ variable }) => variable.name));
    const isPortable = typesOfMember(method)
      .flatMap(typesWithin)
      .every((type) => type.kind !== 'variable' || own.has(type.name));

    if (isPortable) {
      above.typeParameters = method.typeParameters.map(({ variable, bounds }) => ({ variable, bounds }));
      above.parameters = withTypesOf(method.parameters, above.parameters);
    } else method.parameters = method.parameters.map((each) => ({ ...each, type: erase(each.type) }));
  }
}

/** What Object's methods return. The JDK table has the return types of abstract methods alone. */
const OF_OBJECT: ReadonlyMap<string, string> = new Map(
  Object.entries({ equals: 'boolean', hashCode: 'int', toString: STRING, finalize: 'void', clone: OBJECT }),
);

/**
 * Whether the method's return type is legal in an override of `above`. The JVM allows any, since it sees two different
 * methods.
 */
function canReturn({ returnType }: MethodDoc, above: MethodDoc, { type }: Supertype<ClassDoc>): boolean {
  const declared = above.returnType.kind === 'unknown' ? undefined : rawName(erase(above.returnType));
  const wanted = type.name === OBJECT ? OF_OBJECT.get(above.name) : declared;
  if (wanted === undefined || wanted === rawName(returnType)) return true;
  return wanted !== STRING && !isPrimitiveName(wanted) && returnType.kind !== 'primitive';
}

/**
 * Makes a type public if a class mentions it and could not otherwise reach it. For example, a class whose supertypes
 * are unknown may mention a protected type.
 */
export function assumeAccess(plan: StubPlan): void {
  for (const owner of plan.classes.values()) {
    for (const type of classesIn(typesOfClass(owner))) {
      const used = plan.classes.get(type.name);
      if (!used || used.visibility === 'public' || topLevelOf(used.name) === topLevelOf(owner.name)) continue;
      const isInPackage = used.visibility !== 'private' && packageOf(used.name) === packageOf(owner.name);
      const isInherited = used.visibility === 'protected' && !owner.isKindUnknown;
      if (isInPackage || isInherited) continue;
      used.assumed.push(`that it is public and not ${used.visibility}, because ${nestedName(owner.name)} uses it`);
      used.visibility = 'public';
    }
  }
}

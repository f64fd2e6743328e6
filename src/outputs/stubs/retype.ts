import { outerOf } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { TypeParameter } from '../../model/api.js';
import { isField, isStatic } from '../../model/members.js';
import type { StubClass, StubPlan } from './plan.js';

/**
 * Maps a type to its replacement. `scope` has the type parameters that are visible where the type stands, the nearest
 * first.
 */
export type Retype = (type: JavaType, scope: readonly TypeParameter[]) => JavaType;

export function typeParametersInScope(owner: StubClass, plan: StubPlan): TypeParameter[] {
  const outer = isStatic(owner) ? undefined : plan.classes.get(outerOf(owner.name) ?? '');
  return outer ? [...owner.typeParameters, ...typeParametersInScope(outer, plan)] : owner.typeParameters;
}

/** Rewrites every type in the declarations of a class, without those of its nested classes. */
export function retypeClass(owner: StubClass, plan: StubPlan, retype: Retype): void {
  const bounded = (parameters: TypeParameter[], scope: readonly TypeParameter[]): TypeParameter[] =>
    parameters.map((each) => ({ ...each, bounds: each.bounds.map((bound) => retype(bound, scope)) }));
  owner.typeParameters = bounded(owner.typeParameters, typeParametersInScope(owner, plan));
  const inClass = typeParametersInScope(owner, plan);
  owner.superclass &&= retype(owner.superclass, inClass);
  owner.interfaces = owner.interfaces.map((type) => retype(type, inClass));
  owner.components = owner.components.map((each) => ({ ...each, type: retype(each.type, inClass) }));
  for (const member of owner.members) {
    const around = isStatic(member) ? [] : inClass;
    if (isField(member)) {
      member.type = retype(member.type, around);
      continue;
    }
    const scope = [...member.typeParameters, ...around];
    const retyped = <T extends { type: JavaType }>(each: T): T => {
      const type = retype(each.type, scope);
      return type === each.type ? each : { ...each, type };
    };
    member.typeParameters = bounded(member.typeParameters, scope);
    member.parameters = member.parameters.map(retyped);
    member.returnType = retype(member.returnType, scope);
    member.throws = member.throws.map(retyped);
  }
}

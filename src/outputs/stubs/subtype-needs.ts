import { THROWABLE } from '../../java/names.js';
import { bindingsOf } from '../../java/supertypes.js';
import { type ClassType, classType, type JavaType, substitute } from '../../java/types.js';
import type { MethodDoc, TypeParameter } from '../../model/api.js';
import { withVariablesNamed } from '../../model/hierarchy.js';
import { isCallable } from '../../model/members.js';
import { annotationsOfClass, classesIn } from '../../model/traverse.js';
import { elementOf, itemsOf, itemType, withNested } from './annotation-values.js';
import { neverReturns } from './overrides.js';
import type { StubClass, StubPlan } from './plan.js';
import { retypeClass, typeParametersInScope } from './retype.js';

/** A declaration in `owner` compiles only if `subtype` is a subtype of `wanted`. */
export interface Need {
  owner: StubClass;
  subtype: ClassType;
  wanted: ClassType;
  scope: readonly TypeParameter[];
}

/**
 * The subtype relations that the class relies on, through a bound, a `throws`, a narrower return type or a class
 * literal.
 */
export function needsOf(owner: StubClass, plan: StubPlan): Need[] {
  const { hierarchy } = plan;
  const needs: Need[] = [];
  const need = (given: JavaType, wanted: JavaType, scope: readonly TypeParameter[]): void => {
    if (given.kind === 'array' && wanted.kind === 'array') need(given.element, wanted.element, scope);
    const subtype = upperBound(given, scope);
    if (subtype?.kind !== 'class' || wanted.kind !== 'class') return;
    if (subtype.name !== wanted.name) needs.push({ owner, subtype, wanted, scope });
    else {
      for (const [position, argument] of subtype.arguments.entries()) {
        const limit = wanted.arguments[position];
        if (limit?.kind !== 'wildcard' || !limit.bound) continue;
        if (limit.bound.relation === 'extends') need(argument, limit.bound.type, scope);
      }
    }
  };

  const needBounds = (type: JavaType, scope: readonly TypeParameter[]): JavaType => {
    for (const generic of classesIn([type])) {
      for (const [position, argument] of generic.arguments.entries()) {
        for (const bound of hierarchy.find(generic.name)?.typeParameters[position]?.bounds ?? [])
          need(argument, substitute(bound, bindingsOf(generic, hierarchy)), scope);
      }
    }
    return type;
  };
  retypeClass(owner, plan, needBounds);

  const inClass = typeParametersInScope(owner, plan);
  for (const method of owner.members.filter(isCallable)) {
    const scope = [...method.typeParameters, ...inClass];
    for (const { type } of method.throws) need(type, classType(THROWABLE), scope);
    for (const type of overriddenReturnTypes(method, owner, plan)) need(method.returnType, type, scope);
  }
  for (const use of annotationsOfClass(owner).flatMap(withNested)) {
    for (const { name, value } of use.elements) {
      const element = elementOf(use, name, plan);
      for (const item of itemsOf(value))
        if (element && item.kind === 'class')
          need(classType('java.lang.Class', [item.type]), itemType(element.returnType), []);
    }
  }
  return needs;
}

/**
 * The upper bound of a type variable or a wildcard. Docs may give circular bounds, so each variable is followed only
 * once.
 */
function upperBound(type: JavaType | undefined, scope: readonly TypeParameter[]): JavaType | undefined {
  if (type?.kind === 'wildcard') return upperBound(type.bound?.type, scope);
  if (type?.kind !== 'variable') return type;
  const declared = scope.find(({ variable }) => variable.name === type.name);
  return (
    declared &&
    upperBound(
      declared.bounds[0],
      scope.filter((each) => each !== declared),
    )
  );
}

/** The return types of the methods that this method overrides, written with this method's type variables. */
function overriddenReturnTypes(method: MethodDoc, owner: StubClass, plan: StubPlan): JavaType[] {
  const { hierarchy } = plan;
  if (method.overrides.length === 0 || method.returnType.kind === 'primitive' || neverReturns(method)) return [];
  const supertypes = hierarchy.supertypesOf(owner);
  const variables = method.typeParameters.map(({ variable }) => variable.name);
  return method.overrides.flatMap(({ member }) => {
    const { doc, bindings } = supertypes.find(({ type }) => type.name === member.className) ?? {};
    const above = doc && hierarchy.findMember(plan.redirected(member));
    return above?.kind === 'method' ? withVariablesNamed(above, variables, bindings).returnType : [];
  });
}

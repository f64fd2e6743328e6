import { isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { nestedName, outerOf } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import { erase, mapType, rawName } from '../../java/types.js';
import type { TypeParameter } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { interfaceFault, superclassFault, thrownFault } from '../../model/legality.js';
import { isCallable, isField, isStatic } from '../../model/members.js';
import type { StubClass, StubPlan } from './plan.js';

/** Takes out what the inputs say and Java cannot. `known` has the classes as they were before any assumption. */
export function dropRefused(plan: StubPlan, known: Hierarchy): void {
  for (const owner of plan.classes.values()) {
    if (owner.isOpen) continue;
    const isKept = (type: JavaType, fault: string | undefined): boolean => {
      if (fault) owner.assumed.push(`that it is no subtype of ${rawName(type)}, which ${fault}`);
      return fault === undefined;
    };
    owner.interfaces = owner.interfaces.filter((type) => isKept(type, interfaceFault(type, known)));
    if (owner.superclass && !isKept(owner.superclass, superclassFault(owner.superclass, known)))
      owner.superclass = undefined;
    for (const thrown of owner.members.filter(isCallable).flatMap((method) => method.throws))
      if (thrownFault(thrown.type, known)) owner.unthrowable.add(thrown);
    const outer = plan.classes.get(outerOf(owner.name) ?? '');
    if (outer && isInterfaceKind(outer.kind) && !isStatic(owner)) makeStatic(owner, outer, plan);
  }
}

/** Scala has inner classes in interfaces. In Java they are static, and out of reach of the variables around them. */
function makeStatic(owner: StubClass, outer: StubClass, plan: StubPlan): void {
  owner.modifiers = orderModifiers([...owner.modifiers, 'static']);
  owner.assumed.push(`that it is static, as Java has it inside ${nestedName(outer.name)}`);
  eraseForeignVariables(owner, [], plan);
}

function eraseForeignVariables(owner: StubClass, around: readonly TypeParameter[], plan: StubPlan): void {
  const eraser =
    (scope: readonly TypeParameter[]) =>
    (type: JavaType): JavaType =>
      mapType(type, (each) =>
        each.kind === 'variable' && !scope.some(({ variable }) => variable.name === each.name) ? erase(each) : each,
      );
  const bounded = (parameters: TypeParameter[], change: (type: JavaType) => JavaType): TypeParameter[] =>
    parameters.map((each) => ({ ...each, bounds: each.bounds.map(change) }));
  const inScope = [...around, ...owner.typeParameters];
  const inClass = eraser(inScope);
  owner.typeParameters = bounded(owner.typeParameters, inClass);
  owner.superclass &&= inClass(owner.superclass);
  owner.interfaces = owner.interfaces.map(inClass);
  for (const member of owner.members) {
    if (isField(member)) {
      member.type = inClass(member.type);
      continue;
    }
    const inMethod = eraser([...inScope, ...member.typeParameters]);
    member.typeParameters = bounded(member.typeParameters, inMethod);
    member.parameters = member.parameters.map((each) => ({ ...each, type: inMethod(each.type) }));
    member.returnType = inMethod(member.returnType);
    member.throws = member.throws.map((each) => ({ ...each, type: inMethod(each.type) }));
  }
  for (const nested of owner.nested.flatMap((name) => plan.classes.get(name) ?? []))
    eraseForeignVariables(nested, inScope, plan);
}

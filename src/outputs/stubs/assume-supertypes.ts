import { isInterfaceKind } from '../../java/modifiers.js';
import { nestedName, OBJECT } from '../../java/names.js';
import { type ClassType, classType, type JavaType, substitute, typesWithin } from '../../java/types.js';
import { isCallable, memberKey, refKey } from '../../model/members.js';
import { classesIn, typesOfClass } from '../../model/traverse.js';
import { neverReturns } from './overrides.js';
import type { StubClass, StubPlan } from './plan.js';

/** Gives open classes the supertypes that their uses prove: by a `throws`, a bound, or a narrower return type. */
export function assumeSupertypes(plan: StubPlan): void {
  const { hierarchy } = plan;
  for (const owner of [...plan.classes.values()]) {
    for (const type of classesIn(typesOfClass(owner))) {
      if (type.arguments.length > 0) requireBounds(plan, type);
    }
    for (const method of owner.members.filter(isCallable)) {
      for (const { type } of method.throws) {
        // Unchecked, so that no override and no `super(...)` call has to declare it.
        if (type.kind === 'class' && !hierarchy.isSubtype(type.name, 'java.lang.Throwable')) {
          requireSubtype(plan, type, classType('java.lang.RuntimeException'));
        }
      }
      for (const { member } of method.overrides) {
        const above = hierarchy.find(member.className);
        const overridden =
          above && hierarchy.membersNamed(above, member.name).find((each) => memberKey(each) === refKey(member));
        if (overridden?.kind === 'method' && !neverReturns(method))
          requireSubtype(plan, method.returnType, overridden.returnType);
      }
    }
  }
}

function requireBounds(plan: StubPlan, type: ClassType): void {
  const parameters = plan.hierarchy.find(type.name)?.typeParameters ?? [];
  const bindings = new Map(
    parameters.map(({ variable }, position) => [variable.name, type.arguments[position] ?? variable]),
  );
  for (const [position, argument] of type.arguments.entries()) {
    const concrete = argument.kind === 'wildcard' ? argument.bound?.type : argument;
    for (const bound of parameters[position]?.bounds ?? []) {
      if (concrete) requireSubtype(plan, concrete, substitute(bound, bindings));
    }
  }
}

function requireSubtype(plan: StubPlan, subtype: JavaType, wanted: JavaType): void {
  const { hierarchy } = plan;
  const name = subtype.kind === 'class' ? subtype.name : subtype.kind === 'variable' ? subtype.erasure : OBJECT;
  const above = wanted.kind === 'class' ? hierarchy.find(wanted.name) : undefined;
  const start = plan.classes.get(name);
  if (!above || !start || hierarchy.isSubtype(name, above.name)) return;
  const isPlain = typesWithin(wanted).every(({ kind }) => kind !== 'variable' && kind !== 'wildcard');
  const supertype = isPlain ? wanted : classType(above.name);

  // The highest open class takes the supertype, so that the chain which the inputs describe stays whole.
  const chain = [start, ...hierarchy.supertypesOf(start).flatMap(({ type }) => plan.classes.get(type.name) ?? [])];
  const candidates = chain.filter((each) => each.isOpen && !hierarchy.isSubtype(above.name, each.name));
  const taker = candidates.findLast(({ kind }) => kind === 'class') ?? candidates[0];
  if (isInterfaceKind(above.kind)) {
    // Docs may leave out an interface, so a described class can be given one too.
    if (hierarchy.isSubtype(above.name, name)) return;
    (taker ?? start).interfaces.push(supertype);
    if (!taker) start.assumed.push(`that it implements ${nestedName(above.name)}`);
  } else if (!taker) return;
  else if (above.name === 'java.lang.Enum') assumeEnum(plan, taker, start);
  else if (taker.kind === 'class' && above.kind === 'class' && !above.modifiers.includes('final')) {
    const displaced = taker.superclass;
    taker.superclass = supertype;
    if (displaced) requireSubtype(plan, supertype, displaced);
  }
}

function assumeEnum(plan: StubPlan, taker: StubClass, start: StubClass): void {
  const isExtended = [...plan.classes.values()].some(
    ({ superclass }) => superclass?.kind === 'class' && superclass.name === taker.name,
  );
  if (taker === start && taker.kind === 'class' && taker.typeParameters.length === 0 && !isExtended)
    taker.kind = 'enum';
}

import { isInterfaceKind } from '../../java/modifiers.js';
import { nestedName, THROWABLE } from '../../java/names.js';
import { type ClassType, classType, erase, type JavaType, substitute } from '../../java/types.js';
import { isSameType, Subtyping } from '../../model/subtyping.js';
import { groupBy } from '../../util/maps.js';
import type { StubClass, StubPlan } from './plan.js';
import { type Need, needsOf } from './subtype-needs.js';

/** Gives open classes the supertypes that their uses prove. */
export function assumeSupertypes(plan: StubPlan): void {
  const { hierarchy } = plan;
  const needs = [...plan.classes.values()]
    .flatMap((owner) => needsOf(owner, plan))
    .filter(({ subtype, wanted }) => !hierarchy.isSubtype(subtype.name, wanted.name));
  assumeInterfaces(plan, needs);
  plan.linkSubtypes();
  const assumed = highestFirst(needs).filter(({ subtype, wanted }) => requireSubtype(plan, subtype, wanted));
  const types = new Subtyping(hierarchy);
  const unmet = assumed.filter(({ subtype, wanted, scope }) => !types.isSubtype(subtype, wanted, scope));
  for (const { owner } of unmet) plan.unsettled.add(owner);
}

/** A placeholder is an interface, if it can be, where a type below it has no room for one more superclass. */
function assumeInterfaces(plan: StubPlan, needs: readonly Need[]): void {
  const free = new Set(
    needs.flatMap(({ wanted }) =>
      plan.stubOf(wanted)?.isPlaceholder && plan.mayBecome(wanted, 'interface') ? wanted.name : [],
    ),
  );
  const isBelowClass = ({ subtype, wanted }: Need): boolean =>
    free.has(subtype.name) && !free.has(wanted.name) && plan.hierarchy.find(wanted.name)?.kind === 'class';
  for (let need = needs.find(isBelowClass); need; need = needs.find(isBelowClass)) free.delete(need.subtype.name);
  const bySubtype = groupBy(needs, ({ subtype }) => subtype.name);
  const hasNoRoom = ({ subtype, wanted }: Need): boolean =>
    !plan.stubOf(subtype)?.isOpen ||
    plan.stubOf(subtype)?.kind !== 'class' ||
    (bySubtype.get(subtype.name) ?? []).some((other) => other.wanted.name !== wanted.name);
  // The list grows while it is walked, because all that lies above an interface has to be one too.
  const crowded = needs.filter(hasNoRoom);
  for (const { wanted } of crowded) {
    if (free.delete(wanted.name) && plan.assumeKind(wanted, 'interface'))
      crowded.push(...(bySubtype.get(wanted.name) ?? []));
  }
}

/** A class gets its supertypes before it becomes one. Any exception will do for a `throws`, so those come last. */
function highestFirst(needs: readonly Need[]): Need[] {
  const waiting = groupBy(needs, ({ subtype }) => subtype.name);
  const take = (name: string): Need[] => {
    const own = waiting.get(name) ?? [];
    waiting.delete(name);
    return [...own.flatMap(({ wanted }) => take(wanted.name)), ...own];
  };
  const isThrown = ({ wanted }: Need): number => Number(wanted.name === THROWABLE);
  return [...waiting.keys()].flatMap(take).sort((a, b) => isThrown(a) - isThrown(b));
}

/** Returns false where the inputs describe the subtype too well to assume anything. */
function requireSubtype(plan: StubPlan, subtype: ClassType, needed: ClassType): boolean {
  const { hierarchy } = plan;
  // Unchecked, so that no override and no `super(...)` call has to declare it.
  const wanted = needed.name === THROWABLE ? classType('java.lang.RuntimeException') : needed;
  const above = hierarchy.find(wanted.name);
  const start = plan.stubOf(subtype);
  if (!above || !start) return plan.stubOf(wanted)?.isOpen === true;
  if (hierarchy.isSubtype(start.name, needed.name)) return true;

  const chain = [subtype, ...new Subtyping(hierarchy).supertypesOf(subtype)];
  const open = chain.filter((type) => plan.stubOf(type)?.isOpen && !hierarchy.isSubtype(above.name, type.name));
  // The highest open class takes a superclass, so that the chain below it stays whole.
  const seen = isInterfaceKind(above.kind)
    ? (open[0] ?? subtype)
    : open.findLast((type) => plan.stubOf(type)?.kind === 'class');
  const taker = seen && plan.stubOf(seen);
  if (!seen || !taker || hierarchy.isSubtype(above.name, taker.name))
    return chain.some((type) => plan.stubOf(type)?.isOpen);
  const supertype = asSupertype(wanted, seen, taker, plan);
  if (wouldConflict(taker, supertype, plan)) return true;
  if (isInterfaceKind(above.kind)) {
    // Docs may leave out an interface, so a described class can be given one too.
    taker.interfaces.push(supertype);
    if (!taker.isOpen) taker.assumed.push(`that it implements ${nestedName(above.name)}`);
  } else if (above.name === 'java.lang.Enum') {
    if (taker === start) plan.assumeKind(subtype, 'enum');
  } else if (above.kind === 'class' && !above.modifiers.includes('final')) {
    const displaced = taker.superclass;
    plan.extend(taker, supertype);
    if (displaced?.kind === 'class') requireSubtype(plan, supertype, displaced);
  }
  return true;
}

/** Whether the class, or one below it, would inherit a generic type with two lists of arguments. */
function wouldConflict(taker: StubClass, supertype: ClassType, plan: StubPlan): boolean {
  const types = new Subtyping(plan.hierarchy);
  const added = [supertype, ...types.supertypesOf(supertype)].filter(
    ({ name }) => plan.hierarchy.find(name)?.typeParameters.length,
  );
  if (added.length === 0) return false;
  const heirs = new Set([taker]);
  for (const heir of heirs) for (const below of plan.directSubtypes(heir.name)) heirs.add(below);
  return [...heirs].some(({ name, typeParameters }) => {
    const self = classType(
      name,
      typeParameters.map(({ variable }) => variable),
    );
    const inherited = types.supertypesOf(self);
    const bindings = types.bindingsOf(inherited.find((type) => type.name === taker.name) ?? self);
    return added.some((type) =>
      inherited.some((each) => each.name === type.name && !isSameType(each, substitute(type, bindings))),
    );
  });
}

/** How `taker` declares it: for `Bag<K>` to be a `Holder<? super K>`, `Bag<T>` extends `Holder<T>`. Raw where it cannot. */
function asSupertype(wanted: ClassType, seen: ClassType, taker: StubClass, plan: StubPlan): ClassType {
  const declared = plan.hierarchy.find(wanted.name)?.typeParameters ?? [];
  const variableFor = (type: JavaType): JavaType | undefined =>
    taker.typeParameters[seen.arguments.findIndex((argument) => isSameType(argument, type))]?.variable;
  let isRaw = false;
  const generalised = (type: JavaType): JavaType => {
    const variable = variableFor(type);
    if (variable) return variable;
    if (type.kind === 'variable') isRaw = true;
    if (type.kind === 'array') return { ...type, element: generalised(type.element) };
    if (type.kind === 'class') return classType(type.name, type.arguments.map(generalised));
    if (type.kind !== 'wildcard' || !type.bound) return type;
    return { ...type, bound: { ...type.bound, type: generalised(type.bound.type) } };
  };
  const given = wanted.arguments.map((argument, position) => {
    const type = generalised(argument);
    return type.kind === 'wildcard' ? (type.bound?.type ?? erase(declared[position]?.variable ?? type)) : type;
  });
  return classType(wanted.name, isRaw ? [] : given);
}

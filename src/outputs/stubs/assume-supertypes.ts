import { isInterfaceKind } from '../../java/modifiers.js';
import { nestedName, THROWABLE } from '../../java/names.js';
import { type ClassType, classType, erase, type JavaType, mapInnerTypes, substitute } from '../../java/types.js';
import { isSameType, ownType, Subtyping } from '../../model/subtyping.js';
import { groupBy } from '../../util/maps.js';
import type { StubClass, StubPlan } from './plan.js';
import { type Need, needsOf } from './subtype-needs.js';

/** Gives classes of unknown kind the supertypes that their uses require. */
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
  for (const { owner } of unmet) plan.mayConflict.add(owner);
}

/**
 * Makes a placeholder an interface, if it can be one, when a type that must be its subtype cannot take another
 * superclass.
 */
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
  const needsInterface = ({ subtype, wanted }: Need): boolean =>
    !plan.stubOf(subtype)?.isKindUnknown ||
    plan.stubOf(subtype)?.kind !== 'class' ||
    (bySubtype.get(subtype.name) ?? []).some((other) => other.wanted.name !== wanted.name);
  // The list grows during the loop, because every supertype of an interface must be an interface too.
  const needingInterface = needs.filter(needsInterface);
  for (const { wanted } of needingInterface) {
    if (free.delete(wanted.name) && plan.assumeKind(wanted, 'interface'))
      needingInterface.push(...(bySubtype.get(wanted.name) ?? []));
  }
}

/**
 * Orders the requirements so that a class gets its supertypes before it becomes a supertype itself. Any exception class
 * satisfies a `throws`, so those come last.
 */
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

/**
 * Makes `subtype` a subtype of `needed`, as far as Java allows. Returns false if the inputs describe the subtype too
 * fully to assume anything.
 */
function requireSubtype(plan: StubPlan, subtype: ClassType, needed: ClassType): boolean {
  const { hierarchy } = plan;
  // An assumed exception is unchecked, so that no override and no `super(...)` call has to declare it.
  const wanted = needed.name === THROWABLE ? classType('java.lang.RuntimeException') : needed;
  const above = hierarchy.find(wanted.name);
  const start = plan.stubOf(subtype);
  if (!above || !start) return plan.stubOf(wanted)?.isKindUnknown === true;
  if (hierarchy.isSubtype(start.name, needed.name)) return true;

  const chain = [subtype, ...new Subtyping(hierarchy).supertypesOf(subtype)];
  const ofUnknownKind = chain.filter(
    (type) => plan.stubOf(type)?.isKindUnknown && !hierarchy.isSubtype(above.name, type.name),
  );
  // The new superclass goes to the highest class of unknown kind, so that the classes below it keep theirs.
  const seen = isInterfaceKind(above.kind)
    ? (ofUnknownKind[0] ?? subtype)
    : ofUnknownKind.findLast((type) => plan.stubOf(type)?.kind === 'class');
  const target = seen && plan.stubOf(seen);
  if (!seen || !target || hierarchy.isSubtype(above.name, target.name))
    return chain.some((type) => plan.stubOf(type)?.isKindUnknown);
  const supertype = asSupertype(wanted, seen, target, plan);
  if (wouldConflict(target, supertype, plan)) return true;
  if (isInterfaceKind(above.kind)) {
    // Docs may leave out an interface, so a described class can be given one too.
    target.interfaces.push(supertype);
    if (!target.isKindUnknown) target.assumed.push(`that it implements ${nestedName(above.name)}`);
  } else if (above.name === 'java.lang.Enum') {
    if (target === start) plan.assumeKind(subtype, 'enum');
  } else if (above.kind === 'class' && !above.modifiers.includes('final')) {
    const displaced = target.superclass;
    plan.extend(target, supertype);
    if (displaced?.kind === 'class') requireSubtype(plan, supertype, displaced);
  }
  return true;
}

/** Whether the class, or a subtype of it, would inherit one generic type with two different lists of arguments. */
function wouldConflict(target: StubClass, supertype: ClassType, plan: StubPlan): boolean {
  const types = new Subtyping(plan.hierarchy);
  const added = [supertype, ...types.supertypesOf(supertype)].filter(
    ({ name }) => plan.hierarchy.find(name)?.typeParameters.length,
  );
  if (added.length === 0) return false;
  const descendants = new Set([target]);
  for (const descendant of descendants)
    for (const below of plan.directSubtypes(descendant.name)) descendants.add(below);
  return [...descendants].some((descendant) => {
    const self = ownType(descendant);
    const inherited = types.supertypesOf(self);
    const bindings = types.bindingsOf(inherited.find((type) => type.name === target.name) ?? self);
    return added.some((type) =>
      inherited.some((each) => each.name === type.name && !isSameType(each, substitute(type, bindings))),
    );
  });
}

/**
 * Writes the wanted supertype with the type variables of `target`: for `Bag<K>` to be a `Holder<? super K>`, `Bag<T>`
 * extends `Holder<T>`. If that is not possible, the supertype is raw.
 */
function asSupertype(wanted: ClassType, seen: ClassType, target: StubClass, plan: StubPlan): ClassType {
  const declared = plan.hierarchy.find(wanted.name)?.typeParameters ?? [];
  const variableFor = (type: JavaType): JavaType | undefined =>
    target.typeParameters[seen.arguments.findIndex((argument) => isSameType(argument, type))]?.variable;
  let isRaw = false;
  const generalised = (type: JavaType): JavaType => {
    const variable = variableFor(type);
    if (variable) return variable;
    if (type.kind === 'variable') isRaw = true;
    if (type.kind === 'class') return classType(type.name, type.arguments.map(generalised));
    return type.kind === 'unknown' ? type : mapInnerTypes(type, generalised);
  };
  const given = wanted.arguments.map((argument, position) => {
    const type = generalised(argument);
    return type.kind === 'wildcard' ? (type.bound?.type ?? erase(declared[position]?.variable ?? type)) : type;
  });
  return classType(wanted.name, isRaw ? [] : given);
}

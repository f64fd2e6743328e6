import { isInterfaceKind } from '../java/modifiers.js';
import { nestedName, OBJECT } from '../java/names.js';
import { parentTypes, type Supertype } from '../java/supertypes.js';
import type { ClassDoc } from '../model/api.js';
import { constructorsOf, isFromCode, isStatic, memberKey, methodsOf, namesOf } from '../model/members.js';
import { PLAIN_TEXT } from '../model/notation.js';
import { inheritedKey } from '../model/overrides.js';
import { isSameType } from '../model/subtyping.js';
import type { Difference } from './change.js';
import {
  accessChange,
  BREAKS_BOTH,
  deprecationDifferences,
  fromTo,
  modifierDifferences,
  typeParameterDifferences,
} from './differences.js';
import type { ComparedVersions } from './pair-members.js';
import { isExtendable, isPublicOrProtected, type Release } from './release.js';

export function differencesOfClass(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): Difference[] {
  const found = deprecationDifferences(before, after);
  if (!before.kind || !after.kind) return found;
  const wasExtendable = isExtendable(before);
  const constructors = constructorsOf(before);
  if (before.kind !== after.kind) {
    const isBreaking =
      isInterfaceKind(before.kind) !== isInterfaceKind(after.kind) ||
      before.kind === 'annotation' ||
      (wasExtendable && after.kind !== 'annotation');
    found.push({ text: fromTo('kind', before.kind, after.kind), binary: isBreaking, source: isBreaking });
  }
  const access = accessChange(before, after);
  // To the JVM, a protected class is public.
  if (access)
    found.push({
      text: access.text,
      binary: access.widening < 0 && !isPublicOrProtected(after),
      source: access.widening < 0,
    });
  const translate = versions.translation.within([before.typeParameters, after.typeParameters]);
  return [
    ...found,
    ...modifierDifferences(before, after, (modifier, isGained) => {
      if (modifier === 'static') return constructors.some(isPublicOrProtected) ? BREAKS_BOTH : undefined;
      if (modifier === 'abstract')
        return isGained && constructors.some(({ visibility }) => visibility === 'public') ? BREAKS_BOTH : undefined;
      return isGained && wasExtendable && (modifier === 'final' || modifier === 'sealed') ? BREAKS_BOTH : undefined;
    }),
    ...typeParameterDifferences(
      before.typeParameters,
      after.typeParameters,
      translate,
      (sub, sup) => versions.now.subtyping.isSubtype(sub, sup, after.typeParameters),
      true,
    ),
    ...supertypeDifferences(before, after, versions),
  ];
}

/**
 * A change higher in the hierarchy is reported on the class that makes it, so this reports only what the class itself
 * declares.
 */
function supertypeDifferences(
  before: ClassDoc,
  after: ClassDoc,
  { old, now, translation }: ComparedVersions,
): Difference[] {
  const translate = translation.within([before.typeParameters, after.typeParameters]);
  const direct = (doc: ClassDoc): string[] => namesOf(parentTypes(doc)).filter((name) => name !== OBJECT);
  const was = old.hierarchy.supertypesOf(before);
  const is = now.hierarchy.supertypesOf(after);
  const counterpart = ({ type }: Supertype<ClassDoc>): Supertype<ClassDoc> | undefined =>
    is.find((each) => each.type.name === translation.className(type.name));
  const isDeclaredAlike =
    before.kind === after.kind &&
    direct(before).map(translation.className).sort().join() === direct(after).sort().join();
  const verb = ({ isInterface }: Supertype<ClassDoc>): string =>
    isInterface && !isInterfaceKind(after.kind) ? 'implements' : 'extends';

  const found: Difference[] = [];
  for (const above of was) {
    const partner = counterpart(above);
    const isApi = !above.doc || old.isApi(above.doc);
    if (
      !partner &&
      !isDeclaredAlike &&
      above.type.name !== OBJECT &&
      (isApi || direct(before).includes(above.type.name))
    )
      found.push({ text: `no longer ${verb(above)} ${nestedName(above.type.name)}`, binary: isApi, source: isApi });
    const isOwn = !isDeclaredAlike || direct(before).includes(above.type.name);
    if (
      partner &&
      isOwn &&
      isFromCode(before) === isFromCode(after) &&
      !isSameType(translate(above.type), partner.type)
    ) {
      const text = fromTo('supertype', PLAIN_TEXT.type(above.type), PLAIN_TEXT.type(partner.type));
      found.push({ text, source: isApi && above.type.arguments.length > 0 });
    }
  }
  const kept = new Set(was.map(counterpart));
  const gained = is.filter((each) => !kept.has(each));
  const breaksSubclasses = !isDeclaredAlike && isExtendable(before) && addsAbstractMethod(after, gained, now);
  for (const above of gained.filter(({ type }) => direct(after).includes(type.name)))
    found.push({ text: `now ${verb(above)} ${PLAIN_TEXT.type(above.type)}`, source: breaksSubclasses });
  return found;
}

/** Whether the new supertypes bring an abstract method that users' subclasses now have to implement. */
function addsAbstractMethod(owner: ClassDoc, gained: readonly Supertype<ClassDoc>[], { hierarchy }: Release): boolean {
  const all = hierarchy.supertypesOf(owner);
  const keysIn = (types: readonly Supertype<ClassDoc>[], isAbstract?: boolean): string[] =>
    types.flatMap(({ doc, bindings }) =>
      (doc ? methodsOf(doc) : [])
        .filter(
          (method) =>
            !isStatic(method) && (isAbstract === undefined || method.modifiers.includes('abstract') === isAbstract),
        )
        .map((method) => inheritedKey(method, bindings)),
    );
  const isNew = (each: Supertype<ClassDoc>): boolean => gained.some(({ type }) => type.name === each.type.name);
  const object = hierarchy.find(OBJECT)?.members.filter(({ visibility }) => visibility === 'public') ?? [];
  const provided = new Set([
    ...[...owner.members, ...object].map(memberKey),
    ...keysIn(all.filter((each) => !isNew(each))),
    ...keysIn(gained, false),
  ]);
  return keysIn(gained, true).some((key) => !provided.has(key));
}

import { isInterfaceKind } from '../java/modifiers.js';
import { nestedName, OBJECT, THROWABLE } from '../java/names.js';
import { parentTypes, type Supertype } from '../java/supertypes.js';
import type { ClassDoc } from '../model/api.js';
import { isFromCode, namesOf } from '../model/members.js';
import { PLAIN_TEXT } from '../model/notation.js';
import { isSameType } from '../model/subtyping.js';
import type { Difference } from './change.js';
import { fromTo, variablesOf } from './differences.js';
import { isGeneric } from './inherited.js';
import type { ComparedVersions } from './pair-members.js';

/** A change higher in the hierarchy is reported on the class that makes it, unless users cannot name that class. */
export function supertypeDifferences(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): Difference[] {
  const { old, now, translation } = versions;
  const was = old.supertypesOf(before);
  const is = now.supertypesOf(after);
  const translate = translation.within(...variablesOf(before, after, versions));
  const direct = (doc: ClassDoc): string[] => namesOf(parentTypes(doc));
  const counterpart = ({ type }: Supertype<ClassDoc>): Supertype<ClassDoc> | undefined =>
    is.find((each) => each.type.name === translation.className(type.name));
  const isApi = ({ type }: Supertype<ClassDoc>): boolean => !old.isHiddenType(type);
  // Whether a supertype in between, which users can name and which is compared too, has or had this one.
  const isLeftToOther = ({ name }: { name: string }, release = old): boolean =>
    was.some((each) => {
      const between = release === old ? each.doc : counterpart(each)?.doc;
      return (
        between &&
        each.type.name !== name &&
        old.shown.has(each.type.name) &&
        isApi(each) &&
        counterpart(each) &&
        release.hierarchy.isSubtype(between.name, name)
      );
    });
  const verb = ({ isInterface }: Supertype<ClassDoc>): string =>
    isInterface && !isInterfaceKind(after.kind) ? 'implements' : 'extends';
  // Old code meets a class that has got its first type parameters as a raw type, whose supertypes are raw too.
  const isNowRaw = !isGeneric(before, old) && isGeneric(after, now);

  const found: Difference[] = [];
  for (const above of was.filter(({ type }) => type.name !== OBJECT)) {
    const partner = counterpart(above);
    const isDirect = direct(before).includes(above.type.name);
    const isOwn = (): boolean => isDirect || (isApi(above) && !isLeftToOther(above.type));
    const hasArguments = above.type.arguments.length > 0;
    if (!partner) {
      const isUsed = isApi(above) || old.isAskedFor(above.type.name);
      if (isDirect || (isUsed && !isLeftToOther(above.type)))
        found.push({ text: `no longer ${verb(above)} ${nestedName(above.type.name)}`, binary: isUsed, source: isUsed });
    } else if (
      isFromCode(before) === isFromCode(after) &&
      !isSameType(translate(above.type), partner.type) &&
      isOwn()
    ) {
      const text = fromTo('supertype', PLAIN_TEXT.type(above.type), PLAIN_TEXT.type(partner.type));
      found.push({ text, source: isApi(above) && (hasArguments || (old.subtyping.isRaw(above.type) && !isNowRaw)) });
    } else if (isNowRaw && hasArguments && isApi(above))
      found.push({ text: `its raw type is no ${PLAIN_TEXT.type(above.type)}`, source: true });
  }

  const kept = new Set(was.map(counterpart));
  const isException = old.hierarchy.isSubtype(before.name, THROWABLE);
  for (const above of is.filter((each) => !kept.has(each) && each.type.name !== OBJECT)) {
    // javac refuses to catch an exception after its superclass, or together with it.
    const couldBeCaught =
      isException &&
      !above.isInterface &&
      old.hierarchy.isSubtype(above.type.name, THROWABLE) &&
      isApi(above) &&
      !isLeftToOther(above.type, now);
    const text = `now ${verb(above)} ${PLAIN_TEXT.type(above.type)}`;
    if (couldBeCaught) found.push({ text: `${text}, so code that catches both may not compile`, source: true });
    else if (direct(after).includes(above.type.name)) found.push({ text });
  }
  return found;
}

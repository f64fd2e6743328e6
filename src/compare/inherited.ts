import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT } from '../java/names.js';
import { isInheritable, type Supertype } from '../java/supertypes.js';
import { classType, substitute } from '../java/types.js';
import type { ClassDoc, Member } from '../model/api.js';
import { asInheritedMethod, inheritedKey } from '../model/hierarchy.js';
import { isField, isStatic, memberKey } from '../model/members.js';
import type { Release } from './release.js';

export interface InheritedMember {
  from: ClassDoc;
  declared: Member;
  /** With the type arguments that the heir gives. */
  seen: Member;
}

/** The member with this name and key that a class has from a supertype. */
export function inheritedIn(
  owner: ClassDoc,
  name: string,
  key: string,
  { hierarchy }: Release,
): InheritedMember | undefined {
  const object: Supertype<ClassDoc> = {
    type: classType(OBJECT),
    doc: hierarchy.find(OBJECT),
    bindings: new Map(),
    isInterface: false,
  };
  const found: InheritedMember[] = [];
  for (const { doc, bindings, isInterface } of [
    ...hierarchy.supertypesOf(owner),
    ...(isInterfaceKind(owner.kind) ? [object] : []),
  ]) {
    for (const declared of doc ? hierarchy.membersNamed(doc, name) : []) {
      if (!doc || declared.kind === 'constructor' || declared.isGone || !isInheritable(declared, doc.name, owner.name))
        continue;
      if (isField(declared)) {
        if (key === name)
          found.push({ from: doc, declared, seen: { ...declared, type: substitute(declared.type, bindings) } });
      } else if (
        !(isInterface && isStatic(declared)) &&
        [memberKey(declared), inheritedKey(declared, bindings)].includes(key)
      )
        found.push({ from: doc, declared, seen: asInheritedMethod(declared, bindings) });
    }
  }
  // A superclass wins. Among interfaces, one below another does.
  return found.find(
    ({ from }) =>
      !isInterfaceKind(from.kind) ||
      !found.some((other) => other.from !== from && hierarchy.isSubtype(other.from.name, from.name)),
  );
}

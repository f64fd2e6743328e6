import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT } from '../java/names.js';
import type { Supertype } from '../java/supertypes.js';
import { classType } from '../java/types.js';
import type { ClassDoc, Member } from '../model/api.js';
import { asInheritedMember } from '../model/hierarchy.js';
import { inheritsMember, overridingKeys } from '../model/overrides.js';
import type { Release } from './release.js';

export interface InheritedMember {
  from: ClassDoc;
  declared: Member;
  /** The member with the type arguments that the subtype gives it. */
  seen: Member;
}

/** Finds the member with this name and key that a class inherits from a supertype. */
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
  const supertypes = hierarchy.supertypesOf(owner);
  if (isInterfaceKind(owner.kind)) supertypes.push(object);
  for (const supertype of supertypes) {
    const { doc, bindings } = supertype;
    if (!doc) continue;
    for (const declared of hierarchy.membersNamed(doc, name)) {
      if (declared.isGone || !inheritsMember(owner, declared, supertype)) continue;
      if (overridingKeys(declared, bindings).includes(key))
        found.push({ from: doc, declared, seen: asInheritedMember(declared, bindings) });
    }
  }
  // A superclass wins over an interface, and a subinterface over the interface that it extends.
  return found.find(
    ({ from }) =>
      !isInterfaceKind(from.kind) ||
      !found.some((other) => other.from !== from && hierarchy.isSubtype(other.from.name, from.name)),
  );
}

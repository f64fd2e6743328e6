// Whether compiled uses of a member still link (JLS 13.4, JVMS 5.4.3).

import { isSameErasure } from '../../java/erasures.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import type { JavaType } from '../../java/types.js';
import type { Member } from '../../model/api.js';
import { isField, isStatic } from '../../model/members.js';
import { hasSameSignature, needsImplementing, type SeenMember } from '../inherited.js';
import type { ComparedVersions } from '../pair-members.js';
import { descriptorOf } from '../release.js';
import { type Access, isAccessible, isConstant, isFinal } from './access.js';

/**
 * `declarations` are all of this name in the new class and its supertypes, and `members` those that the class has.
 * The model has no bridges. Each stands for an overridden declaration, so the search finds that, and then the override.
 */
export function stillLinks(
  was: SeenMember,
  declarations: readonly SeenMember[],
  members: readonly SeenMember[],
  access: Access,
  { old: earlier, now, translation }: ComparedVersions,
): boolean {
  const old = was.declared;
  // Compiled code has its own copy of a constant.
  if (isConstant(old)) return true;
  // The rename of a class is a break of its own, unless nobody can name the class.
  const translate = (type: JavaType): JavaType => (earlier.isHiddenType(type) ? type : translation.type(type));
  const hasDescriptor = (before: Member, { declared }: SeenMember): boolean => {
    const [a, b] = [descriptorOf(before).map(translate), descriptorOf(declared)];
    return (
      isField(before) === isField(declared) &&
      a.length === b.length &&
      a.every((type, position) => isSameEitherWay(type, b[position] ?? type))
    );
  };
  const matches = declarations.filter(
    (each) =>
      hasDescriptor(old, each) &&
      !(each.through && !isField(old) && isInterfaceKind(each.from.kind) && isStatic(each.declared)),
  );
  const [nearest] = matches;
  // The JVM looks for a field in the interfaces before it does in the superclass.
  const isMetEarlier = ({ from }: SeenMember): boolean =>
    isInterfaceKind(from.kind) &&
    nearest?.through !== undefined &&
    !now.hierarchy.isSubtype(nearest.from.name, from.name);
  const found = (isField(old) && matches.find(isMetEarlier)) || nearest;
  if (!found || isStatic(found.declared) !== isStatic(old)) return false;
  const target = (!isField(old) && !isStatic(old) && members.find((each) => hasSameSignature(each, found))) || found;
  if (!isAccessible(target.declared, access)) return false;
  if (isField(old)) return isFinal(old) || !isFinal(target.declared);
  const forbidsOverrides = isFinal(target.declared) && (hasDescriptor(old, target) || hasDescriptor(was.seen, target));
  if (access.isOverridable && !isStatic(old) && forbidsOverrides) return false;
  return !(needsImplementing(target) && !needsImplementing(was) && access.hasImplementations());
}

/** A name that could not be resolved may be on either side. */
export function isSameEitherWay(a: JavaType, b: JavaType): boolean {
  return isSameErasure(a, b) || isSameErasure(b, a);
}

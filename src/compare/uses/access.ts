import { isInterfaceKind } from '../../java/modifiers.js';
import type { ClassDoc, Declaration, Member } from '../../model/api.js';
import { isField, isStatic } from '../../model/members.js';
import { abstractMethodsOf, membersNamed, type SeenMember } from '../inherited.js';
import { isExtendable, isPublicOrProtected, type Release } from '../release.js';

/** How code in other packages can get at a member. */
export interface Access {
  /** It can be used outside of a subclass. */
  isOpen: boolean;
  /** A subtype can override or hide it. */
  isOverridable: boolean;
  /** There can be concrete subtypes that inherit it. */
  hasImplementations(): boolean;
}

/** Undefined if code in other packages cannot use the member through this class at all. */
export function accessTo(
  { seen, declared, through }: SeenMember,
  owner: ClassDoc,
  release: Release,
): Access | undefined {
  if (!isPublicOrProtected(seen) || !release.isApi(owner)) return undefined;
  if (seen.kind === 'constructor') {
    const isOpen = seen.visibility === 'public' && !owner.modifiers.includes('abstract');
    return isOpen || isExtendable(owner)
      ? { isOpen, isOverridable: false, hasImplementations: () => false }
      : undefined;
  }
  const isOpen = seen.visibility === 'public';
  // What the class only passes on is tried on each of its subtypes anyway.
  const hasHeirs = release
    .extendableFrom(owner)
    .some(
      (each) =>
        each === owner ||
        (!through && membersNamed(each, seen.name, release).some((member) => member.declared === declared)),
    );
  if (!isOpen && !hasHeirs) return undefined;
  return {
    isOpen,
    isOverridable:
      hasHeirs && seen.kind === 'method' && !isFinal(seen) && !(isStatic(seen) && isInterfaceKind(owner.kind)),
    hasImplementations: () => isImplementable(owner, release),
  };
}

/** Whether code in other packages can have a concrete subtype of the class. */
export function isImplementable(doc: ClassDoc, release: Release): boolean {
  return (
    isExtendable(doc) &&
    release.isApi(doc) &&
    abstractMethodsOf(doc, release).every(({ seen }) => isPublicOrProtected(seen))
  );
}

/** Whether all code that had this access to the old member has it to the new one. */
export function isAccessible(member: Member, { isOpen }: Access): boolean {
  return isOpen ? member.visibility === 'public' : isPublicOrProtected(member);
}

export function isFinal({ modifiers }: Declaration): boolean {
  return modifiers.includes('final');
}

/** Whether the member is a compile-time constant. */
export function isConstant(member: Member): boolean {
  return isField(member) && member.value !== undefined && isFinal(member);
}

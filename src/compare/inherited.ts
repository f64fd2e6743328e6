// The members of a class as its users see them: its own and the inherited ones (JLS 8.2, 8.4.8 and 9.4.1).

import { isInterfaceKind } from '../java/modifiers.js';
import { CONSTRUCTOR_NAME, OBJECT, outerOf } from '../java/names.js';
import { type ClassType, classType, erase } from '../java/types.js';
import type { ClassDoc, Member, MethodDoc } from '../model/api.js';
import { asInheritedMember, mapSignature } from '../model/hierarchy.js';
import { isField, isStatic, memberKey, OBJECT_METHODS } from '../model/members.js';
import { inheritsMember } from '../model/overrides.js';
import type { Release } from './release.js';

export interface SeenMember {
  /** The class that declares the member. */
  from: ClassDoc;
  declared: Member;
  /** The member with the type arguments that the subtype gives it. */
  seen: Member;
  /** The supertype through which the member comes. Missing if the class itself lists the member. */
  through?: ClassType;
}

/** A member that the class lists. A filter may have copied it there from a hidden supertype. */
export function listedIn(owner: ClassDoc, member: Member, release: Release): SeenMember {
  const from = release.find(member.liftedFrom ?? '');
  const declared = from?.members.find(
    (each) =>
      each.name === member.name &&
      each.location === member.location &&
      (isField(each) || isField(member) ? each.kind === member.kind : each.descriptor === member.descriptor),
  );
  return from && declared ? { from, declared, seen: member } : { from: owner, declared: member, seen: member };
}

/** All declarations of this name in the class and its supertypes, nearest first, be they inherited or not. */
export function declarationsOf(owner: ClassDoc, name: string, release: Release): SeenMember[] {
  const named = (doc: ClassDoc): SeenMember[] =>
    (release.membersByName(doc).get(name) ?? []).map((member) => ({ from: doc, declared: member, seen: member }));
  const found = named(owner);
  if (name === CONSTRUCTOR_NAME) return found;
  for (const { doc, type, bindings } of release.supertypesOf(owner)) {
    for (const each of doc ? named(doc) : []) {
      const isRaw = release.subtyping.isRaw(type) && !isStatic(each.seen);
      found.push({
        ...each,
        through: type,
        seen: isRaw ? erased(each.declared) : asInheritedMember(each.seen, bindings),
      });
    }
  }
  const object = isInterfaceKind(owner.kind) ? release.hierarchy.find(OBJECT) : undefined;
  const ofObject = object ? named(object).filter(({ seen }) => seen.visibility === 'public') : [];
  return [...found, ...ofObject.map((each) => ({ ...each, through: classType(OBJECT) }))];
}

/** The members of this name that the class declares or inherits. */
export function membersNamed(owner: ClassDoc, name: string, release: Release): SeenMember[] {
  const all = declarationsOf(owner, name, release);
  const isPassedOn = ({ from, seen, through }: SeenMember): boolean =>
    !through ||
    // A subtype in another package has to implement even an abstract method that it does not inherit.
    isAbstract(seen) ||
    inheritsMember(owner, seen, { type: classType(from.name), isInterface: isInterfaceKind(from.kind) });
  const winsOver = (near: SeenMember, far: SeenMember): boolean => {
    if (near.declared === far.declared) return all.indexOf(near) < all.indexOf(far);
    if (near.from === far.from || !hasSameSignature(near, far)) return false;
    if (!near.through) return true;
    if (far.from.name === OBJECT) return isInterfaceKind(owner.kind) || !isInterfaceKind(near.from.kind);
    if (near.from.name === OBJECT && isInterfaceKind(owner.kind)) return false;
    const isClassOverInterface =
      !isField(near.seen) &&
      near.seen.visibility === 'public' &&
      !isInterfaceKind(near.from.kind) &&
      isInterfaceKind(far.from.kind);
    return isClassOverInterface || release.hierarchy.isSubtype(near.from.name, far.from.name);
  };
  // Even a private field hides the fields above it.
  const rivals = all.filter((each) => isField(each.seen) || isPassedOn(each));
  return all.filter((far) => isPassedOn(far) && !rivals.some((near) => winsOver(near, far)));
}

export function hasSameSignature(a: SeenMember, b: SeenMember): boolean {
  return memberKey(a.seen) === memberKey(b.seen) || memberKey(a.declared) === memberKey(b.declared);
}

/** The methods that a concrete subtype has to implement, or those of them that have one of these names. */
export function abstractMethodsOf(owner: ClassDoc, release: Release, names?: Iterable<string>): SeenMember[] {
  const classes = [owner, ...release.supertypesOf(owner).flatMap(({ doc }) => doc ?? [])];
  const wanted = new Set(names ?? classes.flatMap((doc) => [...release.membersByName(doc).keys()]));
  return [...wanted]
    .filter((name) => classes.some((doc) => release.membersByName(doc).get(name)?.some(isAbstract)))
    .flatMap((name) => membersNamed(owner, name, release))
    .filter(needsImplementing);
}

/** An interface may repeat a method of `Object`, which every class already has. */
export function needsImplementing({ from, seen }: SeenMember): boolean {
  return isAbstract(seen) && !(isInterfaceKind(from.kind) && OBJECT_METHODS.includes(memberKey(seen)));
}

/** The method that a lambda implements, if the class is an interface that a lambda can stand for. A raw type has no generic methods. */
export function functionOf(owner: ClassDoc, release: Release, isRaw = false): MethodDoc | undefined {
  if (owner.kind !== 'interface' || owner.modifiers.includes('sealed')) return undefined;
  const [first, ...others] = abstractMethodsOf(owner, release);
  if (!first || isField(first.seen) || (first.seen.typeParameters.length > 0 && !isRaw)) return undefined;
  return others.every((each) => hasSameSignature(first, each)) ? first.seen : undefined;
}

export function isAbstract({ modifiers }: Member): boolean {
  return modifiers.includes('abstract');
}

/** The member as a raw type has it (JLS 4.8). */
export function erased(member: Member): Member {
  return isField(member)
    ? { ...member, type: erase(member.type) }
    : { ...mapSignature(member, erase), typeParameters: [] };
}

/** The class, and the classes around it whose type variables it can use, from the inside out. */
export function scopesOf(doc: ClassDoc, release: Release): ClassDoc[] {
  const outer = doc.kind === 'class' && !isStatic(doc) ? release.find(outerOf(doc.name) ?? '') : undefined;
  return outer ? [doc, ...scopesOf(outer, release)] : [doc];
}

export function isGeneric(doc: ClassDoc, release: Release): boolean {
  return scopesOf(doc, release).some(({ typeParameters }) => typeParameters.length > 0);
}

import { hasHidingAnnotation, isShown } from '../../../config/filters.js';
import type { Settings } from '../../../config/settings.js';
import { OBJECT } from '../../../java/names.js';
import type { Supertype } from '../../../java/supertypes.js';
import { isClass, type JavaType } from '../../../java/types.js';
import type { Api, ClassDoc, Member } from '../../../model/api.js';
import { type Comment, type LinkNode, linkNode, type MemberRef, mapLinks } from '../../../model/comment.js';
import { copyOfMember, mapTexts } from '../../../model/create.js';
import { asInheritedMember, type Hierarchy } from '../../../model/hierarchy.js';
import { isField, isFromCode, memberKey, memberRef, refKey } from '../../../model/members.js';
import { inheritsMember, overridingKeys } from '../../../model/overrides.js';

/**
 * A public class can inherit public members from a superclass that callers cannot access, as `StringBuilder` does. Like
 * javadoc, this shows such members as the class's own, and names the nearest supertypes that callers can see.
 */
export function liftHiddenSupertypes(api: Api, hierarchy: Hierarchy, settings: Settings): void {
  const isHidden = ({ doc }: Supertype<ClassDoc>): boolean =>
    doc !== undefined && api.unlisted.get(doc.name) === doc && isHiddenType(doc, settings);
  if (api.unlisted.size === 0) return;
  // All changes are computed before any is applied, so that the order of the classes does not matter.
  const changes = [...api.classes.values()].flatMap((owner) => {
    const supertypes = hierarchy.supertypesOf(owner);
    if (!supertypes.some(isHidden)) return [];
    const lifted = liftedMembers(owner, supertypes, isHidden).filter((member) => isShown(member, settings));
    const members = [...owner.members, ...lifted];
    const hidden = supertypes.filter(isHidden);
    return {
      owner,
      hidden,
      change: {
        members,
        declaredSupertypes: { superclass: owner.superclass, interfaces: owner.interfaces },
        ...visibleSupertypes(owner, supertypes, isHidden),
      },
    };
  });
  for (const { owner, hidden, change } of changes) {
    Object.assign(owner, change);
    linkToOwnMembers(owner, hidden);
  }
}

/** Whether no page stands for this class once the filters have left it out, on this site or on another. */
export function isHiddenType(doc: ClassDoc, settings: Settings): boolean {
  const isInaccessible = doc.visibility === 'package' || doc.visibility === 'private';
  return isFromCode(doc) && (isInaccessible || doc.docs.isHidden === true || hasHidingAnnotation(doc, settings));
}

/** The reference to a member of a hidden supertype as the page of `owner` has it, if that page can have it. */
export function asLiftedRef(ref: MemberRef, owner: ClassDoc, supertype: Supertype<ClassDoc>): MemberRef | undefined {
  const member = supertype.doc?.members.find((each) => each.name === ref.name && memberKey(each) === refKey(ref));
  return member && isPassedOn(owner, member, supertype)
    ? memberRef(owner.name, asInheritedMember(member, supertype.bindings))
    : undefined;
}

function isPassedOn(owner: ClassDoc, member: Member, supertype: Supertype<ClassDoc>): boolean {
  const isAccessible = member.visibility === 'public' || member.visibility === 'protected';
  return isAccessible && !member.isGone && inheritsMember(owner, member, supertype);
}

/** The comments of a hidden supertype link to its own members. On the page of each subclass, they lead to that page. */
function linkToOwnMembers(owner: ClassDoc, hidden: readonly Supertype<ClassDoc>[]): void {
  const relink = (link: LinkNode): LinkNode => {
    const ref = link.target?.kind === 'member' ? link.target.member : undefined;
    const supertype = hidden.find(({ type }) => type.name === ref?.className);
    const member = ref && supertype && asLiftedRef(ref, owner, supertype);
    return member ? linkNode(link.reference, link.label, { kind: 'member', member }) : link;
  };
  const change = (comment: Comment): Comment => mapLinks(comment, relink);
  const described = <T extends { description?: Comment }>(each: T): T => ({
    ...each,
    description: each.description && change(each.description),
  });
  for (const member of owner.members) {
    member.docs = mapTexts(member.docs, change);
    if (isField(member)) continue;
    member.returns &&= change(member.returns);
    member.typeParameters = member.typeParameters.map(described);
    member.parameters = member.parameters.map(described);
    member.throws = member.throws.map(described);
  }
}

function liftedMembers(
  owner: ClassDoc,
  supertypes: readonly Supertype<ClassDoc>[],
  isHidden: (each: Supertype<ClassDoc>) => boolean,
): Member[] {
  const taken = new Set(owner.members.map(memberKey));
  // Even a private field hides the fields above it.
  const takeFields = (doc: ClassDoc | undefined): void => {
    for (const member of doc?.unlistedMembers ?? []) if (isField(member)) taken.add(memberKey(member));
  };
  takeFields(owner);
  const lifted: Member[] = [];
  for (const supertype of supertypes) {
    const { doc, bindings } = supertype;
    for (const member of doc?.members ?? []) {
      if (!isPassedOn(owner, member, supertype)) continue;
      const keys = overridingKeys(member, bindings);
      if (isHidden(supertype) && !keys.some((key) => taken.has(key))) {
        lifted.push(copyOfMember({ ...asInheritedMember(member, bindings), liftedFrom: supertype.type.name }));
      }
      if (doc?.name !== OBJECT || member.visibility === 'public') taken.add(keys[0]);
    }
    takeFields(doc);
  }
  return lifted;
}

function visibleSupertypes(
  owner: ClassDoc,
  supertypes: readonly Supertype<ClassDoc>[],
  isHidden: (each: Supertype<ClassDoc>) => boolean,
): Pick<ClassDoc, 'superclass' | 'interfaces'> {
  const byName = new Map(supertypes.map((each) => [each.type.name, each]));
  const hiddenAs = (type: JavaType | undefined): Supertype<ClassDoc> | undefined => {
    const supertype = type?.kind === 'class' ? byName.get(type.name) : undefined;
    return supertype && isHidden(supertype) ? supertype : undefined;
  };
  const skipped = new Set([owner]);
  const interfaces = new Set<JavaType>();
  for (const doc of skipped) {
    for (const type of [doc.superclass, ...doc.interfaces]) {
      const hidden = hiddenAs(type)?.doc;
      if (hidden) skipped.add(hidden);
      else if (type && type !== doc.superclass)
        interfaces.add((type.kind === 'class' && byName.get(type.name)?.type) || type);
    }
  }
  const nearest = supertypes.find((each) => !each.isInterface && !isHidden(each))?.type;
  const superclass = nearest && !isClass(nearest, OBJECT) ? nearest : undefined;
  return { superclass: hiddenAs(owner.superclass) ? superclass : owner.superclass, interfaces: [...interfaces] };
}

import { OBJECT } from '../../../java/names.js';
import type { Supertype } from '../../../java/supertypes.js';
import { isClass, type JavaType } from '../../../java/types.js';
import type { Api, ClassDoc, Member } from '../../../model/api.js';
import { copyOfMember } from '../../../model/create.js';
import { asInheritedMember, type Hierarchy } from '../../../model/hierarchy.js';
import { isFromCode, memberKey } from '../../../model/members.js';
import { inheritsMember, overridingKeys } from '../../../model/overrides.js';

/**
 * A public class can inherit public members from a superclass that callers cannot access, as `StringBuilder` does. Like
 * javadoc, this shows such members as the class's own, and names the nearest supertypes that callers can see.
 */
export function liftHiddenSupertypes(api: Api, hierarchy: Hierarchy, isShown: (member: Member) => boolean): void {
  const isHidden = ({ doc }: Supertype<ClassDoc>): boolean =>
    doc !== undefined &&
    api.unlisted.get(doc.name) === doc &&
    isFromCode(doc) &&
    (doc.visibility === 'package' || doc.visibility === 'private' || doc.docs.isHidden === true);
  if (api.unlisted.size === 0) return;
  // All changes are computed before any is applied, so that the order of the classes does not matter.
  const changes = [...api.classes.values()].flatMap((owner) => {
    const supertypes = hierarchy.supertypesOf(owner);
    if (!supertypes.some(isHidden)) return [];
    const members = [...owner.members, ...liftedMembers(owner, supertypes, isHidden).filter(isShown)];
    return { owner, change: { members, ...visibleSupertypes(owner, supertypes, isHidden) } };
  });
  for (const { owner, change } of changes) Object.assign(owner, change);
}

function liftedMembers(
  owner: ClassDoc,
  supertypes: readonly Supertype<ClassDoc>[],
  isHidden: (each: Supertype<ClassDoc>) => boolean,
): Member[] {
  const taken = new Set(owner.members.map(memberKey));
  const lifted: Member[] = [];
  for (const supertype of supertypes) {
    const { doc, bindings } = supertype;
    for (const member of doc?.members ?? []) {
      const isPassedOn = member.visibility === 'public' || member.visibility === 'protected';
      if (!isPassedOn || member.isGone || !inheritsMember(owner, member, supertype)) continue;
      const keys = overridingKeys(member, bindings);
      if (isHidden(supertype) && !keys.some((key) => taken.has(key))) {
        lifted.push(copyOfMember({ ...asInheritedMember(member, bindings), liftedFrom: supertype.type.name }));
      }
      if (doc?.name !== OBJECT || member.visibility === 'public') taken.add(keys[0]);
    }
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

import type { Api, Member, MethodDoc } from '../../model/api.js';
import { commentsOfMember } from '../../model/traverse.js';

/** A method without a name, a text or an input that knows its access is most likely a lambda, and is no part of the API. */
export function setAsideUnnamed(api: Api): void {
  const isUnvouched = (member: Member): member is MethodDoc =>
    member.kind === 'method' &&
    member.isUnnamed === true &&
    member.visibility === undefined &&
    commentsOfMember(member).length === 0;
  for (const owner of api.classes.values()) {
    if (!owner.members.some(isUnvouched)) continue;
    owner.unnamedMethods = owner.members.filter(isUnvouched);
    owner.members = owner.members.filter((member) => !isUnvouched(member));
  }
}

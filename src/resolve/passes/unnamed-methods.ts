import type { Api, Member, MethodDoc } from '../../model/api.js';
import { commentsOfMember } from '../../model/traverse.js';

/**
 * Moves methods that have no readable name, no docs and no known access out of `members`. They are most likely lambdas.
 */
export function setAsideUnnamed(api: Api): void {
  const isLikelyLambda = (member: Member): member is MethodDoc =>
    member.kind === 'method' &&
    member.isUnnamed === true &&
    member.visibility === undefined &&
    commentsOfMember(member).length === 0;
  for (const owner of api.classes.values()) {
    if (!owner.members.some(isLikelyLambda)) continue;
    owner.unnamedMethods = owner.members.filter(isLikelyLambda);
    owner.members = owner.members.filter((member) => !isLikelyLambda(member));
  }
}

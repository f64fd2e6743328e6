import { OBJECT } from '../../java/names.js';
import { classType, erase, type JavaType } from '../../java/types.js';
import type { ClassDoc, Member, MethodDoc } from '../../model/api.js';
import { isField } from '../../model/members.js';
import { isSameType } from '../../model/subtyping.js';
import { declarationsOf, hasSameSignature, type SeenMember } from '../inherited.js';
import type { Release } from '../release.js';

/**
 * The table of the JDK has no exceptions, no type arguments, and results only for abstract methods. This takes what it
 * lacks from the other version's method of the same signature, which overrides the JDK's and so is much like it.
 */
export function completed(
  member: SeenMember,
  others: readonly SeenMember[],
  owner: ClassDoc,
  release: Release,
): SeenMember {
  const { seen, declared } = member;
  const other = release.isFromJdkTable(member.from)
    ? others.find((each) => hasSameSignature(each, member))?.seen
    : undefined;
  if (!other || isField(other) || isField(seen) || isField(declared)) return member;
  const result = resultOf(member, other, owner, release);
  const { parameters, typeParameters, throws } = other;
  return {
    ...member,
    declared: { ...declared, returnType: result.declared },
    seen: {
      ...seen,
      parameters,
      typeParameters,
      throws,
      returnType: isSameType(erase(result.seen), erase(other.returnType)) ? other.returnType : result.seen,
    },
  };
}

function resultOf(
  member: SeenMember,
  other: MethodDoc,
  owner: ClassDoc,
  release: Release,
): { declared: JavaType; seen: JavaType } {
  const typeOf = (each: Member): JavaType => (isField(each) ? each.type : each.returnType);
  const above = declarationsOf(owner, other.name, release).find(
    (each) => hasSameSignature(each, member) && typeOf(each.declared).kind === 'variable',
  );
  const known = typeOf(member.declared).kind === 'unknown' ? above : member;
  if (known) return { declared: typeOf(known.declared), seen: typeOf(known.seen) };
  const { returnType } = other;
  if (member.through?.arguments.some((each) => isSameType(each, returnType)))
    return { declared: classType(OBJECT), seen: returnType };
  // No method of the JDK returns a class of the library.
  const isNarrowed = returnType.kind === 'class' && release.find(returnType.name) !== undefined;
  const type = isNarrowed ? classType(OBJECT) : returnType;
  return { declared: type, seen: type };
}

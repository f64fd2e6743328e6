import type { ClassDoc, Member } from '../../model/api.js';
import { isField, memberRef, refKey, signatureOf } from '../../model/members.js';

export interface Anchor {
  /** The id that javadoc gives the member, such as `put(T,int...)`. */
  id: string;
  /** The erased spelling, where a type variable makes it differ: `put(java.lang.Object,int[])`. */
  alias?: string;
  /** The ids of the member's bridge methods, which javadoc 17 links to when it reads a compiled class. */
  bridges: string[];
}

/** The anchors of a class page. */
export function anchorsOf(owner: ClassDoc): [Member, Anchor][] {
  const entries = owner.members.map((member) => {
    const ref = memberRef(owner.name, member);
    const erased = asId(refKey(ref));
    const isSame = ref.parameters?.every((type, position) => type === ref.erasedParameters?.[position]) ?? true;
    return { member, erased, declared: isSame ? erased : asId(signatureOf(ref.name, ref.parameters)) };
  });
  const taken = new Set(entries.map(({ erased }) => erased));
  const claim = (id: string): boolean => {
    if (taken.has(id)) return false;
    taken.add(id);
    return true;
  };
  return entries.map(({ member, erased, declared }) => {
    // Two overloads can both read `clash(U)`. As in javadoc 25, the second then uses its erased signature.
    const id = claim(declared) ? declared : erased;
    const alias = id.replace('...', '[]') === erased ? undefined : erased;
    const bridges = isField(member) ? [] : member.overrides.map((each) => asId(refKey(each.member))).filter(claim);
    return [member, { id, alias, bridges }];
  });
}

/** A faulty name or type is shown as written, but an id cannot hold white space or be empty. */
function asId(text: string): string {
  return text.replace(/\s/g, '-') || '-';
}

import type { ClassDoc } from '../model/api.js';
import { isField, memberRef, refKey, signatureOf } from '../model/members.js';

export interface Anchor {
  /** javadoc's own: `put(T,int...)`. */
  id: string;
  /** The erased spelling, where it differs: `put(java.lang.Object,int[])`. */
  alias?: string;
  /** Those of its bridge methods, which javadoc 17 links to when it reads a compiled class. */
  bridges: string[];
}

/** The anchors of a class page, by member key. */
export function anchorsOf(owner: ClassDoc): Map<string, Anchor> {
  const entries = owner.members.map((member) => ({ member, ref: memberRef(owner.name, member) }));
  const anchors = new Map<string, Anchor>();
  const taken = new Set(entries.map(({ ref }) => refKey(ref)));
  for (const { member, ref } of entries) {
    const erased = withoutSpaces(refKey(ref));
    const declared = withoutSpaces(signatureOf(ref.name, ref.parameters));
    // Two overloads can both read `clash(U)`. As in javadoc 25, the second then goes by its erasure.
    const id = taken.has(declared) ? erased : declared;
    // Varargs alone earn no alias from javadoc; a type variable does.
    const alias = id.replace('...', '[]') === erased ? undefined : erased;
    taken.add(declared);
    const bridges = [...new Set(isField(member) ? [] : member.overrides.map((each) => refKey(each.member)))].filter(
      (key) => !taken.has(key),
    );
    for (const key of bridges) taken.add(key);
    anchors.set(refKey(ref), { id, alias, bridges: bridges.map(withoutSpaces) });
  }
  return anchors;
}

/** A faulty name or type is shown as written, but an id cannot hold white space or be empty. */
function withoutSpaces(id: string): string {
  return id.replace(/\s/g, '-') || '-';
}

import type { ClassDoc } from '../model/api.js';
import { memberRef, refKey, signatureOf } from '../model/members.js';

export interface Anchor {
  /** javadoc's own: `put(T,int...)`. */
  id: string;
  /** The erased spelling, where it differs: `put(java.lang.Object,int[])`. */
  alias?: string;
}

/** The anchors of a class page, by member key. */
export function anchorsOf(owner: ClassDoc): Map<string, Anchor> {
  const refs = owner.members.map((member) => memberRef(owner.name, member));
  const anchors = new Map<string, Anchor>();
  const taken = new Set(refs.map(refKey));
  for (const ref of refs) {
    const erased = withoutSpaces(refKey(ref));
    const declared = withoutSpaces(signatureOf(ref.name, ref.parameters));
    // Two overloads can both read `clash(U)`. As in javadoc 25, the second then goes by its erasure.
    anchors.set(
      refKey(ref),
      taken.has(declared) || declared === erased ? { id: erased } : { id: declared, alias: erased },
    );
    taken.add(declared);
  }
  return anchors;
}

/** A faulty name or type is shown as written, but an id cannot hold white space or be empty. */
function withoutSpaces(id: string): string {
  return id.replace(/\s/g, '-') || '-';
}

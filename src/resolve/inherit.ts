import type { Api, ClassDoc, MethodDoc, Parameter } from '../model/api.js';
import { type Hierarchy, inheritedKey, isInheritable, type Supertype } from '../model/hierarchy.js';
import { isCallable, isStatic, memberKey, memberRef } from '../model/members.js';
import { inheritDocs, type Overridden } from './inherit-docs.js';
import type { PassContext } from './pass.js';

/** Records what each method overrides and is overridden by, and passes docs down along those lines. */
export function inheritMethods(api: Api, { hierarchy }: PassContext): void {
  const families = [...api.classes.values()].map((owner) => ({ owner, supertypes: hierarchy.supertypesOf(owner) }));
  // A class has more supertypes than any of them, so in this order docs are complete before they are passed down.
  families.sort((a, b) => a.supertypes.length - b.supertypes.length);
  for (const { owner, supertypes } of families) {
    for (const method of owner.members.filter(isCallable)) {
      const canOverride =
        method.kind === 'method' && !isStatic(method) && method.visibility !== 'private' && !method.isGone;
      const overridden: Overridden[] = [];
      let hasSuperMethod = false;
      for (const supertype of canOverride ? supertypes : []) {
        // As in javadoc, only the nearest superclass counts, but every interface does.
        const above =
          hasSuperMethod && !supertype.isInterface ? undefined : overriddenIn(supertype, method, owner, hierarchy);
        if (!above) continue;
        const ref = memberRef(supertype.type.name, above);
        hasSuperMethod ||= !supertype.isInterface;
        overridden.push({ method: above, ref });
        method.overrides.push({
          member: ref,
          specifies: supertype.isInterface || above.modifiers.includes('abstract'),
        });
        if (api.classes.has(ref.className)) above.overriddenBy.push(memberRef(owner.name, method));
      }
      // Even with nothing above it, a comment may hold an `{@inheritDoc}` that has to go.
      if (
        overridden.length > 0 ||
        method.docs.description ||
        method.returns ||
        method.parameters.some(isDescribed) ||
        method.throws.length > 0
      )
        inheritDocs(method, overridden);
    }
  }
}

function isDescribed({ description }: Parameter): boolean {
  return description !== undefined;
}

function overriddenIn(
  { doc, bindings }: Supertype,
  method: MethodDoc,
  owner: ClassDoc,
  hierarchy: Hierarchy,
): MethodDoc | undefined {
  if (!doc) return undefined;
  return hierarchy.membersNamed(doc, method.name).find((candidate): candidate is MethodDoc => {
    if (candidate.kind !== 'method' || isStatic(candidate) || candidate.isGone) return false;
    const keys = [inheritedKey(candidate, bindings), memberKey(candidate)];
    return isInheritable(candidate, doc.name, owner.name) && keys.includes(memberKey(method));
  });
}

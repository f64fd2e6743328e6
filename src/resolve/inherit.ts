import type { Api, ClassDoc, MethodDoc } from '../model/api.js';
import { type Hierarchy, inheritedKey, isInheritable, type Supertype } from '../model/hierarchy.js';
import { isStatic, memberKey, memberRef, methodsOf } from '../model/members.js';
import type { PassContext } from './pass.js';

/** Records what each method overrides, and on each described method what overrides it. */
export function findOverrides(api: Api, { hierarchy }: PassContext): void {
  for (const owner of api.classes.values()) {
    const methods = methodsOf(owner).filter((method) => !isStatic(method) && method.visibility !== 'private');
    const supertypes = methods.length > 0 ? hierarchy.supertypesOf(owner) : [];
    for (const method of methods) {
      let hasSuperMethod = false;
      for (const supertype of supertypes) {
        // As in javadoc, only the nearest superclass counts, but every interface does.
        if (hasSuperMethod && !supertype.isInterface) continue;
        const overridden = overriddenIn(supertype, method, owner, hierarchy);
        if (!overridden) continue;
        const className = supertype.type.name;
        hasSuperMethod ||= !supertype.isInterface;
        const specifies = supertype.isInterface || overridden.modifiers.includes('abstract');
        method.overrides.push({ member: memberRef(className, overridden), specifies });
        if (api.classes.has(className)) overridden.overriddenBy.push(memberRef(owner.name, method));
      }
    }
  }
}

function overriddenIn(
  { doc, bindings }: Supertype,
  method: MethodDoc,
  owner: ClassDoc,
  hierarchy: Hierarchy,
): MethodDoc | undefined {
  if (!doc) return undefined;
  return hierarchy.membersNamed(doc, method.name).find((candidate): candidate is MethodDoc => {
    if (candidate.kind !== 'method' || isStatic(candidate)) return false;
    const keys = [inheritedKey(candidate, bindings), memberKey(candidate)];
    return isInheritable(candidate, doc.name, owner.name) && keys.includes(memberKey(method));
  });
}

import { selfAndOuters } from '../../../java/names.js';
import { isVirtual } from '../../../java/overrides.js';
import type { Supertype } from '../../../java/supertypes.js';
import type { Api, ClassDoc, MethodDoc } from '../../../model/api.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { isCallable, isDeclaredInJson, isStatic, memberRef } from '../../../model/members.js';
import { overriddenIn } from '../../../model/overrides.js';
import type { PassContext } from '../../pass.js';
import { placeParameterTags } from '../parameter-tags.js';
import { asInherited, inheritDocs, type Overridden } from './docs.js';
import { searchOrder } from './search-order.js';

/** Records what each method overrides and is overridden by, and copies missing docs from the overridden methods. */
export function inheritMethods(api: Api, { hierarchy, reporter }: PassContext): void {
  const classes = [...api.classes.values()].map((owner) => ({ owner, supertypes: hierarchy.supertypesOf(owner) }));
  // A class has more supertypes than any of its supertypes has, so in this order docs are complete before they are
  // inherited.
  classes.sort((a, b) => a.supertypes.length - b.supertypes.length);

  for (const { owner, supertypes } of classes) {
    const order = searchOrder(owner.name, hierarchy);
    const inheriting = { order, hierarchy, isJavadoc: !isDeclaredInJson(owner), reporter };
    for (const method of owner.members.filter(isCallable)) {
      const overridden = canOverride(method) ? linkOverridden(method, owner, supertypes, api, hierarchy) : [];
      if (method.parameterTags)
        placeParameterTags(
          method,
          [method],
          overridden.map((each) => each.method),
        );
      // Even if the method overrides nothing, its comment may have an `{@inheritDoc}` that must be removed.
      inheritDocs(method, overridden, inheriting);
    }
  }
}

/** As in javadoc, a nested class has the `@since`, `@author` and `@version` of the class around it. */
export function inheritFromOuterClasses(api: Api): void {
  for (const owner of api.classes.values()) {
    if (!owner.name.includes('$') || isDeclaredInJson(owner)) continue;
    const { docs } = owner;
    for (const outer of selfAndOuters(owner.name).flatMap((name) => api.classes.get(name) ?? [])) {
      if (outer === owner || isDeclaredInJson(outer)) continue;
      docs.since ??= asInherited(outer.docs.since);
      docs.version ??= asInherited(outer.docs.version);
      if (docs.authors.length === 0) docs.authors = outer.docs.authors.flatMap((each) => asInherited(each) ?? []);
    }
  }
}

function canOverride(method: MethodDoc): boolean {
  return !method.isGone && isVirtual(method.name, { isStatic: isStatic(method), visibility: method.visibility });
}

function linkOverridden(
  method: MethodDoc,
  owner: ClassDoc,
  supertypes: readonly Supertype<ClassDoc>[],
  api: Api,
  hierarchy: Hierarchy,
): Overridden[] {
  const overridden: Overridden[] = [];
  let hasSuperMethod = false;
  for (const supertype of supertypes) {
    const above = overriddenIn(supertype, method, owner, hierarchy);
    if (!above) continue;
    const ref = memberRef(supertype.type.name, above);
    overridden.push({ method: above, ref });
    // As in javadoc, only the nearest superclass is named, but every interface is.
    if (hasSuperMethod && !supertype.isInterface) continue;
    hasSuperMethod ||= !supertype.isInterface;
    method.overrides.push({ member: ref, specifies: supertype.isInterface || above.modifiers.includes('abstract') });
    if (api.classes.has(ref.className)) above.overriddenBy.push(memberRef(owner.name, method));
  }
  return overridden;
}

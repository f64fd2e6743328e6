import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { simpleName } from '../../java/names.js';
import { isInheritable, MAX_SUPERTYPES, MAX_TYPES_IN_SUPERTYPE, type Supertype } from '../../java/supertypes.js';
import type { Ancestor, Api, ClassDoc, Member } from '../../model/api.js';
import { memberKey, memberRef } from '../../model/members.js';
import { inheritsMember, overridingKeys } from '../../model/overrides.js';
import type { PassContext } from '../pass.js';

/** Fills in each class's `relations`: its supertypes with the members inherited from them, and its known subtypes. */
export function relateClasses(api: Api, { hierarchy, index, reporter }: PassContext): void {
  for (const owner of api.classes.values()) {
    const supertypes = hierarchy.supertypesOf(owner);
    if (supertypes.length === 0) continue;
    warnOfLimits(owner, supertypes, reporter);
    const taken = new Set([
      ...owner.members.filter(({ isGone }) => !isGone).map(memberKey),
      ...owner.nested.map(nestedKey),
    ]);
    for (const supertype of supertypes) {
      const { relations } = owner;
      (supertype.isInterface ? relations.interfaces : relations.superclasses).push(
        ancestorOf(owner, supertype, taken, api, index.jdk),
      );
      const above = api.classes.get(supertype.type.name)?.relations;
      if (!above) continue;
      if (!supertype.isInterface) {
        if (relations.superclasses.length === 1) above.subtypes.push(owner.name);
      } else if (isInterfaceKind(owner.kind)) above.subtypes.push(owner.name);
      else above.implementors.push(owner.name);
    }
  }
}

function warnOfLimits(owner: ClassDoc, supertypes: readonly Supertype<ClassDoc>[], reporter: Reporter): void {
  const warn = (message: string): void => reporter.warn({ code: 'past-limit', at: owner.location, message });
  const name = simpleName(owner.name);
  if (supertypes.length >= MAX_SUPERTYPES)
    warn(
      `${name} has reached the limit of ${MAX_SUPERTYPES} supertypes. Any others are not listed, and nothing is inherited from them.`,
    );
  if (supertypes.some(({ isErased }) => isErased))
    warn(
      `A supertype of ${name} has more than the limit of ${countOf(MAX_TYPES_IN_SUPERTYPE, 'type')} in its arguments, and is shown without them.`,
    );
}

function nestedKey(className: string): string {
  return `class ${simpleName(className)}`;
}

/**
 * `taken` holds the keys of what the class and its nearer supertypes declare. This supertype's keys are added to it.
 */
function ancestorOf(
  owner: ClassDoc,
  supertype: Supertype<ClassDoc>,
  taken: Set<string>,
  api: Api,
  jdk: JdkTable,
): Ancestor {
  const { type, doc, bindings } = supertype;
  const claim = (keys: [string, ...string[]]): boolean => {
    const isFree = !keys.some((key) => taken.has(key));
    taken.add(keys[0]);
    return isFree;
  };
  const isInherited = (member: Member): boolean =>
    !member.isGone && inheritsMember(owner, member, supertype) && claim(overridingKeys(member, bindings));
  const isPassedOn = (name: string): boolean => {
    const inner = api.classes.get(name);
    return inner !== undefined && isInheritable(inner, name, owner.name);
  };
  // The JDK table has only the classes that a subclass can see.
  const nested =
    doc?.sources.length === 0 && jdk.has(type.name) ? jdk.nestedIn(type.name) : (doc?.nested ?? []).filter(isPassedOn);
  return {
    type,
    opaque: doc?.kind === undefined,
    members: (doc?.members ?? []).filter(isInherited).map((member) => memberRef(type.name, member)),
    nested: nested.filter((name) => claim([nestedKey(name)])),
  };
}

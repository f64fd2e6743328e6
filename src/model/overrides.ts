import { erasuresInSubtype, hasSignatureOf, inherits, type MethodShape, overrides } from '../java/overrides.js';
import { isInheritable, type Supertype } from '../java/supertypes.js';
import { type Bindings, rawName } from '../java/types.js';
import type { ClassDoc, Member, MethodDoc } from './api.js';
import type { Hierarchy } from './hierarchy.js';
import { isField, isStatic, memberKey, signatureOf, typesOf } from './members.js';

// Applies the rules of java/overrides.ts to the members of the model.

function shapeOf(method: MethodDoc): MethodShape {
  const { visibility, typeParameters, parameters } = method;
  return { visibility, isStatic: isStatic(method), typeParameters, parameters: typesOf(parameters) };
}

/** The method of the supertype that this virtual method of `owner` overrides. */
export function overriddenIn(
  supertype: Supertype<ClassDoc>,
  method: MethodDoc,
  owner: ClassDoc,
  hierarchy: Hierarchy,
): MethodDoc | undefined {
  const candidates = hierarchy.membersNamed(supertype.doc, method.name);
  return candidates.find(
    (above): above is MethodDoc =>
      above.kind === 'method' &&
      !above.isGone &&
      overrides(owner.name, typesOf(method.parameters), shapeOf(above), supertype),
  );
}

/**
 * Whether a member of a subtype overrides or hides the supertype's member of the same name. Modifiers are not
 * considered.
 */
export function overridesOrHides(member: Member, above: Member, bindings: Bindings): boolean {
  if (isField(member) || isField(above)) return isField(member) && isField(above);
  return hasSignatureOf(typesOf(member.parameters), shapeOf(above), bindings);
}

/** Whether `owner` inherits this member from the supertype, provided that nothing overrides or hides it. */
export function inheritsMember(
  owner: ClassDoc,
  member: Member,
  supertype: Pick<Supertype<ClassDoc>, 'type' | 'isInterface'>,
): boolean {
  if (isField(member)) return isInheritable(member, supertype.type.name, owner.name);
  const { kind, visibility } = member;
  return kind === 'method' && inherits(owner.name, { visibility, isStatic: isStatic(member) }, supertype);
}

export function inheritedParameters(method: MethodDoc, bindings: Bindings): string[] {
  return erasuresInSubtype(shapeOf(method), bindings).map(rawName);
}

/** The `memberKey` that an inherited member has in the subtype. */
export function inheritedKey(member: Member, bindings: Bindings): string {
  return isField(member) ? member.name : signatureOf(member.name, inheritedParameters(member, bindings));
}

/**
 * The keys of the members that would override or hide an inherited member. Use it instead of `overridesOrHides` to look
 * members up in a set.
 */
export function overridingKeys(above: Member, bindings: Bindings): [inSubtype: string, declared: string] {
  return [inheritedKey(above, bindings), memberKey(above)];
}

import { modifierWords } from '../../../java/modifiers.js';
import { parentTypes, type Supertype } from '../../../java/supertypes.js';
import type { Api, ClassDoc, Declaration } from '../../../model/api.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { methodsOf } from '../../../model/members.js';
import { inheritsMember, overridesOrHides } from '../../../model/overrides.js';
import { isWider } from '../../../model/widen.js';

export function changeAccess(
  declaration: Declaration,
  after: Pick<Declaration, 'visibility' | 'modifiers'>,
  by: string,
): void {
  const { visibility, modifiers } = declaration.widened?.before ?? declaration;
  const was = visibility ? modifierWords(visibility, modifiers).join(' ') : 'unknown access';
  Object.assign(declaration, after, { widened: { before: { visibility, modifiers }, was, by } });
}

/**
 * Adjusts the subtypes of widened classes. The JVM needs no such change, but in Java an override must be as visible as
 * the overridden method, and a `non-sealed` class must have a sealed supertype.
 */
export function adjustSubtypes(api: Api, hierarchy: Hierarchy): void {
  const isChanged = ({ doc }: Supertype<ClassDoc>): boolean =>
    doc !== undefined && [doc, ...doc.members].some(({ widened }) => widened);
  for (const owner of api.classes.values()) {
    const changed = hierarchy.supertypesOf(owner).filter(isChanged);
    for (const supertype of changed) widenOverrides(owner, supertype, hierarchy);
    if (changed.length > 0 && owner.modifiers.includes('non-sealed')) dropNonSealed(owner, hierarchy);
  }
}

function widenOverrides(owner: ClassDoc, supertype: Supertype<ClassDoc>, hierarchy: Hierarchy): void {
  const { doc, bindings } = supertype;
  if (!doc) return;
  for (const above of methodsOf(doc)) {
    if (!above.widened || !inheritsMember(owner, above, supertype)) continue;
    const method = hierarchy.membersNamed(owner, above.name).find((each) => overridesOrHides(each, above, bindings));
    if (method?.visibility && isWider(above.visibility, method.visibility))
      changeAccess(method, { visibility: above.visibility, modifiers: method.modifiers }, above.widened.by);
  }
}

function dropNonSealed(owner: ClassDoc, hierarchy: Hierarchy): void {
  const parents = parentTypes(owner).flatMap(({ name }) => hierarchy.find(name) ?? []);
  const unsealed = parents.find(({ widened }) => widened?.before.modifiers.includes('sealed'))?.widened;
  if (!unsealed || parents.some(({ modifiers }) => modifiers.includes('sealed'))) return;
  const modifiers = owner.modifiers.filter((modifier) => modifier !== 'non-sealed');
  changeAccess(owner, { visibility: owner.visibility, modifiers }, unsealed.by);
}

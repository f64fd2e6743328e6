// Whether a method that overrode or hid the old method still compiles (JLS 8.4.2 and 8.4.8).

import { OBJECT } from '../../java/names.js';
import { erase, isClass, type JavaType } from '../../java/types.js';
import type { MethodDoc, TypeParameter } from '../../model/api.js';
import { mapSignature } from '../../model/hierarchy.js';
import { isStatic, memberKey, typesOf } from '../../model/members.js';
import { isSameType } from '../../model/subtyping.js';
import type { Release } from '../release.js';
import { throwsNoMore } from './calls.js';
import type { Conversions } from './conversions.js';

/** `was` stands for the method of the subtype, since that may repeat the old declaration, with or without its generics. */
export function isStillOverridden(
  was: MethodDoc,
  candidates: readonly MethodDoc[],
  types: Conversions,
  now: Release,
): boolean {
  const met = candidates.filter((each) => memberKey(each) === memberKey(was));
  // An override may be marked `@Override`. A static method that hides nothing is just an overload.
  return (met.length > 0 || isStatic(was)) && met.every((is) => mayOverride(was, is, types, now));
}

function mayOverride(own: MethodDoc, above: MethodDoc, types: Conversions, { hierarchy }: Release): boolean {
  const isSame = hasSameParameters(own, above) && areSameTypeParameters(own.typeParameters, above.typeParameters);
  const erased = mapSignature(above, erase);
  const isErasure = own.typeParameters.length === 0 && hasSameParameters(own, erased);
  const seen = isSame ? above : erased;
  return (
    (isSame || isErasure) &&
    isStatic(own) === isStatic(above) &&
    !above.modifiers.includes('final') &&
    (own.visibility === 'public' || above.visibility !== 'public') &&
    types.isSubtype(types.anyOf(own.returnType), seen.returnType, true) &&
    throwsNoMore(own, seen, types, hierarchy)
  );
}

function hasSameParameters(a: MethodDoc, b: MethodDoc): boolean {
  const others = typesOf(b.parameters);
  return typesOf(a.parameters).every((type, position) => isSameType(type, others[position] ?? type));
}

/** The variables must have the same names on both sides. The order of the bounds does not matter. */
export function areSameTypeParameters(a: readonly TypeParameter[], b: readonly TypeParameter[]): boolean {
  const areAmong = (some: readonly JavaType[], others: readonly JavaType[]): boolean =>
    some.every((type) => isClass(type, OBJECT) || others.some((each) => isSameType(type, each)));
  return (
    a.length === b.length &&
    a.every(
      ({ bounds }, position) =>
        areAmong(bounds, b[position]?.bounds ?? []) && areAmong(b[position]?.bounds ?? [], bounds),
    )
  );
}

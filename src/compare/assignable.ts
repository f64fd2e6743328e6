import { OBJECT } from '../java/names.js';
import { boxOf, erase, isClass, type JavaType, widensTo } from '../java/types.js';
import type { TypeParameter } from '../model/api.js';
import { isSameType } from '../model/subtyping.js';
import type { Release } from './release.js';

/**
 * Whether a value of type `from` can be assigned to type `to`. If too little is known about the classes, the answer is
 * no.
 */
export function isAssignable(from: JavaType, to: JavaType, scope: readonly TypeParameter[], release: Release): boolean {
  if (isSameType(from, to)) return true;
  if (from.kind === 'primitive' && to.kind === 'primitive') return widensTo(from.name, to.name);
  if (from.kind === 'primitive') return from.name !== 'void' && isAssignable(boxOf(from.name), to, scope, release);
  // Unboxing does not count, because callers could no longer use `null` or the methods of the boxed type.
  if (to.kind === 'primitive') return false;
  const sub = erase(from);
  const sup = erase(to);
  if (sub.kind === 'class' && sup.kind === 'class' && !release.hierarchy.isSubtype(sub.name, sup.name)) return false;
  return isClass(to, OBJECT) || release.subtyping.isSubtype(from, to, scope, true);
}

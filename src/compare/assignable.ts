import { OBJECT } from '../java/names.js';
import { classType, erase, isClass, type JavaType, type PrimitiveName } from '../java/types.js';
import type { TypeParameter } from '../model/api.js';
import { isSameType } from '../model/subtyping.js';
import type { Release } from './release.js';

const NUMBERS: readonly PrimitiveName[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Whether a value of one type can stand where the other is wanted. What cannot be told counts as not. */
export function isAssignable(from: JavaType, to: JavaType, scope: readonly TypeParameter[], release: Release): boolean {
  if (isSameType(from, to)) return true;
  if (from.kind === 'primitive' && to.kind === 'primitive') {
    const rank = from.name === 'char' ? NUMBERS.indexOf('short') : NUMBERS.indexOf(from.name);
    return rank >= 0 && NUMBERS.indexOf(to.name) > rank;
  }
  if (from.kind === 'primitive') return from.name !== 'void' && isAssignable(boxOf(from.name), to, scope, release);
  // A box is not unboxed here, since `null` and its methods would be lost.
  if (to.kind === 'primitive') return false;
  const [sub, sup] = [erase(from), erase(to)];
  if (sub.kind === 'class' && sup.kind === 'class' && !release.hierarchy.isSubtype(sub.name, sup.name)) return false;
  return isClass(to, OBJECT) || release.subtyping.isSubtype(from, to, scope, true);
}

/** An exception that no input describes counts as checked. */
export function isChecked(type: JavaType, { hierarchy }: Release): boolean {
  const erased = erase(type);
  return (
    erased.kind !== 'class' ||
    !['java.lang.RuntimeException', 'java.lang.Error'].some((name) => hierarchy.isSubtype(erased.name, name))
  );
}

function boxOf(name: PrimitiveName): JavaType {
  const box = name === 'int' ? 'Integer' : name === 'char' ? 'Character' : name.charAt(0).toUpperCase() + name.slice(1);
  return classType(`java.lang.${box}`);
}

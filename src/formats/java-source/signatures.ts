import { isInterfaceKind } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME, STRING, sourceName } from '../../java/names.js';
import { erase, isClass, type JavaType, rawName } from '../../java/types.js';
import { isInCode, type SourceClass, type SourceMethod } from './outline.js';
import { hasModifier, parametersOf } from './shapes.js';
import type { TypeResolver } from './type-resolver.js';

/** Whether a type in a source erases to a given one. A name that could not be resolved fits any class that ends in it. */
export function isSameErasure(written: JavaType, given: JavaType): boolean {
  const [a, b] = [erase(written), erase(given)];
  if (a.kind === 'array' || b.kind === 'array') {
    return a.kind === 'array' && b.kind === 'array' && isSameErasure(a.element, b.element);
  }
  const [left, right] = [rawName(a), rawName(b)];
  // A type variable whose bound is unresolved erases to a class without a package.
  const isOpen = written.kind === 'unknown' || (written.kind === 'variable' && !written.erasure.includes('.'));
  return (
    left === right ||
    (isOpen && right.endsWith(`.${sourceName(left)}`)) ||
    (b.kind === 'unknown' && left.endsWith(`.${right}`))
  );
}

export function areSameErasures(written: readonly JavaType[], given: readonly JavaType[]): boolean {
  return written.length === given.length && startsWithErasures(written, given, 0);
}

function startsWithErasures(written: readonly JavaType[], given: readonly JavaType[], offset: number): boolean {
  return written.every((type, index) => {
    const other = given[index + offset];
    return other !== undefined && isSameErasure(type, other);
  });
}

/** The only one of the candidates that fits. */
export function onlyOne<T>(candidates: readonly T[]): T | undefined {
  return candidates.length === 1 ? candidates[0] : undefined;
}

/**
 * Where the declared parameters start among those of a descriptor, or nothing if they do not fit it. A constructor's
 * descriptor may start with an enum's name and ordinal or with the outer instance, and end with captured variables.
 */
export function offsetInDescriptor(
  { owner, name }: Pick<SourceMethod, 'owner' | 'name'>,
  written: readonly JavaType[],
  descriptor: readonly JavaType[],
): number | undefined {
  if (name !== CONSTRUCTOR_NAME) return areSameErasures(written, descriptor) ? 0 : undefined;
  const mayCapture = isInCode(owner) && owner.kind === 'class';
  return hiddenCounts(owner, descriptor).find(
    (offset) =>
      (mayCapture ? offset + written.length <= descriptor.length : offset + written.length === descriptor.length) &&
      startsWithErasures(written, descriptor, offset),
  );
}

function hiddenCounts({ kind, place, outer, node }: SourceClass, [first]: readonly JavaType[]): number[] {
  if (kind === 'enum') return first && isClass(first, STRING) ? [2] : [];
  if (kind !== 'class' || !outer) return [0];
  const takesOuter = first !== undefined && isClass(first, outer.name);
  // A local class has an outer instance unless its context is static.
  if (place !== 'member') return takesOuter ? [1, 0] : [0];
  if (hasModifier(node, 'static') || isInterfaceKind(outer.kind)) return [0];
  return takesOuter ? [1] : [];
}

export function isCanonicalConstructor(method: SourceMethod, types: TypeResolver): boolean {
  const { owner, name, scope } = method;
  if (owner.kind !== 'record' || name !== CONSTRUCTOR_NAME) return false;
  const components = parametersOf(owner.node.child('parameters')).map((each) => types.typeOf(each, scope));
  return areSameErasures(types.parametersOf(method), components);
}

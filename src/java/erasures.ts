import { sourceName } from './names.js';
import { erase, type JavaType, rawName } from './types.js';

/**
 * Whether two types have the same erasure. A name that could not be resolved matches any class whose qualified name
 * ends with it.
 */
export function isSameErasure(written: JavaType, given: JavaType): boolean {
  const a = erase(written);
  const b = erase(given);
  if (a.kind === 'array' || b.kind === 'array') {
    return a.kind === 'array' && b.kind === 'array' && isSameErasure(a.element, b.element);
  }
  const left = rawName(a);
  const right = rawName(b);
  // A type variable whose bound is unresolved erases to a class without a package.
  const isUnresolved = written.kind === 'unknown' || (written.kind === 'variable' && !written.erasure.includes('.'));
  if (left === right) return true;
  return (
    (isUnresolved && right.endsWith(`.${sourceName(left)}`)) || (b.kind === 'unknown' && left.endsWith(`.${right}`))
  );
}

export function areSameErasures(written: readonly JavaType[], given: readonly JavaType[]): boolean {
  return written.length === given.length && startsWithErasures(written, given, 0);
}

export function startsWithErasures(written: readonly JavaType[], given: readonly JavaType[], offset: number): boolean {
  return written.every((type, index) => {
    const other = given[index + offset];
    return other !== undefined && isSameErasure(type, other);
  });
}

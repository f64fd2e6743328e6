import { isClass } from '../java/types.js';
import type { ClassDoc } from './api.js';

/**
 * The names of the constants in an annotation type's `@Target` or `@Retention`, or undefined if it has no such
 * annotation.
 */
export function metaConstants({ annotations }: ClassDoc, meta: 'Target' | 'Retention'): string[] | undefined {
  const value = annotations.find(({ type }) => isClass(type, `java.lang.annotation.${meta}`))?.elements[0]?.value;
  return (
    value &&
    (value.kind === 'array' ? value.values : [value]).flatMap((each) => (each.kind === 'field' ? each.name : []))
  );
}

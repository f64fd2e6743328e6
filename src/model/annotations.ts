import { isClass } from '../java/types.js';
import type { ClassDoc } from './api.js';

/** The constants in the value of one of an annotation type's own annotations, such as the places of its `@Target`. */
export function metaConstants({ annotations }: ClassDoc, meta: 'Target' | 'Retention'): string[] | undefined {
  const value = annotations.find(({ type }) => isClass(type, `java.lang.annotation.${meta}`))?.elements[0]?.value;
  return (
    value &&
    (value.kind === 'array' ? value.values : [value]).flatMap((each) => (each.kind === 'field' ? each.name : []))
  );
}

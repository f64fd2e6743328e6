import { OBJECT } from '../../../java/names.js';
import { MAX_SUPERTYPES, parentTypes } from '../../../java/supertypes.js';
import type { Hierarchy } from '../../../model/hierarchy.js';

/**
 * The classes in which javadoc looks for a text to inherit, beginning with `start` itself: depth first, the superclass
 * before the interfaces, and `Object` last.
 */
export function searchOrder(start: string, hierarchy: Hierarchy): string[] {
  const names = new Set<string>();
  const visit = (name: string): void => {
    if (name === OBJECT || names.has(name) || names.size > MAX_SUPERTYPES) return;
    names.add(name);
    const doc = hierarchy.find(name);
    if (doc) for (const type of parentTypes(hierarchy.directSupertypes(doc))) visit(type.name);
  };
  visit(start);
  return [...names, OBJECT];
}

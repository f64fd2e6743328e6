import { OBJECT } from '../../../java/names.js';
import { MAX_SUPERTYPES, parentTypes } from '../../../java/supertypes.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { getOrCompute } from '../../../util/maps.js';

/** Where javadoc looks for a text to inherit: depth first, the superclass before the interfaces, and `Object` last. */
export class SearchOrder {
  private readonly known = new Map<string, string[]>();

  constructor(
    private readonly className: string,
    private readonly hierarchy: Hierarchy,
  ) {}

  /** The names of the classes to search, beginning with `start` itself. */
  from(start = this.className): string[] {
    return getOrCompute(this.known, start, () => this.walk(start));
  }

  private walk(start: string): string[] {
    const names = new Set<string>();
    const visit = (name: string): void => {
      if (name === OBJECT || names.has(name) || names.size > MAX_SUPERTYPES) return;
      names.add(name);
      const doc = this.hierarchy.find(name);
      if (doc) for (const type of parentTypes(this.hierarchy.directSupertypes(doc))) visit(type.name);
    };
    visit(start);
    return [...names, OBJECT];
  }
}

import { packageOf, selfAndOuters, simpleName } from '../java/names.js';
import type { Api } from '../model/api.js';
import { namesOf } from '../model/members.js';
import { classesIn, typesOfClass, typesOfMember } from '../model/traverse.js';
import { getOrCompute, groupBy } from '../util/maps.js';

/**
 * The classes that declarations mention in their types. Mappings leave out many classes, but a mention proves that a
 * class exists.
 */
export class Mentions {
  private readonly byClass = new Map<string, string[]>();
  private all?: Set<string>;
  private allPackages?: Set<string>;
  private bySimpleName?: Map<string, string[]>;

  constructor(private readonly api: Api) {}

  by(className: string): string[] {
    return getOrCompute(this.byClass, className, () => {
      const owner = this.api.classes.get(className);
      const types = owner ? typesOfClass(owner) : [];
      for (const method of owner?.unnamedMethods ?? []) typesOfMember(method, types);
      return [...new Set(namesOf(classesIn(types)))];
    });
  }

  anywhere(): ReadonlySet<string> {
    if (!this.all) {
      const names = new Set<string>();
      for (const className of this.api.classes.keys()) for (const name of this.by(className)) names.add(name);
      this.all = new Set([...names].flatMap(selfAndOuters));
    }
    return this.all;
  }

  named(name: string): string[] {
    this.bySimpleName ??= groupBy(this.anywhere(), simpleName);
    return this.bySimpleName.get(name) ?? [];
  }

  packages(): ReadonlySet<string> {
    this.allPackages ??= new Set([...this.anywhere()].map(packageOf));
    return this.allPackages;
  }
}

import { packageOf } from '../../java/names.js';
import { type Bindings, erase, substitute } from '../../java/types.js';
import type { KnownClass } from './known-class.js';

export interface Ancestor {
  /** The binary name, or the name as written when nothing tells which class is meant. */
  name: string;
  known?: KnownClass;
  /** What its type variables stand for in the subtype. */
  bindings: Bindings;
}

export interface ClassFinder {
  /** Whether the class exists. Something may be known to exist that `find` knows nothing about. */
  has(name: string): boolean;
  find(name: string): KnownClass | undefined;
}

/** Answers what classes inherit. Cycles, which only faulty sources have, are cut. */
export class ClassWorld {
  constructor(readonly classes: ClassFinder) {}

  /** The binary name of a member class, declared or inherited. */
  memberClass(owner: string, simpleName: string, seen = new Set<string>()): string | undefined {
    const declared = `${owner}$${simpleName}`;
    if (this.classes.has(declared)) return declared;
    if (seen.has(owner)) return undefined;
    seen.add(owner);
    for (const supertype of this.classes.find(owner)?.supertypes() ?? []) {
      const found = supertype.kind === 'class' ? this.memberClass(supertype.name, simpleName, seen) : undefined;
      if (found !== undefined && isInherited(this.classes.find(found) ?? {}, found, owner)) return found;
    }
    return undefined;
  }

  /** Whether the class declares or inherits the field. `unless` names a supertype of which that is not known. */
  hasField(owner: string, name: string): { has: boolean; unless?: string } {
    let unless: string | undefined;
    const seen = new Set<string>();
    const search = (className: string): { from: string; field: KnownClass['fields'][number] } | undefined => {
      if (seen.has(className)) return undefined;
      seen.add(className);
      const known = this.classes.find(className);
      const field = known?.fields.find((each) => each.name === name);
      if (field) return { from: className, field };
      if (!known?.isComplete) unless ??= className;
      for (const supertype of known?.supertypes() ?? []) {
        const found = 'name' in supertype ? search(supertype.name) : undefined;
        if (found && isInherited(found.field, found.from, className)) return found;
      }
      return undefined;
    };
    return search(owner) ? { has: true } : { has: false, unless };
  }

  /** Nearest first. */
  ancestorsOf(className: string): Ancestor[] {
    const found: Ancestor[] = [{ name: className, known: this.classes.find(className), bindings: new Map() }];
    // The list grows while it is walked.
    for (const below of found) {
      for (const written of below.known?.supertypes() ?? []) {
        const type = substitute(written, below.bindings);
        if (!('arguments' in type) || found.some(({ name }) => name === type.name)) continue;
        const known = this.classes.find(type.name);
        const variables = known?.typeVariables() ?? [];
        const bindings = new Map(variables.map((each, index) => [each.name, type.arguments[index] ?? erase(each)]));
        found.push({ name: type.name, known, bindings });
      }
    }
    return found.slice(1);
  }
}

export function isInherited({ visibility }: Pick<KnownClass, 'visibility'>, from: string, into: string): boolean {
  return visibility === 'package' ? packageOf(from) === packageOf(into) : visibility !== 'private';
}

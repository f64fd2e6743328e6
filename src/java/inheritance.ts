import { getOrCompute } from '../util/maps.js';
import type { Visibility } from './modifiers.js';
import { hasSignatureOf, isVirtual, type MethodShape, overrides } from './overrides.js';
import type { DirectSupertypes, Supertype } from './supertypes.js';
import { isInheritable, MAX_SUPERTYPES, walkSupertypes } from './supertypes.js';
import type { JavaType, VariableType } from './types.js';

export interface ClassFinder {
  /** Whether the class exists. This can be true even where `find` has no details of the class. */
  has(name: string): boolean;
  find(name: string): KnownClass | undefined;
  /** The top-level class of this simple name that a module exports. */
  inModule?(moduleName: string, simpleName: string): string | undefined;
}

/** Looks up inherited classes, fields and methods for Java sources. A cycle of supertypes, which is a fault, ends a search. */
export class Inheritance {
  private readonly supertypes = new Map<string, Supertype<KnownClass>[]>();
  /** The number of classes whose supertypes are being resolved at this moment. */
  private openLookups = 0;

  constructor(readonly classes: ClassFinder) {}

  /** While the names of a class's supertypes are being resolved, a lookup may miss what it inherits. Keep no such answer. */
  get isSettled(): boolean {
    return this.openLookups === 0;
  }

  resolvingSupertypes(resolve: () => DirectSupertypes): DirectSupertypes {
    this.openLookups++;
    const supertypes = resolve();
    this.openLookups--;
    return supertypes;
  }

  /** The binary name of a member class, declared or inherited. `known` keeps the answers for this simple name, by owner. */
  memberClass(
    owner: string,
    simpleName: string,
    known = new Map<string, string | undefined>(),
    depth = 0,
  ): string | undefined {
    if (known.has(owner)) return known.get(owner);
    const declared = `${owner}$${simpleName}`;
    let found = this.classes.has(declared) ? declared : undefined;
    known.set(owner, found);
    if (found !== undefined || depth > MAX_SUPERTYPES) return found;
    for (const supertype of parentsOf(this.classes.find(owner))) {
      const above =
        supertype.kind === 'class' ? this.memberClass(supertype.name, simpleName, known, depth + 1) : undefined;
      if (above !== undefined && isInheritable(this.classes.find(above) ?? {}, above, owner)) found ??= above;
    }
    known.set(owner, found);
    return found;
  }

  /**
   * Whether the class declares or inherits a field, and `from` which class. If it has none, `unless` names a supertype whose
   * fields are not all known, and which may therefore have it.
   */
  hasField(owner: string, name: string): { has: boolean; from?: string; unless?: string } {
    let unless: string | undefined;
    const seen = new Set<string>();
    const search = (className: string): { from: string; field: KnownClass['fields'][number] } | undefined => {
      if (seen.has(className)) return undefined;
      seen.add(className);
      const known = seen.size > MAX_SUPERTYPES ? undefined : this.classes.find(className);
      const field = known?.fields.find((each) => each.name === name);
      if (field) return { from: className, field };
      if (!known?.isComplete) unless ??= className;
      for (const supertype of parentsOf(known)) {
        const found = 'name' in supertype ? search(supertype.name) : undefined;
        if (found && isInheritable(found.field, found.from, className)) return found;
      }
      return undefined;
    };
    const from = search(owner)?.from;
    return from === undefined ? { has: false, unless } : { has: true, from };
  }

  /** The method of a supertype that one with this name and these parameters overrides or hides, its access aside. */
  counterpartIn(
    { doc, bindings }: Supertype<KnownClass>,
    name: string,
    written: readonly JavaType[],
  ): KnownMethod | undefined {
    return doc?.methodsNamed(name).find((above) => hasSignatureOf(written, above, bindings));
  }

  /**
   * The supertypes that have a method which this one overrides, with that method's parameter types. A supertype whose
   * methods are not all known is listed too, because it may have one.
   */
  overriddenBy(method: NamedMethod): { className: string; erased: readonly JavaType[] }[] {
    const { className, name, parameters } = method;
    if (!isVirtual(name, method)) return [];
    return this.supertypesOf(className).flatMap((supertype) => {
      const { type, doc } = supertype;
      const declared = this.counterpartIn(supertype, name, parameters);
      if (declared ? !overrides(className, parameters, declared, supertype) : doc?.isComplete) return [];
      return { className: type.name, erased: declared?.parameters ?? parameters };
    });
  }

  supertypesOf(className: string): readonly Supertype<KnownClass>[] {
    if (!this.isSettled) return this.walkUpFrom(className);
    return getOrCompute(this.supertypes, className, () => this.walkUpFrom(className));
  }

  private walkUpFrom(className: string): Supertype<KnownClass>[] {
    const known = this.classes.find(className);
    if (!known) return [];
    return walkSupertypes(className, known, {
      find: (name) => this.classes.find(name),
      directSupertypes: (each) => each.supertypes(),
      typeVariables: (each) => each.typeVariables(),
    });
  }
}

export function parentsOf(known: KnownClass | undefined): readonly JavaType[] {
  const { superclass, interfaces = [] } = known?.supertypes() ?? {};
  return superclass ? [superclass, ...interfaces] : interfaces;
}

/** What name lookup needs to know of a class, whether it comes from a source, a class file, the docs or the JDK table. */
export interface KnownClass {
  name: string;
  visibility?: Visibility;
  /** All its fields and supertypes are known, as far as other classes can see them. */
  isComplete: boolean;
  isSealed: boolean;
  /** Nested, and not static. */
  isInner: boolean;
  fields: readonly { name: string; visibility?: Visibility }[];
  typeVariables(): readonly VariableType[];
  supertypes(): DirectSupertypes;

  methodsNamed(name: string): readonly KnownMethod[];
}

export interface KnownMethod extends MethodShape {
  isVarargs: boolean;
}

export interface NamedMethod extends Pick<KnownMethod, 'visibility' | 'isStatic' | 'parameters'> {
  className: string;
  name: string;
}

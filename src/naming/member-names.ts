import type { ClassFile, FieldInfo, MethodInfo } from '../formats/class-file/model.js';
import { canOverride, hasFlag, isReachable } from '../formats/class-file/model.js';
import { fromInternalName } from '../java/descriptors.js';
import { looksObfuscated } from '../java/names.js';
import type { Location } from '../model/location.js';
import { lazy } from '../util/lazy.js';
import { getOrCompute } from '../util/maps.js';
import { type Family, familiesOf } from './families.js';
import type { CompiledHierarchy, DeclaredMethod } from './hierarchy.js';
import { JdkMethods } from './jdk-methods.js';
import type { MemberEntry, Renaming } from './renaming.js';

/** A member's new name, the `RANK` of that name, and the location of the mapping entry that gives it. */
export interface Naming {
  name: string;
  rank: number;
  location?: Location;
}

/**
 * Which of several names a method takes, highest first: a name from the mappings, the name of a library's method that
 * it overrides, a generated id, and the name in the jar.
 */
export const RANK = { mapped: 3, library: 2, id: 1, none: 0 } as const;

/**
 * Works out the new names of fields and methods. Mappings may name a method in only one class, and its whole `Family`
 * then takes that name. So does an override with narrower types, which only the code of a bridge method links to the
 * family. A record's accessor takes the name of its field.
 */
export class MemberNames {
  private readonly families: ReadonlyMap<MethodInfo, Family>;
  private readonly familyNames = new Map<Family, Naming>();
  /** Families of bridges whose name cannot change. They pass it on to the methods that the bridges call. */
  private readonly fixed = new Set<Family>();
  private readonly libraries = new Map<Family, string | undefined>();
  private readonly narrowing = new Set<Family>();
  private readonly inputs: ReadonlySet<ClassFile>;
  readonly jdk = lazy(() => new JdkMethods());

  constructor(
    files: readonly ClassFile[],
    private readonly hierarchy: CompiledHierarchy,
    private readonly renaming: Renaming,
  ) {
    this.inputs = new Set(files);
    this.families = familiesOf(renaming.hasMembers() ? files : [], hierarchy);
    if (this.families.size === 0) return;
    const pairs = files.flatMap((file) => this.bridgesIn(file));
    for (const file of files) this.nameAccessors(file);
    for (const [bridges] of pairs) this.keepLibraryName(bridges);
    this.spreadNames(pairs);
  }

  ofField(owner: ClassFile, field: FieldInfo): Naming {
    const entry = this.renaming.member(owner.name, field.name, field.descriptor);
    if (entry) return namingOf(entry);
    const accessor = this.hierarchy.accessorOf(owner, field);
    const naming = accessor && this.ofMethod(owner, accessor);
    const isTaken = (other: FieldInfo): boolean =>
      (this.renaming.member(owner.name, other.name, other.descriptor)?.to ?? other.name) === naming?.name;
    return naming?.rank === RANK.mapped && !owner.fields.some(isTaken) ? naming : { name: field.name, rank: RANK.none };
  }

  ofMethod(owner: ClassFile, method: MethodInfo): Naming {
    if (method.name.startsWith('<') || !this.renaming.hasMembers()) return { name: method.name, rank: RANK.none };
    const family = this.inputs.has(owner) ? this.families.get(method) : undefined;
    const own = family && this.renaming.member(owner.name, method.name, method.descriptor);
    // A method's own entry wins. If a family has two names, or would rename a library's method, each entry applies only
    // to its class and that class's subtypes.
    if (own && !own.isProvisional) return namingOf(own);
    const naming = family && this.ofFamily(family);
    if (!naming || (naming.rank === RANK.mapped && this.libraryOf(family)))
      return this.ownOrInheritedName({ owner, method });
    return naming;
  }

  familyOf(method: MethodInfo): Family | undefined {
    return this.families.get(method);
  }

  /**
   * The name of a library class that declares a method of the family. That class is not an input, so its method keeps
   * its name.
   */
  libraryOf(family: Family): string | undefined {
    if (!this.libraries.has(family)) {
      const isForeign = (each: DeclaredMethod): boolean =>
        !this.inputs.has(each.owner) && this.ownOrInheritedName(each).rank === RANK.none;
      const foreign = family.find(isForeign)?.owner.name;
      this.libraries.set(family, foreign ? fromInternalName(foreign) : this.declarerInJdk(family));
    }
    return this.libraries.get(family);
  }

  /** Whether the family overrides a method with a narrower return type: a bridge with the same parameters calls it. */
  narrowsReturnType(family: Family): boolean {
    return this.narrowing.has(family);
  }

  /**
   * The highest-ranked name among the method's own entry and the entries of the supertypes that it could inherit from.
   */
  ownOrInheritedName({ owner, method }: DeclaredMethod): Naming {
    const { name, descriptor } = method;
    const own = this.renaming.member(owner.name, name, descriptor);
    let best = own ? namingOf(own) : { name, rank: RANK.none };
    if (best.rank === RANK.mapped || !canOverride(method)) return best;
    for (const ancestor of this.hierarchy.supertypesOf(owner)) {
      const entry = this.renaming.member(ancestor.name, name, descriptor);
      if (!entry || namingOf(entry).rank <= best.rank) continue;
      const declared = ancestor.file && this.hierarchy.methodIn(ancestor.file, method);
      if (!declared || (canOverride(declared) && isReachable(declared, ancestor.name, owner.name)))
        best = namingOf(entry);
    }
    return best;
  }

  private ofFamily(family: Family): Naming {
    return getOrCompute(this.familyNames, family, () =>
      family.map((each) => this.ownOrInheritedName(each)).reduce((a, b) => (b.rank > a.rank ? b : a)),
    );
  }

  private declarerInJdk(family: Family): string | undefined {
    if (this.narrowing.has(family)) return undefined;
    for (const { owner, method } of family) {
      for (const { name, file } of this.hierarchy.supertypesOf(owner)) {
        const above = file ? undefined : this.jdk().overriddenIn(name, method);
        if (above) return above.className;
      }
    }
    return undefined;
  }

  /** For each bridge in the class: its family, and the family of the method that it calls. */
  private bridgesIn(owner: ClassFile): [Family, Family][] {
    const pairs: [Family, Family][] = [];
    for (const bridge of owner.methods) {
      const target = this.hierarchy.targetOf(owner, bridge)?.method;
      if (!target) continue;
      const from = this.families.get(bridge);
      const to = this.families.get(target);
      if (!from || !to) continue;
      if (parametersIn(bridge) === parametersIn(target)) this.narrowing.add(to);
      // In other languages a bridge may call a method of another name, as Kotlin's `remove` calls `removeAt`.
      if (bridge.name === target.name || !owner.isFromOtherLanguage) pairs.push([from, to]);
    }
    return pairs;
  }

  /**
   * An obfuscator keeps the name of a bridge that overrides a library's method, such as `compareTo`, so mappings do not
   * list it. This ranks such a name, so that the method behind the bridge can take it.
   */
  private keepLibraryName(bridges: Family): void {
    const { name, rank } = this.ofFamily(bridges);
    if (rank !== RANK.none) return;
    const isKept = ({ owner, method }: DeclaredMethod): boolean =>
      this.renaming.keeps(owner.name, name, method.descriptor);
    const isFixed = bridges.every(({ method }) => method.forwardsTo) || bridges.some(isKept) || this.libraryOf(bridges);
    if (isFixed) this.fixed.add(bridges);
    if (isFixed || !looksObfuscated(name)) this.familyNames.set(bridges, { name, rank: RANK.library });
  }

  /** Copies names between bridges and their targets until none changes. It ends because a rank only ever rises. */
  private spreadNames(pairs: readonly [Family, Family][]): void {
    let isChanged = true;
    while (isChanged) {
      isChanged = false;
      for (const [bridge, target] of pairs)
        if (this.copyName(bridge, target) || this.copyName(target, bridge)) isChanged = true;
    }
  }

  /** Gives `to` the name of `from` if that ranks higher, and returns whether it did. */
  private copyName(from: Family, to: Family): boolean {
    const naming = this.ofFamily(from);
    if (naming.rank <= this.ofFamily(to).rank || this.fixed.has(to) || this.libraryOf(to)) return false;
    this.familyNames.set(to, naming);
    return true;
  }

  private nameAccessors(file: ClassFile): void {
    for (const field of file.fields) {
      const accessor = this.hierarchy.accessorOf(file, field);
      const entry = accessor && this.renaming.member(file.name, field.name, field.descriptor);
      const family = accessor && this.families.get(accessor);
      if (!entry || !family || this.ofFamily(family).rank !== RANK.none || this.libraryOf(family)) continue;
      // In an obfuscated record, the method may have the name of the field by chance.
      const isTaken = (other: MethodInfo): boolean =>
        other.descriptor === accessor.descriptor &&
        !hasFlag(other, 'static') &&
        this.ownOrInheritedName({ owner: file, method: other }).name === entry.to;
      if (!file.methods.some(isTaken)) this.familyNames.set(family, namingOf(entry));
    }
  }
}

function namingOf({ to, isProvisional, location }: MemberEntry): Naming {
  return { name: to, rank: isProvisional ? RANK.id : RANK.mapped, location };
}

function parametersIn({ descriptor }: MethodInfo): string {
  return descriptor.slice(0, descriptor.indexOf(')'));
}

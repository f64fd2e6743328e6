import type { ClassFile, FieldInfo, MethodInfo } from '../formats/class-file/model.js';
import { canOverride, hasFlag, isReachable } from '../formats/class-file/model.js';
import { fromInternalName } from '../java/descriptors.js';
import { looksObfuscated } from '../java/names.js';
import type { Location } from '../model/location.js';
import { type Family, familiesOf } from './families.js';
import type { CompiledHierarchy, DeclaredMethod } from './hierarchy.js';
import { JdkMethods } from './jdk-methods.js';
import type { MemberEntry, Renaming } from './renaming.js';

/** A member's new name, how good that is, and the entry that it comes from. */
export interface Naming {
  name: string;
  rank: number;
  location?: Location;
}

/** A name that mappings give beats one that a library's method has, which beats an id, which beats what the jar says. */
export const RANK = { mapped: 3, library: 2, id: 1, none: 0 } as const;

/**
 * Renames fields and methods. Mappings may name a method in any one place, and its whole family follows. So does an
 * override with narrower types, which only the code of a bridge ties to it, and the accessor of a record's field.
 */
export class MemberNames {
  private readonly families: ReadonlyMap<MethodInfo, Family>;
  private readonly shared = new Map<Family, Naming>();
  /** Families that lend their name through a bridge, and take none. */
  private readonly settled = new Set<Family>();
  private readonly libraries = new Map<Family, string | undefined>();
  private readonly narrowing = new Set<Family>();
  private readonly inputs: ReadonlySet<ClassFile>;
  private jdkMethods?: JdkMethods;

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
    for (const [bridge] of pairs) this.settle(bridge);
    // Each round carries a name one step further, and a name only ever gives way to a better one.
    while (pairs.filter(([a, b]) => this.lend(a, b) || this.lend(b, a)).length > 0);
  }

  get jdk(): JdkMethods {
    this.jdkMethods ??= new JdkMethods();
    return this.jdkMethods;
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
    // Where a family has two names, or renames what a library declares, each entry holds for what lies below it.
    if (own && !own.isProvisional) return namingOf(own);
    const naming = family && this.ofFamily(family);
    if (!naming || (naming.rank === RANK.mapped && this.libraryOf(family))) return this.fromAbove({ owner, method });
    return naming;
  }

  familyOf(method: MethodInfo): Family | undefined {
    return this.families.get(method);
  }

  /** A class that declares a method of the family, and keeps its name, being no input. */
  libraryOf(family: Family): string | undefined {
    if (!this.libraries.has(family)) {
      const isForeign = (each: DeclaredMethod): boolean =>
        !this.inputs.has(each.owner) && this.fromAbove(each).rank === RANK.none;
      const foreign = family.find(isForeign)?.owner.name;
      this.libraries.set(family, foreign ? fromInternalName(foreign) : this.declarerInJdk(family));
    }
    return this.libraries.get(family);
  }

  /** Whether a bridge with the same parameters leads to it, so that only its return type sets it apart. */
  narrowsReturnType(family: Family): boolean {
    return this.narrowing.has(family);
  }

  /** The best entry of the method itself, or of a supertype from which it could have it. */
  fromAbove({ owner, method }: DeclaredMethod): Naming {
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
    let naming = this.shared.get(family);
    if (!naming) {
      naming = family.map((each) => this.fromAbove(each)).reduce((a, b) => (b.rank > a.rank ? b : a));
      this.shared.set(family, naming);
    }
    return naming;
  }

  private declarerInJdk(family: Family): string | undefined {
    if (this.narrowing.has(family)) return undefined;
    for (const { owner, method } of family) {
      for (const { name, file } of this.hierarchy.supertypesOf(owner)) {
        const above = file ? undefined : this.jdk.overriddenIn(name, method);
        if (above) return above.className;
      }
    }
    return undefined;
  }

  /** The family of each bridge, and that of its method. */
  private bridgesIn(owner: ClassFile): [Family, Family][] {
    const pairs: [Family, Family][] = [];
    for (const bridge of owner.methods) {
      const target = this.hierarchy.targetOf(owner, bridge)?.method;
      const [from, to] = target ? [this.families.get(bridge), this.families.get(target)] : [];
      if (!target || !from || !to) continue;
      if (parametersIn(bridge) === parametersIn(target)) this.narrowing.add(to);
      // Kotlin's `remove` leads to `removeAt`.
      if (bridge.name === target.name || !owner.isFromOtherLanguage) pairs.push([from, to]);
    }
    return pairs;
  }

  /** An obfuscator keeps the name of what overrides a library's method, such as `compareTo`, and mappings pass it over. */
  private settle(bridges: Family): void {
    const { name, rank } = this.ofFamily(bridges);
    if (rank !== RANK.none) return;
    const isKept = ({ owner, method }: DeclaredMethod): boolean =>
      this.renaming.keeps(owner.name, name, method.descriptor);
    const isSettled =
      bridges.every(({ method }) => method.forwardsTo) || bridges.some(isKept) || this.libraryOf(bridges);
    if (isSettled) this.settled.add(bridges);
    if (isSettled || !looksObfuscated(name)) this.shared.set(bridges, { name, rank: RANK.library });
  }

  /** Says whether the name was better, and has been taken. */
  private lend(from: Family, to: Family): boolean {
    const naming = this.ofFamily(from);
    if (naming.rank <= this.ofFamily(to).rank || this.settled.has(to) || this.libraryOf(to)) return false;
    this.shared.set(to, naming);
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
        this.fromAbove({ owner: file, method: other }).name === entry.to;
      if (!file.methods.some(isTaken)) this.shared.set(family, namingOf(entry));
    }
  }
}

function namingOf({ to, isProvisional, location }: MemberEntry): Naming {
  return { name: to, rank: isProvisional ? RANK.id : RANK.mapped, location };
}

function parametersIn({ descriptor }: MethodInfo): string {
  return descriptor.slice(0, descriptor.indexOf(')'));
}

import { supertypesOfFile } from '../../formats/class-file/classpath.js';
import type { ClassFile, FindClass, MethodInfo } from '../../formats/class-file/model.js';
import { canOverride, hasFlag, isReachable } from '../../formats/class-file/model.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { looksObfuscated } from '../../java/names.js';
import type { Supertype } from '../../java/supertypes.js';
import type { Renaming } from '../renaming.js';

/** A method's name on the pages, and how good that is. */
interface Naming {
  name: string;
  rank: number;
}

/** A name that mappings give beats one that a library's method has, which beats an id, which beats what the jar says. */
const RANK = { mapped: 3, library: 2, id: 1, none: 0 } as const;

interface Declared {
  owner: ClassFile;
  method: MethodInfo;
}

/**
 * Renames methods. Mappings may name one only where it is first declared. Every override shares that name, also one with
 * narrower types, which only the code of a bridge ties to it.
 */
export class MethodNames {
  private readonly supertypes = new Map<ClassFile, Supertype<ClassFile>[]>();
  private readonly overridable = new Map<ClassFile, Map<string, MethodInfo>>();
  /** What the methods have taken from those that must have the same name. */
  private readonly shared = new Map<MethodInfo, Naming>();
  private readonly inputs: ReadonlySet<ClassFile>;

  constructor(
    files: readonly ClassFile[],
    private readonly find: FindClass,
    private readonly renaming: Renaming,
  ) {
    this.inputs = new Set(files);
    if (!renaming.hasMembers()) return;
    const families = files.flatMap((file) => [...this.bridged(file), ...this.implementedByInheritance(file)]);
    // Families overlap. Each round carries a name one step further, and a name only ever gives way to a better one.
    while (families.filter((family) => this.share(family)).length > 0);
  }

  nameOf(owner: ClassFile, method: MethodInfo): string {
    return method.name.startsWith('<') || !this.renaming.hasMembers()
      ? method.name
      : this.naming({ owner, method }).name;
  }

  /** The method behind a bridge, in its own class or above. */
  targetOf(owner: ClassFile, { descriptor, forwardsTo }: MethodInfo): Declared | undefined {
    const arity = (text: string): number | undefined => parseMethodDescriptor(text)?.parameters.length;
    if (!forwardsTo || forwardsTo.descriptor === descriptor || arity(forwardsTo.descriptor) !== arity(descriptor))
      return undefined;
    return this.declarations(owner, forwardsTo.name + forwardsTo.descriptor)[0];
  }

  private naming({ owner, method }: Declared): Naming {
    let best = this.shared.get(method) ?? this.entry(owner.name, method) ?? { name: method.name, rank: RANK.none };
    if (best.rank === RANK.mapped || !canOverride(method)) return best;
    for (const { type, doc } of this.supertypesOf(owner)) {
      const declared = doc && this.overridableIn(doc).get(method.name + method.descriptor);
      const above = (declared && this.shared.get(declared)) ?? this.entry(type.name, method);
      if (!above || above.rank <= best.rank) continue;
      const isHidden = doc?.methods.some((each) => each.name === method.name && each.descriptor === method.descriptor);
      if (declared ? isReachable(declared, type.name, owner.name) : !isHidden) best = above;
    }
    return best;
  }

  private entry(className: string, { name, descriptor }: MethodInfo): Naming | undefined {
    const renamed = this.renaming.member(className, name, descriptor);
    if (renamed === undefined) return undefined;
    return { name: renamed, rank: this.renaming.isProvisional(className, name, descriptor) ? RANK.id : RANK.mapped };
  }

  /** Gives the family's best name to those with a worse one, and says whether there were any. */
  private share(family: readonly Declared[]): boolean {
    const namings = family.map((each) => this.naming(each));
    const best = namings.reduce((a, b) => (b.rank > a.rank ? b : a));
    const worse = family.filter(
      (each, index) => (namings[index]?.rank ?? 0) < best.rank && this.inputs.has(each.owner),
    );
    for (const { method } of worse) this.shared.set(method, best);
    return worse.length > 0;
  }

  /** For each bridge: it, its method, and all that the two override. */
  private bridged(owner: ClassFile): Declared[][] {
    return owner.methods.flatMap((bridge) => {
      const target = this.targetOf(owner, bridge)?.method;
      if (!target) return [];
      const bridges = this.declarations(owner, bridge.name + bridge.descriptor);
      // An obfuscator keeps the name of what overrides a library's method, such as `compareTo`, and mappings pass it over.
      const isLibrarys =
        !looksObfuscated(bridge.name) ||
        bridges.every((each) => each.method.forwardsTo || !this.inputs.has(each.owner));
      if (isLibrarys && this.naming({ owner, method: bridge }).rank === RANK.none)
        this.shared.set(bridge, { name: bridge.name, rank: RANK.library });
      return [[...bridges, ...this.declarations(owner, target.name + target.descriptor)]];
    });
  }

  /** A class can implement an interface with a method that it inherits from a class that knows nothing of it. */
  private implementedByInheritance(file: ClassFile): Declared[][] {
    if (file.interfaces.length === 0) return [];
    const supertypes = this.supertypesOf(file).flatMap(({ doc }) => doc ?? []);
    const superclasses = supertypes.filter((each) => !hasFlag(each, 'interface'));
    return supertypes
      .filter((each) => superclasses.length > 0 && hasFlag(each, 'interface'))
      .flatMap((implemented) => [...this.overridableIn(implemented).keys()])
      .filter((key) => superclasses.some((each) => this.overridableIn(each).has(key)))
      .map((key) => this.declarations(file, key))
      .filter((family) => family.length > 1);
  }

  /** The method with this name and descriptor in the class, and in each supertype from which it could inherit it. */
  private declarations(file: ClassFile, key: string): Declared[] {
    return [file, ...this.supertypesOf(file).flatMap(({ doc }) => doc ?? [])].flatMap((owner) => {
      const method = this.overridableIn(owner).get(key);
      return method && isReachable(method, owner.name, file.name) ? { owner, method } : [];
    });
  }

  private overridableIn(file: ClassFile): Map<string, MethodInfo> {
    const methods =
      this.overridable.get(file) ??
      new Map(file.methods.filter(canOverride).map((each) => [each.name + each.descriptor, each]));
    this.overridable.set(file, methods);
    return methods;
  }

  private supertypesOf(file: ClassFile): Supertype<ClassFile>[] {
    const supertypes = this.supertypes.get(file) ?? supertypesOfFile(file, this.find);
    this.supertypes.set(file, supertypes);
    return supertypes;
  }
}

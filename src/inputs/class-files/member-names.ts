import { supertypesOfFile } from '../../formats/class-file/classpath.js';
import {
  type ClassFile,
  type FindClass,
  hasFlag,
  isReachable,
  type MethodInfo,
} from '../../formats/class-file/model.js';
import type { Supertype } from '../../java/supertypes.js';
import type { Renaming } from '../renaming.js';

/** Renames methods. Mappings may name one only where it is first declared, and every override shares that name. */
export class MethodNames {
  private readonly supertypes = new Map<ClassFile, Supertype<ClassFile>[]>();
  private readonly overridable = new Map<ClassFile, Map<string, MethodInfo>>();

  constructor(
    files: readonly ClassFile[],
    private readonly find: FindClass,
    private readonly renaming: Renaming,
  ) {
    if (renaming.hasMembers()) for (const file of files) this.nameInheritedImplementations(file);
  }

  nameOf(owner: ClassFile, method: MethodInfo): string {
    const { name, descriptor } = method;
    if (name.startsWith('<') || !this.renaming.hasMembers()) return name;
    const own = this.renaming.member(owner.name, name, descriptor);
    return own ?? (canOverride(method) ? this.nameAbove(owner, method) : undefined) ?? name;
  }

  private nameAbove(owner: ClassFile, { name, descriptor }: MethodInfo): string | undefined {
    for (const { type, doc } of this.supertypesOf(owner)) {
      const renamed = this.renaming.member(type.name, name, descriptor);
      if (renamed === undefined) continue;
      const declared = doc?.methods.find((each) => each.name === name && each.descriptor === descriptor);
      if (!declared || (canOverride(declared) && isReachable(declared, type.name, owner.name))) return renamed;
    }
    return undefined;
  }

  /** A class can implement an interface with a method that it inherits from a class that knows nothing of it. */
  private nameInheritedImplementations(file: ClassFile): void {
    if (file.interfaces.length === 0) return;
    const supertypes = this.supertypesOf(file).flatMap(({ doc }) => doc ?? []);
    const superclasses = supertypes.filter((each) => !hasFlag(each, 'interface'));
    if (superclasses.length === 0) return;
    for (const implemented of supertypes.filter((each) => hasFlag(each, 'interface'))) {
      for (const [key, method] of this.overridableIn(implemented)) {
        const holder = superclasses.find((each) => this.overridableIn(each).has(key));
        if (!holder) continue;
        const renamed = [holder, implemented]
          .map((each) => this.nameOf(each, method))
          .find((name) => name !== method.name);
        if (renamed === undefined) continue;
        for (const { name } of [holder, implemented])
          this.renaming.addMember(name, method.name, method.descriptor, renamed);
      }
    }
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

function canOverride(method: MethodInfo): boolean {
  return !hasFlag(method, 'private') && !hasFlag(method, 'static') && !method.name.startsWith('<');
}

import {
  type ClassFile,
  type FindClass,
  hasFlag,
  isReachable,
  type MethodInfo,
} from '../../formats/class-file/model.js';
import type { Renaming } from '../renaming.js';

/** Renames methods. Mappings may name one only where it is first declared, and every override shares that name. */
export class MethodNames {
  private readonly ancestors = new Map<string, string[]>();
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
    for (const ancestor of this.ancestorsOf(owner)) {
      const renamed = this.renaming.member(ancestor, name, descriptor);
      if (renamed === undefined) continue;
      const declared = this.find(ancestor)?.methods.find(
        (each) => each.name === name && each.descriptor === descriptor,
      );
      if (!declared || (canOverride(declared) && isReachable(declared, ancestor, owner.name))) return renamed;
    }
    return undefined;
  }

  /** A class can implement an interface with a method that it inherits from a class that knows nothing of it. */
  private nameInheritedImplementations(file: ClassFile): void {
    if (file.interfaces.length === 0) return;
    const ancestors = this.ancestorsOf(file).flatMap((name) => this.find(name) ?? []);
    const superclasses = ancestors.filter((each) => !hasFlag(each, 'interface'));
    for (const contract of superclasses.length > 0 ? ancestors.filter((each) => hasFlag(each, 'interface')) : []) {
      for (const [key, method] of this.overridableIn(contract)) {
        const holder = superclasses.find((each) => this.overridableIn(each).has(key));
        if (!holder) continue;
        const renamed = [holder, contract]
          .map((each) => this.nameOf(each, method))
          .find((name) => name !== method.name);
        if (renamed === undefined) continue;
        for (const { name } of [holder, contract])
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

  private ancestorsOf(file: ClassFile): string[] {
    let names = this.ancestors.get(file.name);
    if (!names) {
      const found = new Set([file.name]);
      for (const name of found) {
        const { superName, interfaces = [] } = this.find(name) ?? {};
        for (const parent of superName === undefined ? interfaces : [superName, ...interfaces]) found.add(parent);
      }
      names = [...found].slice(1);
      this.ancestors.set(file.name, names);
    }
    return names;
  }
}

function canOverride(method: MethodInfo): boolean {
  return !hasFlag(method, 'private') && !hasFlag(method, 'static') && !method.name.startsWith('<');
}

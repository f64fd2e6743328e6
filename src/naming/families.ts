import { type ClassFile, canOverride, hasFlag, type MethodInfo } from '../formats/class-file/model.js';
import type { CompiledHierarchy, DeclaredMethod } from './hierarchy.js';

/** Methods of one name and descriptor that the JVM takes for one, directly or through others. They must share a name. */
export type Family = DeclaredMethod[];

/** The family of each method that the classes can override, or inherit from those above them. */
export function familiesOf(files: readonly ClassFile[], hierarchy: CompiledHierarchy): Map<MethodInfo, Family> {
  const families = new Map<MethodInfo, Family>();
  const familyOf = (declared: DeclaredMethod): Family => {
    const family = families.get(declared.method) ?? [declared];
    families.set(declared.method, family);
    return family;
  };
  const join = (a: Family, b: Family): Family => {
    if (a === b) return a;
    const [larger, smaller] = a.length >= b.length ? [a, b] : [b, a];
    for (const declared of smaller) {
      larger.push(declared);
      families.set(declared.method, larger);
    }
    return larger;
  };
  for (const file of files) {
    for (const method of [...file.methods, ...inheritedFromInterfaces(file, hierarchy).map((each) => each.method)]) {
      if (!canOverride(method)) continue;
      let family: Family | undefined;
      for (const declared of hierarchy.declarations(file, method))
        family = family ? join(family, familyOf(declared)) : familyOf(declared);
    }
  }
  return families;
}

/** Such a method may meet another in this class, as where a superclass that knows nothing of the interface implements it. */
export function inheritedFromInterfaces(file: ClassFile, hierarchy: CompiledHierarchy): DeclaredMethod[] {
  const parents = file.interfaces.length + Number(!hasFlag(file, 'interface') && file.superName !== 'java/lang/Object');
  if (parents < 2) return [];
  return hierarchy
    .supertypesOf(file)
    .flatMap(({ file: owner, isInterface }) =>
      isInterface && owner ? owner.methods.map((method) => ({ owner, method })) : [],
    );
}

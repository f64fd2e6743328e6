import { type ClassFile, canOverride, hasFlag, type MethodInfo } from '../formats/class-file/model.js';
import { getOrCompute } from '../util/maps.js';
import type { CompiledHierarchy, DeclaredMethod } from './hierarchy.js';

/**
 * Methods with one name and descriptor that override each other, directly or through others. They must keep sharing a
 * name.
 */
export type Family = DeclaredMethod[];

/** The family of each overridable method that these classes declare or inherit. */
export function familiesOf(files: readonly ClassFile[], hierarchy: CompiledHierarchy): Map<MethodInfo, Family> {
  const families = new Map<MethodInfo, Family>();
  const familyOf = (declared: DeclaredMethod): Family => getOrCompute(families, declared.method, () => [declared]);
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

/**
 * The interface methods of a class with several direct supertypes. The class may link such a method to an otherwise
 * unrelated one, as when a superclass that does not implement the interface supplies the implementation.
 */
export function inheritedFromInterfaces(file: ClassFile, hierarchy: CompiledHierarchy): DeclaredMethod[] {
  const parents = file.interfaces.length + Number(!hasFlag(file, 'interface') && file.superName !== 'java/lang/Object');
  if (parents < 2) return [];
  return hierarchy
    .supertypesOf(file)
    .flatMap(({ file: owner, isInterface }) =>
      isInterface && owner ? owner.methods.map((method) => ({ owner, method })) : [],
    );
}

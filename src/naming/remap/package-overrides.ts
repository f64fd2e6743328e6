import { type ClassFile, canOverride, hasFlag, type MethodInfo } from '../../formats/class-file/model.js';
import type { DeclaredMethod } from '../hierarchy.js';
import type { NamedMembers } from './named-members.js';

/** Two instance methods that get one name and descriptor, in a class and in a supertype. */
export interface MethodPair {
  below: DeclaredMethod;
  above: DeclaredMethod;
  /** The methods of that name in the classes between the two, from the top down. */
  between: DeclaredMethod[];
}

/** The packages and the access that hold before a remap, or after it. */
export interface Arrangement {
  folderOf(file: ClassFile): string;
  isWidened(declared: DeclaredMethod): boolean;
}

export function isOpen(method: MethodInfo): boolean {
  return hasFlag(method, 'public') || hasFlag(method, 'protected');
}

/** The pairs with a method of this class below, for which packages or access may decide whether it overrides. */
export function pairsIn(file: ClassFile, named: NamedMembers): MethodPair[] {
  const ancestors = named.compiled.hierarchy.supertypesOf(file).flatMap((each) => each.file ?? []);
  const isVirtual = (method: MethodInfo): boolean => !hasFlag(method, 'static') && !method.name.startsWith('<');
  return named.of(file).all.flatMap(({ member: method, name }) => {
    if (!('exceptions' in method) || !isVirtual(method)) return [];
    const namesakes: DeclaredMethod[] = [];
    for (const owner of ancestors) {
      for (const { member } of named.of(owner).byNewName.get(name) ?? [])
        if (member.descriptor === method.descriptor && 'exceptions' in member && isVirtual(member))
          namesakes.push({ owner, method: member });
    }
    return namesakes.flatMap((above, index) => {
      if (hasFlag(above.method, 'public') && canOverride(method)) return [];
      const between = hasFlag(above.owner, 'interface') ? [] : namesakes.slice(0, index).reverse();
      return { below: { owner: file, method }, above, between };
    });
  });
}

/**
 * The JVM's rule: a package-private method is overridden from its own package, and by whatever overrides one of its
 * overrides.
 */
export function overrides({ below, above, between }: MethodPair, arrangement: Arrangement): boolean {
  const isPrivate = (each: DeclaredMethod): boolean => hasFlag(each.method, 'private') && !arrangement.isWidened(each);
  if (isPrivate(above)) return false;
  const reached = [above];
  for (const next of [...between, below].filter((each) => !isPrivate(each))) {
    const isSeen = (each: DeclaredMethod): boolean =>
      isOpen(each.method) ||
      arrangement.isWidened(each) ||
      arrangement.folderOf(each.owner) === arrangement.folderOf(next.owner);
    if (reached.some(isSeen)) reached.push(next);
  }
  return reached.includes(below);
}

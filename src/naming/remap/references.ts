import type { MemberReference } from '../../formats/class-file/cursor.js';
import { type ClassFile, canOverride } from '../../formats/class-file/model.js';
import { MAX_SUPERTYPES } from '../../java/supertypes.js';
import type { CompiledAncestor } from '../hierarchy.js';
import { type Naming, RANK } from '../member-names.js';
import type { RenamedClasses } from '../renamed-classes.js';
import type { NamedMember, NamedMembers } from './named-members.js';

export interface Resolved {
  naming: Naming;
  /** Undefined if the class file that declares the member is not available. */
  declared?: NamedMember;
  /** The classes that the JVM searches before it reaches the declaring class. */
  passed: readonly ClassFile[];
}

/**
 * Finds the member that a reference means, as the JVM does. Where a class file is missing, the mappings are searched
 * instead.
 */
export function resolveReference(reference: MemberReference, named: NamedMembers): Resolved {
  const { compiled } = named;
  const start = compiled.find(reference.owner);
  const own = start && named.declaredIn(start, reference);
  if (own) return { naming: own, declared: own, passed: [] };

  const { name, descriptor } = reference;
  const listedIn = (owner: string): Naming | undefined => {
    const entry = name.startsWith('<') ? undefined : compiled.renaming.member(owner, name, descriptor);
    return entry && { name: entry.to, rank: RANK.mapped, location: entry.location };
  };
  const passed = start ? [start] : [];
  const above =
    start && (descriptor.startsWith('(') ? compiled.hierarchy.supertypesOf(start) : inFieldOrder(start, compiled));
  let listed = listedIn(reference.owner);
  for (const { name: className, file, isInterface } of above ?? []) {
    const declared = file && named.declaredIn(file, reference);
    // No class inherits the static or private methods of an interface.
    if (declared && !(isInterface && 'exceptions' in declared.member && !canOverride(declared.member)))
      return { naming: declared, declared, passed };
    if (!declared) listed ??= listedIn(className);
    if (file) passed.push(file);
    else if (listed) break;
  }
  return { naming: listed ?? { name, rank: RANK.none }, passed };
}

/**
 * The supertypes in the order in which the JVM searches them for a field: each class's interfaces before its
 * superclass.
 */
function inFieldOrder(start: ClassFile, compiled: RenamedClasses): CompiledAncestor[] {
  const found = new Map<string, CompiledAncestor>();
  const addParents = ({ interfaces, superName }: ClassFile): void => {
    for (const name of superName === undefined ? interfaces : [...interfaces, superName]) {
      if (found.has(name) || found.size >= MAX_SUPERTYPES) continue;
      const file = compiled.find(name);
      found.set(name, { name, file, isInterface: name !== superName });
      if (file) addParents(file);
    }
  };
  addParents(start);
  return [...found.values()];
}

import type { MemberReference } from '../../../formats/class-file/cursor.js';
import { type ClassFile, canOverride, type FieldInfo, type MethodInfo } from '../../../formats/class-file/model.js';
import { MAX_SUPERTYPES } from '../../../java/supertypes.js';
import type { CompiledAncestor } from '../hierarchy.js';
import { type Naming, RANK } from '../member-names.js';
import type { RenamedClasses } from '../renamed-classes.js';

export type CompiledMember = FieldInfo | MethodInfo;

export interface Resolved {
  naming: Naming;
  /** Missing where the class that declares it is not at hand. */
  declared?: { owner: ClassFile; member: CompiledMember };
  /** The classes in which the JVM looks for it before it comes to that one. */
  passed: ClassFile[];
}

/** The JVM calls these by their names. */
export function mustKeepName(owner: ClassFile, { name, descriptor }: CompiledMember): boolean {
  return (
    name === '$deserializeLambda$' ||
    (name === 'values' && descriptor === `()[L${owner.name};` && owner.superName === 'java/lang/Enum')
  );
}

export function namingOfMember(owner: ClassFile, member: CompiledMember, { members }: RenamedClasses): Naming {
  if (mustKeepName(owner, member)) return { name: member.name, rank: RANK.none };
  return 'exceptions' in member ? members.ofMethod(owner, member) : members.ofField(owner, member);
}

/** Finds what a reference means, as the JVM does. Mappings stand in for the classes that are not at hand. */
export function resolveReference(reference: MemberReference, compiled: RenamedClasses): Resolved {
  const { name, descriptor } = reference;
  const { hierarchy, renaming } = compiled;
  const isMethod = descriptor.startsWith('(');
  const passed: ClassFile[] = [];
  let listed: Naming | undefined;
  const start = { name: reference.owner, file: compiled.find(reference.owner), isInterface: false };
  const lookIn = (ancestor: CompiledAncestor): Resolved | undefined => {
    const { file, isInterface } = ancestor;
    const member = file && (isMethod ? hierarchy.methodIn(file, reference) : hierarchy.fieldIn(file, reference));
    // No class inherits the static or private methods of an interface.
    if (file && member && !(isInterface && 'exceptions' in member && !canOverride(member)))
      return { naming: namingOfMember(file, member, compiled), declared: { owner: file, member }, passed };
    const entry = name.startsWith('<') || member ? undefined : renaming.member(ancestor.name, name, descriptor);
    if (entry) listed ??= { name: entry.to, rank: RANK.mapped, location: entry.location };
    if (file) passed.push(file);
    return listed && !file ? { naming: listed, passed } : undefined;
  };
  let found = lookIn(start);
  if (!found && start.file)
    for (const ancestor of isMethod ? hierarchy.supertypesOf(start.file) : inFieldOrder(start.file, compiled))
      found ??= lookIn(ancestor);
  return found ?? { naming: listed ?? { name, rank: RANK.none }, passed };
}

/** For a field, the interfaces of each class come before its superclass. */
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

import type { Reporter } from '../diagnostics/reporter.js';
import type { AccessWidener, WidenerEntry } from '../formats/access/widener-lines.js';
import type { MemberReference } from '../formats/class-file/cursor.js';
import type { FindClass } from '../formats/class-file/model.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import { renameSignature } from '../java/signatures.js';
import { RANK } from './member-names.js';
import { NamedMembers } from './remap/named-members.js';
import { resolveReference } from './remap/references.js';
import { RenamedClasses } from './renamed-classes.js';
import type { Renaming } from './renaming.js';

/** The new name of a member, or undefined if neither the mappings nor a class file know the member. */
function newNameOf(reference: MemberReference, named: NamedMembers): string | undefined {
  const { naming, declared } = resolveReference(reference, named);
  return declared || naming.rank !== RANK.none ? naming.name : undefined;
}

/**
 * The entries of an access widener in their new names. The classpath tells which class declares an inherited member.
 */
export function renameWidener(
  widener: AccessWidener,
  renaming: Renaming,
  classpath: FindClass,
  reporter: Reporter,
): WidenerEntry[] {
  const files = new Set(widener.entries.flatMap(({ className }) => classpath(className) ?? []));
  const named = new NamedMembers(new RenamedClasses([...files], classpath, renaming));
  const renameClass = (name: string): string => renaming.className(name);
  return widener.entries.map((entry) => {
    const { className, name, descriptor, interface: injected, location } = entry;
    const renamed = { ...entry, className: renameClass(className) };
    if (injected !== undefined) renamed.interface = renameSignature(`L${injected};`, renameClass).slice(1, -1);
    if (name === undefined || descriptor === undefined) return renamed;
    const newName = name === CONSTRUCTOR_NAME ? name : newNameOf({ owner: className, name, descriptor }, named);
    if (newName === undefined && renaming.locationOfClass(className)) {
      const message = `The mappings do not list ${name} in ${className}, so it keeps its name.`;
      const hint = 'An override is listed where it is first declared. With the jar, it is found there.';
      reporter.warn({ code: 'kept-name', at: location, message, hint });
    }
    return { ...renamed, name: newName ?? name, descriptor: renaming.descriptor(descriptor) };
  });
}

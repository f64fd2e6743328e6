import type { Reporter } from '../diagnostics/reporter.js';
import type { AccessWidener, WidenerEntry } from '../formats/access/widener-lines.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import { renameSignature } from '../java/signatures.js';
import type { Renaming } from './renaming.js';

/** The new name of a member, or nothing where neither the mappings nor a class file know it. */
export type MemberNamer = (owner: string, name: string, descriptor: string) => string | undefined;

export function renameWidener(
  widener: AccessWidener,
  renaming: Renaming,
  nameOf: MemberNamer,
  reporter: Reporter,
): WidenerEntry[] {
  const renameClass = (name: string): string => renaming.className(name);
  return widener.entries.map((entry) => {
    const { className, name, descriptor, interface: injected, location } = entry;
    const renamed = { ...entry, className: renameClass(className) };
    if (injected !== undefined) renamed.interface = renameSignature(`L${injected};`, renameClass).slice(1, -1);
    if (name === undefined || descriptor === undefined) return renamed;
    const newName = name === CONSTRUCTOR_NAME ? name : nameOf(className, name, descriptor);
    if (newName === undefined && renaming.locationOfClass(className)) {
      const message = `The mappings do not list ${name} in ${className}, so it keeps its name.`;
      const hint = 'An override is listed where it is first declared. With the jar, it is found there.';
      reporter.warn({ code: 'kept-name', at: location, message, hint });
    }
    return { ...renamed, name: newName ?? name, descriptor: renaming.descriptor(descriptor) };
  });
}

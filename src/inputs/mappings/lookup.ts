import type { Mappings } from '../../formats/mappings/model.js';
import { reorderNamespaces } from '../../formats/mappings/namespaces.js';
import { toInternalName } from '../../java/descriptors.js';
import { addRenames } from '../../naming/namespaces.js';
import { Renaming } from '../../naming/renaming.js';

/** Translates JVM names and descriptors from one namespace to another. What is not mapped keeps its name. */
export interface NameLookup {
  className(name: string): string;
  /** `owner` is the class under which the mappings list the field. */
  fieldName(owner: string, name: string, descriptor?: string): string;
  methodName(owner: string, name: string, descriptor: string): string;
  descriptor(text: string): string;
}

export function renamingBetween(mappings: Mappings, from: string, to: string): Renaming {
  return addRenames(new Renaming(), { mappings: reorderNamespaces(mappings, [to, from]), index: 1 }, 'all');
}

export function namesBetween(mappings: Mappings, from: string, to: string): NameLookup {
  const renaming = renamingBetween(mappings, from, to);
  const memberName = (owner: string, name: string, descriptor?: string): string =>
    renaming.member(toInternalName(owner), name, descriptor)?.to ?? name;
  return {
    className: (name) => renaming.className(toInternalName(name)),
    fieldName: memberName,
    methodName: memberName,
    descriptor: (text) => renaming.descriptor(text),
  };
}

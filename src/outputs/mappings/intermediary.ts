import type { ClassMapping, FieldMapping, Mappings, MethodMapping } from '../../formats/mappings/model.js';
import { classRenamer, mapMembers, nameIn } from '../../formats/mappings/names.js';
import { pickColumns } from '../../formats/mappings/namespaces.js';
import { renameDescriptor, toInternalName } from '../../java/descriptors.js';
import type { Api, ClassDoc, MethodDoc } from '../../model/api.js';
import { memberKey, methodsOf, refKey } from '../../model/members.js';
import { descriptorOfMethod } from '../../model/parameters.js';

// Intermediary is Fabric's namespace of stable ids, such as `class_1937` and `method_8501`.

const CLASS_ID = /^net\/minecraft\/class_\d+/;

/**
 * The column of Intermediary's ids, if any. Enigma's files do not label their namespaces, so it is also recognised by
 * its class names.
 */
export function intermediaryColumn({ namespaces, classes }: Mappings): number | undefined {
  if (namespaces.includes('intermediary')) return namespaces.indexOf('intermediary');
  const countIds = (column: number): number => classes.filter(({ names }) => CLASS_ID.test(names[column] ?? '')).length;
  return [...namespaces.keys()].find((column) => countIds(column) * 2 > classes.length);
}

/**
 * Translates `docs` from the names of the pages into the Intermediary ids in `merged`. An element without an id, such
 * as a constructor or `toString`, keeps its name.
 */
export function inIntermediary(docs: Mappings, merged: readonly Mappings[], api: Api): Mappings {
  const table = merged.flatMap((mappings) => {
    const column = intermediaryColumn(mappings);
    return column === undefined ? [] : pickColumns(mappings, [0, column]).classes;
  });
  const renameClass = classRenamer({ ...docs, classes: table }, 1);
  const ids = new Map<string, string>();
  for (const owner of table)
    for (const member of [...owner.fields, ...owner.methods]) ids.set(keyOf(member, owner), nameIn(member, 1));
  addIdsOfOverrides(ids, api);

  const renamed = <T extends FieldMapping | MethodMapping>(member: T, owner: ClassMapping): T => ({
    ...member,
    names: [ids.get(keyOf(member, owner)) ?? nameIn(member, 0)],
    descriptor: member.descriptor && renameDescriptor(member.descriptor, renameClass),
  });
  const { classes } = mapMembers(docs, renamed, renamed);
  return { ...docs, classes: classes.map((owner) => ({ ...owner, names: [renameClass(nameIn(owner, 0))] })) };
}

/** `a/Box.size` or `a/Box.put(I)V` */
function keyOf(member: FieldMapping | MethodMapping, owner: ClassMapping): string {
  return `${nameIn(owner, 0)}.${nameIn(member, 0)}${'parameters' in member ? member.descriptor : ''}`;
}

/** Intermediary lists a method only where it is first declared. Its overrides have the same id. */
function addIdsOfOverrides(ids: Map<string, string>, api: Api): void {
  const idOf = (owner: ClassDoc, method: MethodDoc): string | undefined => {
    const key = `${toInternalName(owner.name)}.${method.name}${descriptorOfMethod(method, owner)}`;
    if (ids.has(key)) return ids.get(key);
    for (const { member } of method.overrides) {
      const above = api.classes.get(member.className);
      const overridden = above && methodsOf(above).find((each) => memberKey(each) === refKey(member));
      const id = above && overridden && idOf(above, overridden);
      if (id === undefined) continue;
      ids.set(key, id);
      return id;
    }
    return undefined;
  };
  for (const owner of api.classes.values()) for (const method of methodsOf(owner)) idOf(owner, method);
}

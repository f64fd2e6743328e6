import type { Mappings } from '../formats/mappings/model.js';
import type { UnpickDefinitions, UnpickEntry, UnpickUse } from '../formats/unpick/index.js';
import { fromInternalName, toInternalName } from '../java/descriptors.js';
import { getOrCompute } from '../util/maps.js';
import { addRenames, best, columnsOf, labelOf, type NameSet, namesInColumn, overlap } from './namespaces.js';
import { Renaming } from './renaming.js';

/**
 * Translates unpick definitions into the names of the pages, from the namespace that has most of their names. `stated`
 * is the namespace that the unpick file declares. It only breaks a tie, because two mapping files may use one label for
 * different names.
 */
export function inPageNames(
  definitions: UnpickDefinitions,
  stated: string | undefined,
  aligned: readonly Mappings[],
): UnpickDefinitions {
  const names = namesIn(definitions);
  const columns = aligned.filter(({ namespaces }) => namespaces.length > 1).flatMap(columnsOf);
  const column = best(
    columns,
    (each) => overlap(namesInColumn(each), names).names + (labelOf(each) === stated ? 0.5 : 0),
  );
  if (!column || column.index === 0) return definitions;

  const renaming = addRenames(new Renaming(), column, 'changed');
  const className = (name: string): string => fromInternalName(renaming.className(toInternalName(name)));
  const memberName = (owner: string, name: string, descriptor?: string): string =>
    renaming.member(toInternalName(owner), name, descriptor)?.to ?? name;
  const entry = (each: UnpickEntry): UnpickEntry =>
    'owner' in each ? { ...each, owner: className(each.owner), field: memberName(each.owner, each.field) } : each;
  const use = (each: UnpickUse): UnpickUse => ({
    ...each,
    className: className(each.className),
    member: each.member && memberName(each.className, each.member, each.descriptor),
    descriptor: each.descriptor && renaming.descriptor(each.descriptor),
  });
  return {
    groups: definitions.groups.map((group) => ({ ...group, entries: group.entries.map(entry) })),
    uses: definitions.uses.map(use),
  };
}

function namesIn({ groups, uses }: UnpickDefinitions): NameSet {
  const names = new Map<string, Set<string>>();
  const membersOf = (owner: string): Set<string> => getOrCompute(names, toInternalName(owner), () => new Set());
  for (const { className, member } of uses) if (member) membersOf(className).add(member);
  for (const entry of groups.flatMap(({ entries }) => entries))
    if ('owner' in entry) membersOf(entry.owner).add(entry.field);
  return names;
}

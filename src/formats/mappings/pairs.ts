import type { ClassMapping, Mappings } from './model.js';
import { classRenamer, nameIn, withRenamedDescriptors } from './names.js';
import { pickColumns } from './namespaces.js';

// Spigot keeps its mappings in two files, one for classes and one for members. The members' file refers to classes by
// their new names.

/** If `members` renames only members, finds the mappings among `others` that rename its classes. */
export function classFileOf(members: Mappings, others: readonly Mappings[]): Mappings | undefined {
  if (members.namespaces.length !== 2 || members.classes.some(isRenamed) || !hasMembers(members)) return undefined;
  const owners = new Set(members.classes.map(({ names }) => names[0]));
  return others.find((other) => {
    if (other.namespaces.length !== 2 || hasMembers(other)) return false;
    const ownersIn = (column: number): number =>
      other.classes.filter((each) => isRenamed(each) && owners.has(each.names[column])).length;
    return ownersIn(1) > ownersIn(0);
  });
}

/**
 * Rewrites the owners and descriptors of `members` to the old class names, which is how ordinary mappings have them.
 */
export function inNamesOf(classes: Mappings, members: Mappings): Mappings {
  const original = classRenamer(pickColumns(classes, [1, 0]), 1);
  const owners = withRenamedDescriptors(members, original).classes.map((owner) => ({
    ...owner,
    names: [original(nameIn(owner, 0)), nameIn(owner, 0)],
  }));
  return { ...members, namespaces: classes.namespaces, classes: owners };
}

function isRenamed({ names: [from, to = from] }: ClassMapping): boolean {
  return from !== to;
}

function hasMembers({ classes }: Mappings): boolean {
  return classes.some(({ fields, methods }) => fields.length + methods.length > 0);
}

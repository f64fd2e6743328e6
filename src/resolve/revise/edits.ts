import { createPart, type PartialApi, spellingIn } from '../../model/part.js';
import { groupBy } from '../../util/maps.js';
import { isSameData } from '../../util/same-data.js';

/** A selection of classes, packages and the overview, by their names in the model. */
export interface Subjects {
  classes: Set<string>;
  packages: Set<string>;
  hasOverview: boolean;
}

/**
 * Finds the classes, packages and overview that differ between two lists of parts. Returns undefined if anything else
 * differs.
 */
export function editsBetween(before: readonly PartialApi[], after: readonly PartialApi[]): Subjects | undefined {
  if (before.length > after.length) return undefined;
  const edits: Subjects = { classes: new Set(), packages: new Set(), hasOverview: false };
  const spelling = spellingIn(after);
  for (const [position, part] of after.entries()) {
    // The first file in a folder of docs adds a part.
    const earlier = before[position] ?? createPart(part.source, {});
    if (earlier === part) continue;
    if (!isSameData(restOf(earlier), restOf(part))) return undefined;
    for (const key of ['classes', 'localClasses'] as const)
      for (const name of differing(earlier[key], part[key])) edits.classes.add(spelling(name));
    for (const name of differing(earlier.packages, part.packages)) edits.packages.add(name);
    edits.hasOverview ||= !isSameData(earlier.overview, part.overview);
  }
  return edits;
}

function restOf(part: PartialApi): PartialApi {
  return { ...part, classes: [], localClasses: [], packages: [], overview: undefined };
}

function differing<T extends { name: string }>(before: readonly T[], after: readonly T[]): string[] {
  const a = groupBy(before, ({ name }) => name);
  const b = groupBy(after, ({ name }) => name);
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => !isSameData(a.get(name), b.get(name)));
}

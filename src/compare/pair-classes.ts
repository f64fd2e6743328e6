import { outerOf, simpleName } from '../java/names.js';
import type { ClassDoc } from '../model/api.js';
import type { ElementId } from './change.js';
import { guessClasses } from './guess-classes.js';
import { Pairs } from './pairs.js';
import { isId, type Release } from './release.js';

/** A rename that the config declares. A member is given by its key, or by its name alone. */
export interface DeclaredRename {
  from: ElementId;
  to: ElementId;
}

export function pairClasses(old: Release, now: Release, declared: readonly DeclaredRename[]): Pairs<ClassDoc> {
  const pairs = new Pairs(old.shown.values(), now.shown.values());
  for (const { from, to } of declared) {
    const isForOtherVersions = now.shown.has(from.className) && old.shown.has(to.className);
    if (from.member === undefined && !isForOtherVersions)
      pairs.add(old.shown.get(from.className), now.shown.get(to.className));
  }
  // Ids come before names, since a name that one class gives up may go to another.
  pairs.byKeys(
    (doc) => old.stableNamesOf(doc),
    (doc) => now.stableNamesOf(doc),
  );
  pairs.byKeys(({ name }) => [name]);
  // A class that the mappings name in only one version has its id as its name in the other.
  pairs.byKeys(
    (doc) => [doc.name, ...old.stableNamesOf(doc)],
    (doc) => [doc.name, ...now.stableNamesOf(doc)],
  );
  pairNested(pairs, old, now);
  // A nested class that moves to another outer class may keep the last part of its id.
  const ownIds =
    (release: Release) =>
    (doc: ClassDoc): string[] =>
      release.stableNamesOf(doc).map(simpleName).filter(isId);
  pairs.byKeys(ownIds(old), ownIds(now), true);
  guessClasses(pairs, old, now, () => pairNested(pairs, old, now));
  return pairs;
}

/** Mappings name anonymous and local classes too. Such classes have no page, so only their renames are reported. */
export function renamedLocalClasses(old: Release, now: Release): [ClassDoc, ClassDoc][] {
  const pairs = new Pairs(old.localClasses, now.localClasses);
  pairs.byKeys(
    (doc) => old.stableNamesOf(doc),
    (doc) => now.stableNamesOf(doc),
  );
  return [...pairs.partners].filter(([before, after]) => before.name !== after.name);
}

/**
 * Pairs the nested classes of paired outer classes by simple name. The model lists outer classes first, so one pass is
 * enough.
 */
function pairNested(pairs: Pairs<ClassDoc>, old: Release, now: Release): void {
  for (const doc of pairs.unpairedOld) {
    const outer = old.shown.get(outerOf(doc.name) ?? '');
    const partner = outer && pairs.partners.get(outer);
    if (outer && partner)
      pairs.add(doc, now.shown.get(`${partner.name}$${simpleName(doc.name)}`), pairs.guessed.has(outer));
  }
}

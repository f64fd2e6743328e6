import { listOf, quoted } from '../../diagnostics/wording.js';
import { Losses } from './losses.js';
import type { Conflict } from './merger.js';
import { Merger } from './merger.js';
import { type Mapped, type Mappings, NAMED } from './model.js';
import { classRenamer, mapMembers, withClassNames, withNames } from './names.js';
import { columnOf, NamespaceError, pickColumns, reorderNamespaces } from './namespaces.js';

const CONFLICTS = { name: 'conflictingName', comment: 'conflictingComment', constants: 'constants' } as const;

/**
 * Everything of both, matched by its name in the namespace `on`, by default the first that they share. The result has
 * the namespaces of `left`, then the new ones of `right`. What only one side has keeps its shared name in the other's.
 * Where both give a name or a comment, `right` wins.
 */
export function joinMappings(left: Mappings, right: Mappings, on?: string, losses: Losses = new Losses()): Mappings {
  const shared = on ?? left.namespaces.find((namespace) => right.namespaces.includes(namespace));
  if (shared === undefined) {
    const [ours, theirs] = [left, right].map(({ namespaces }) => listOf(namespaces.map(quoted), 'and'));
    throw new NamespaceError(
      `These mappings share no namespace: one side has ${ours}, the other ${theirs}.`,
      'Rename one to match, with --rename OLD=NEW.',
    );
  }
  const count = ({ kind }: Conflict): void => losses.add(CONFLICTS[kind]);
  return mergeOn(shared, left, right, new Merger('later', count));
}

/** Adds what `base` lacks, matched in its first namespace. Where both give a name or a comment, `base` wins. */
export function fillFrom(base: Mappings, extra: Mappings): Mappings {
  return mergeOn(base.namespaces[0] ?? NAMED, base, extra, new Merger('earlier', () => undefined));
}

function mergeOn(shared: string, left: Mappings, right: Mappings, merger: Merger): Mappings {
  const order = [...new Set([...left.namespaces, ...right.namespaces])];
  const namespaces = [...new Set([shared, ...order])];
  const aligned = (side: Mappings): Mappings => {
    const own = pickColumns(side, [columnOf(side, shared), ...side.namespaces.keys()]);
    const columns = namespaces.map((namespace) => own.namespaces.indexOf(namespace));
    return withNames(own, (names) => columns.map((column) => names[column]));
  };
  const [first, second] = [aligned(left), aligned(right)];
  const merged = merger.mappings({
    namespaces,
    packages: [...first.packages, ...second.packages],
    classes: [...first.classes, ...second.classes],
    properties: [
      ...new Map([...(left.properties ?? []), ...(right.properties ?? [])].map((each) => [each.key, each])).values(),
    ],
  });
  return reorderNamespaces(withSharedNames(merged), order);
}

function withSharedNames(mappings: Mappings): Mappings {
  const filled = <T extends Mapped>(element: T): T => ({
    ...element,
    names: mappings.namespaces.map((_, column) => element.names[column] ?? element.names[0]),
  });
  // Each column is taken beside the shared one alone, so that a gap is never filled from the other side's names.
  const renamers = mappings.namespaces.map((_, column) => {
    const classes = mappings.classes.map((each) => ({ ...each, names: [each.names[0], each.names[column]] }));
    return classRenamer({ ...mappings, classes }, 1);
  });
  return withClassNames(mapMembers({ ...mappings, packages: mappings.packages.map(filled) }, filled, filled), renamers);
}

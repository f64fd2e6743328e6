import { countOf, listOf, quoted } from '../../diagnostics/wording.js';
import { Losses } from './losses.js';
import { type Conflict, Merger } from './merger.js';
import { type Mapped, type Mappings, NAMED } from './model.js';
import { classRenamer, mapMembers, nameIn, withNames } from './names.js';
import { columnOf, NamespaceError, pickColumns, reorderNamespaces } from './namespaces.js';

const CONFLICTS = { name: 'conflictingName', comment: 'conflictingComment', constants: 'constants' } as const;

/**
 * Joins two sets of mappings, matching elements by their names in the namespace `on`, by default the first that both
 * have. The result has the namespaces of `left`, then the new ones of `right`. An element that only one side has keeps
 * its shared name in the other side's namespaces. Where both give a name or a comment, `right` wins.
 */
export function joinMappings(left: Mappings, right: Mappings, on?: string, losses: Losses = new Losses()): Mappings {
  const count = ({ kind }: Conflict): void => losses.add(CONFLICTS[kind]);
  return mergeOn(on ?? sharedNamespace(left, right), left, right, new Merger('later', count));
}

export interface JoinOptions {
  /** The namespace to match in. By default, the first that each side shares with those before it. */
  on?: string;
  /** Throw if a class or a member is missing from one of the sides. */
  strict?: boolean;
}

export function joinAll(all: readonly Mappings[], { on, strict }: JoinOptions = {}): Mappings {
  const [first = { namespaces: [], packages: [], classes: [] }, ...others] = all;
  return others.reduce((left, right) => {
    const shared = on ?? sharedNamespace(left, right);
    const joined = joinMappings(left, right, shared);
    if (strict) for (const side of [left, right]) requireAll(joined, side, shared);
    return joined;
  }, first);
}

function requireAll(joined: Mappings, side: Mappings, shared: string): void {
  const labelsIn = (mappings: Mappings): string[] =>
    reorderNamespaces(mappings, [shared]).classes.flatMap(({ names: [owner = ''], fields, methods }) => [
      owner,
      ...fields.map(({ names }) => `${owner}.${names[0]}`),
      ...methods.map(({ names, descriptor }) => `${owner}.${names[0]}${descriptor}`),
    ]);
  const present = new Set(labelsIn(side));
  const [missing, ...more] = labelsIn(joined).filter((label) => !present.has(label));
  if (missing === undefined) return;
  const others = more.length > 0 ? `, like ${countOf(more.length, 'other element')},` : '';
  const labels = listOf(side.namespaces.map(quoted), 'and');
  throw new NamespaceError(`${missing}${others} has no match in the mappings for ${labels}.`);
}

function sharedNamespace(left: Mappings, right: Mappings): string {
  const shared = left.namespaces.find((namespace) => right.namespaces.includes(namespace));
  if (shared !== undefined) return shared;
  const ours = listOf(left.namespaces.map(quoted), 'and');
  const theirs = listOf(right.namespaces.map(quoted), 'and');
  throw new NamespaceError(
    `These mappings share no namespace: one side has ${ours}, the other ${theirs}.`,
    'Rename one to match, with --rename OLD=NEW.',
  );
}

/**
 * Adds to `base` what only `extra` has, matching by the first namespace of `base`. Where both give a name or a comment,
 * `base` wins.
 */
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
  const first = aligned(left);
  const second = aligned(right);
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

/** Fills each missing name from the first namespace, which is the one that both sides share. */
function withSharedNames(mappings: Mappings): Mappings {
  const filled = <T extends Mapped>(element: T): T => ({
    ...element,
    names: mappings.namespaces.map((_, column) => element.names[column] ?? element.names[0]),
  });
  // Each renamer sees only the shared namespace and its own, so that a missing name is never filled from the other
  // side's names.
  const renamers = mappings.namespaces.map((_, column) => {
    const classes = mappings.classes.map((each) => ({ ...each, names: [each.names[0], each.names[column]] }));
    return classRenamer({ ...mappings, classes }, 1);
  });
  const classes = mappings.classes.map((owner) => ({
    ...owner,
    names: renamers.map((rename) => rename(nameIn(owner, 0))),
  }));
  return mapMembers({ ...mappings, packages: mappings.packages.map(filled), classes }, filled, filled);
}

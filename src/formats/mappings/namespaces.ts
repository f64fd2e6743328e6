import { countOf, didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import { renameDescriptor } from '../../java/descriptors.js';
import { getOrCompute } from '../../util/maps.js';
import { type FieldMapping, type Mappings, NAMED } from './model.js';
import { classRenamer, withAllNames, withNames } from './names.js';

// No operation changes the mappings that it is given.

/** Thrown when an operation names a namespace that does not exist, or would leave no namespace. */
export class NamespaceError extends Error {
  override readonly name = 'NamespaceError';

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export function columnOf({ namespaces }: Pick<Mappings, 'namespaces'>, namespace: string): number {
  if (namespaces.includes(namespace)) return namespaces.indexOf(namespace);
  const message = `There is no namespace ${quoted(namespace)}, only ${listOf(namespaces.map(quoted), 'and')}.`;
  throw new NamespaceError(message, didYouMean(namespace, namespaces));
}

/** Gives the namespaces new names, one for each. */
export function renameNamespaces(mappings: Mappings, names: readonly string[]): Mappings {
  const { namespaces } = mappings;
  if (names.length !== namespaces.length) {
    const present = listOf(namespaces.map(quoted), 'and');
    throw new NamespaceError(
      `Expected ${countOf(namespaces.length, 'new name')}, for ${present}, found ${names.length}.`,
    );
  }
  const faulty = names.find((name) => !namespaces.includes(name) && !/^[^\s#]{1,60}$/.test(name));
  if (faulty !== undefined) throw new NamespaceError(`${quoted(faulty)} cannot be the name of a namespace.`);
  return { ...mappings, namespaces: [...names] };
}

/**
 * Picks namespaces in a new order; one may be repeated or left out. Descriptors are rewritten for the new first
 * namespace.
 */
export function reorderNamespaces(mappings: Mappings, order: readonly string[]): Mappings {
  const columns = order.map((namespace) => columnOf(mappings, namespace));
  return pickColumns(mappings, columns);
}

/** Keeps these namespaces, in the order that they had. */
export function filterNamespaces(
  mappings: Mappings,
  kept: readonly string[] | ((namespace: string, index: number) => boolean),
): Mappings {
  if (typeof kept === 'function') {
    const chosen = mappings.namespaces.flatMap((namespace, index) => (kept(namespace, index) ? [index] : []));
    return pickColumns(mappings, chosen);
  }
  const columns = new Set(kept.map((namespace) => columnOf(mappings, namespace)));
  const ordered = [...columns].sort((a, b) => a - b);
  return pickColumns(mappings, ordered);
}

/** Where several namespaces have the same name, keeps only the first. */
export function deduplicateNamespaces(mappings: Mappings): Mappings {
  return filterNamespaces(mappings, mappings.namespaces);
}

/** Does what `reorderNamespaces` does, with positions in place of names. */
export function pickColumns(mappings: Mappings, columns: readonly number[]): Mappings {
  const [first] = columns;
  if (first === undefined) throw new NamespaceError('At least one namespace has to stay.');
  // A missing name means "as in the namespace before", so missing names must be filled in before the columns move.
  const source = columns.every((column, index) => column === index) ? mappings : withAllNames(mappings);
  const picked = withNames(source, (names) => columns.map((column) => names[column]));
  picked.namespaces = columns.map((column) => mappings.namespaces[column] ?? '');
  if (first === 0) return picked;
  const rename = classRenamer(mappings, first);
  const descriptors = new Map<string, string>();
  const members: FieldMapping[] = picked.classes.flatMap(({ fields, methods }) => [...fields, ...methods]);
  for (const member of members)
    member.descriptor &&= getOrCompute(descriptors, member.descriptor, (each) => renameDescriptor(each, rename));
  return picked;
}

/** The columns that hold names. TSRG v2 may end in an `id` column, which holds numbers. */
export function nameColumns({ namespaces }: Pick<Mappings, 'namespaces'>): number[] {
  return [...namespaces.keys()].filter((column) => column === 0 || namespaces[column] !== 'id');
}

/**
 * The column with the readable names: `named`, else `right` (as in NeoForge's merged TSRG), else the last that holds
 * names.
 */
export function readableColumn(mappings: Pick<Mappings, 'namespaces'>): number {
  const label = [NAMED, 'right'].find((each) => mappings.namespaces.includes(each));
  return label === undefined ? (nameColumns(mappings).at(-1) ?? 0) : mappings.namespaces.indexOf(label);
}

import type { ClassMapping, FieldMapping, Mappings, MethodMapping } from '../../formats/mappings/model.js';
import { nameColumns, pickColumns } from '../../formats/mappings/namespaces.js';
import type { ClassInput } from '../input.js';
import { Renaming } from '../renaming.js';

// Labels say little: most formats have none, and two files may both say `named`. So namespaces are told by their names.

/** One column of a file. */
export interface Column {
  mappings: Mappings;
  index: number;
}

/** The classes of a namespace, each with the names of its members. */
export type NameSet = ReadonlyMap<string, ReadonlySet<string>>;

export function columnsOf(mappings: Mappings): Column[] {
  return nameColumns(mappings).map((index) => ({ mappings, index }));
}

export function labelOf({ mappings, index }: Column): string {
  return mappings.namespaces[index] ?? '';
}

export function namesInColumn({ mappings, index }: Column): NameSet {
  const membersOf = ({ fields, methods }: ClassMapping): Set<string> =>
    new Set([...fields, ...methods].map(({ names }) => names[index] ?? ''));
  return new Map(mappings.classes.map((owner) => [owner.names[index] ?? '', membersOf(owner)]));
}

/** How many classes the two have in common, and how many names in all. */
export function overlap(a: NameSet, b: NameSet): { classes: number; names: number } {
  const shared = { classes: 0, names: 0 };
  for (const [className, members] of a) {
    const others = b.get(className);
    if (!others) continue;
    shared.classes++;
    shared.names++;
    for (const name of members) if (others.has(name)) shared.names++;
  }
  return shared;
}

/** The first of those that score highest. */
export function best<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.max(...scores))];
}

/** Adds the way from a column to the first. Leaving unchanged members out lets them follow what they override. */
export function addRenames(renaming: Renaming, { mappings, index }: Column, members: 'all' | 'changed'): Renaming {
  for (const { names, fields, methods } of pickColumns(mappings, [index, 0]).classes) {
    const [owner = '', renamed = owner] = names;
    renaming.addClass(owner, renamed);
    for (const member of [...fields, ...methods] as (FieldMapping & Partial<MethodMapping>)[]) {
      const [from = '', to = from] = member.names;
      if (members === 'all' || from !== to) renaming.addMember(owner, from, member.descriptor, to, member.isUnnamed);
    }
  }
  return renaming;
}

/** From the names in the class files to the names of the pages, which `aligned` has in its first column. */
export function renamingFor(jars: readonly ClassInput[], aligned: readonly Mappings[]): Renaming {
  const renaming = new Renaming();
  const renamers = aligned.filter(({ namespaces }) => namespaces.length > 1);
  if (jars.length === 0 || renamers.length === 0) return renaming;
  const namesOfJars = jars.map(namesInJar);
  for (const mappings of renamers) {
    const columns = columnsOf(mappings).map((column) => ({ column, names: namesInColumn(column) }));
    const fitting = namesOfJars.map((jar) => best(columns, ({ names }) => overlap(jar, names).names)?.column);
    for (const column of new Set(fitting)) if (column && column.index > 0) addRenames(renaming, column, 'changed');
  }
  return renaming;
}

function namesInJar({ files }: ClassInput): NameSet {
  return new Map(
    files.map(({ name, fields, methods }) => [name, new Set([...fields, ...methods].map((each) => each.name))]),
  );
}

import type { ClassFile } from '../formats/class-file/model.js';
import type { ClassMapping, FieldMapping, Mappings, MethodMapping } from '../formats/mappings/model.js';
import { classRenamer, nameIn } from '../formats/mappings/names.js';
import { nameColumns } from '../formats/mappings/namespaces.js';
import { classesInDescriptor, renameDescriptor } from '../java/descriptors.js';
import { looksObfuscated } from '../java/names.js';
import { getOrCompute } from '../util/maps.js';
import { Renaming } from './renaming.js';

// A namespace's label says little: most formats have none, and two files may both say `named` for different names. So
// docgen recognises a namespace by the class and member names in it.

/** One namespace of one mapping file. */
export interface Column {
  mappings: Mappings;
  index: number;
}

/** The classes of a namespace, each with the names of its members. */
export type NameSet = ReadonlyMap<string, ReadonlySet<string>>;

/** Class files that are all in one namespace. */
export interface Jar {
  files: ClassFile[];
  /** The namespace of its names, where the user has stated it. */
  namespace?: string;
  /** All the names in the class files, with those that are declared. Only `remap` reads the code. */
  namesInUse?(): NameSet;
  /** The names in strings and resources. They may be in another namespace, so they count only if nothing else does. */
  namesInText?(): NameSet;
}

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

/** Counts the classes that two namespaces share, and the names of classes and members that they share. */
export function overlap(a: NameSet, b: Pick<NameSet, 'get'>): { classes: number; names: number } {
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

/** The item with the highest score. In a tie, the first wins. */
export function best<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.max(...scores))];
}

/**
 * Adds the renames from a column to the first column of its file. With `changed`, members that keep their names get no
 * entry, so that they can take the new name of a method that they override.
 */
export function addRenames(renaming: Renaming, { mappings, index }: Column, members: 'all' | 'changed'): Renaming {
  const inColumn = classRenamer(mappings, index);
  const descriptors = new Map<string, string>();
  const renamed = (descriptor: string): string => renameDescriptor(descriptor, inColumn);
  for (const mapping of mappings.classes) {
    const owner = mapping.names[index] ?? inColumn(nameIn(mapping, 0));
    renaming.addClass(owner, nameIn(mapping, 0), mapping.location);
    for (const member of [...mapping.fields, ...mapping.methods] as (FieldMapping & Partial<MethodMapping>)[]) {
      const from = nameIn(member, index);
      const to = nameIn(member, 0);
      const { location, isUnnamed: isProvisional } = member;
      const descriptor = member.descriptor && getOrCompute(descriptors, member.descriptor, renamed);
      if (members === 'all' || from !== to)
        renaming.addMember(owner, from, { descriptor, to, isProvisional, location });
      else if (descriptor?.startsWith('(') && !isProvisional && !looksObfuscated(from))
        renaming.addKept(owner, from, descriptor);
    }
  }
  return renaming;
}

/** From the names in the class files to the names of the pages, which `aligned` has in its first column. */
export function renamingFor(jars: readonly Jar[], aligned: readonly Mappings[]): Renaming {
  const renaming = new Renaming();
  for (const column of columnsOfJars(jars, aligned)) if (column.index > 0) addRenames(renaming, column, 'changed');
  return renaming;
}

/** For each file with several namespaces, the columns whose names the jars use. A file that fits no jar gives none. */
export function columnsOfJars(jars: readonly Jar[], aligned: readonly Mappings[]): Column[] {
  return aligned
    .filter(({ namespaces }) => namespaces.length > 1)
    .flatMap((mappings) => {
      const columns = columnsOf(mappings);
      return [...new Set(jars.flatMap((jar) => columnOfJar(jar, columns) ?? []))];
    });
}

/** If one column has this many more of the names that a jar declares than any other, the code is not worth reading. */
const CLEAR_LEAD = 1000;

function columnOfJar(jar: Jar, columns: readonly Column[]): Column | undefined {
  const { files, namespace, namesInUse, namesInText } = jar;
  const fitting = (names?: NameSet, lead?: number): Column | undefined => names && columnOfNames(names, columns, lead);
  const stated = columns.find((column) => labelOf(column) === namespace);
  if (stated) return stated;
  // Mappings do not list a mod's own classes, so its namespace shows only in the classes that it uses.
  if (!namesInUse) return fitting(namesDeclaredIn(files)) ?? fitting(namesMentionedIn(files));
  return fitting(namesDeclaredIn(files), CLEAR_LEAD) ?? fitting(namesInUse()) ?? fitting(namesInText?.());
}

/** The column that has most of these names, and `lead` more than any other. Undefined if no column has any of them. */
export function columnOfNames(names: Pick<NameSet, 'get'>, columns: readonly Column[], lead = 0): Column | undefined {
  const scored = columns.map((column) => ({ column, score: overlap(namesInColumn(column), names).names }));
  const found = best(scored, ({ score }) => score);
  if (!found?.score) return undefined;
  return scored.every((each) => each === found || each.score + lead <= found.score) ? found.column : undefined;
}

function namesDeclaredIn(files: readonly ClassFile[]): NameSet {
  return new Map(files.map((file) => [file.name, memberNamesOf(file)]));
}

export function memberNamesOf({ fields, methods }: ClassFile): Set<string> {
  return new Set([...fields, ...methods].map(({ name }) => name));
}

function namesMentionedIn(files: readonly ClassFile[]): NameSet {
  const mentioned = files.flatMap(({ superName = '', interfaces, fields, methods }) => [
    superName,
    ...interfaces,
    ...[...fields, ...methods].flatMap(({ descriptor }) => classesInDescriptor(descriptor)),
  ]);
  return new Map(mentioned.map((name) => [name, new Set()]));
}

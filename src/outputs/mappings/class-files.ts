import type { Reporter } from '../../diagnostics/reporter.js';
import { type ClassFile, canOverride, type FindClass, hasFlag } from '../../formats/class-file/model.js';
import type { ClassMapping, FieldMapping, Mapped, Mappings, MethodMapping } from '../../formats/mappings/model.js';
import { classRenamer, mapMembers, nameIn, withAllNames } from '../../formats/mappings/names.js';
import { pickColumns } from '../../formats/mappings/namespaces.js';
import { withTrueSlots } from '../../formats/mappings/syntax/tsrg-positions.js';
import { displayPath } from '../../io/input-files.js';
import { renameDescriptor } from '../../java/descriptors.js';
import { CompiledHierarchy } from '../../naming/hierarchy.js';
import { columnOfNames, columnsOf, memberNamesOf } from '../../naming/namespaces.js';

/** Class files, and the column of the mappings whose names they use. */
export interface Classes {
  find: FindClass;
  column: number;
}

/** Finds the column whose names the class files use. Returns undefined if they match no column. */
export function classesFor(mappings: Mappings, find: FindClass): Classes | undefined {
  if (mappings.classes.length === 0) return { find, column: 0 };
  const get = (className: string): Set<string> | undefined => {
    const file = find(className);
    return file && memberNamesOf(file);
  };
  const column = columnOfNames({ get }, columnsOf(withAllNames(mappings)));
  return column && { find, column: column.index };
}

export function reportNoClass([path = '']: readonly string[], reporter: Reporter): void {
  const message = 'No class of the mappings is in here, in any namespace.';
  if (!reporter.hasErrors()) reporter.error({ code: 'no-input', at: { file: displayPath(path) }, message });
}

/** Parameters that a file numbers by position get the slots that their compiled method gives them. */
export function withCompiledSlots(mappings: Mappings, find: FindClass): Mappings {
  const isByPosition = mappings.classes.some(({ methods }) => methods.some((method) => method.isByPosition));
  const column = isByPosition ? classesFor(mappings, find)?.column : undefined;
  if (column === undefined) return mappings;
  const toJar = classRenamer(mappings, column);
  const placed = (method: MethodMapping, owner: ClassMapping): MethodMapping => {
    const name = nameIn(method, column);
    const descriptor = renameDescriptor(method.descriptor, toJar);
    const compiled = find(toJar(nameIn(owner, 0)))?.methods.find(
      (each) => each.name === name && each.descriptor === descriptor,
    );
    return compiled ? withTrueSlots(method, hasFlag(compiled, 'static')) : method;
  };
  return mapMembers(mappings, (field) => field, placed);
}

/** Fills in missing field descriptors from the class files. A field that they lack stays as it is. */
export function withFieldDescriptors(mappings: Mappings, { find, column }: Classes): Mappings {
  const toJar = classRenamer(mappings, column);
  const fromJar = classRenamer(pickColumns(mappings, [column, 0]), 1);
  const typed = (field: FieldMapping, owner: ClassMapping): FieldMapping => {
    if (field.descriptor) return field;
    const declared = find(toJar(nameIn(owner, 0)))?.fields.find(({ name }) => name === nameIn(field, column));
    return { ...field, descriptor: declared && renameDescriptor(declared.descriptor, fromJar) };
  };
  return mapMembers(mappings, typed, (method) => method);
}

/**
 * Leaves out the entries that a remapper does not need if it follows inheritance: members that keep their names,
 * methods that do not exist or that a supertype's entry renames the same way, and classes that are then empty. Entries
 * with docs stay.
 */
export function withoutRedundancy(mappings: Mappings, { find, column }: Classes): Mappings {
  const hierarchy = new CompiledHierarchy(find);
  const renamers = mappings.namespaces.map((_, each) => classRenamer(mappings, each));
  const toJar = classRenamer(mappings, column);
  const namesOf = (element: Mapped): string[] => mappings.namespaces.map((_, each) => nameIn(element, each));
  const renames = (element: Mapped): boolean => new Set(namesOf(element)).size > 1;
  const keyOf = (method: MethodMapping): string => nameIn(method, column) + renameDescriptor(method.descriptor, toJar);
  const newNames = new Map(
    mappings.classes.flatMap((owner) =>
      owner.methods.map((method) => [`${toJar(nameIn(owner, 0))}.${keyOf(method)}`, namesOf(method).join()] as const),
    ),
  );

  const isNeeded = (method: MethodMapping, file: ClassFile | undefined): boolean => {
    if (method.comment || method.parameters.length > 0 || method.locals?.length) return true;
    if (!file || !renames(method)) return renames(method);
    const wanted = { name: nameIn(method, column), descriptor: renameDescriptor(method.descriptor, toJar) };
    const own = hierarchy.methodIn(file, wanted);
    if (own && !canOverride(own)) return true;
    // A mapping may also list a method under a subclass that only inherits it.
    const above = own
      ? hierarchy.declarations(file, wanted).filter(({ owner }) => owner !== file)
      : hierarchy.inherited(file, wanted);
    if (above.some(({ owner }) => newNames.get(`${owner.name}.${keyOf(method)}`) === namesOf(method).join()))
      return false;
    return own !== undefined || above.length > 0;
  };
  const classes = mappings.classes.map((owner) => ({
    ...owner,
    fields: owner.fields.filter((field) => field.comment || field.constants || renames(field)),
    methods: owner.methods.filter((method) => isNeeded(method, find(toJar(nameIn(owner, 0))))),
  }));
  const saysSomething = (owner: ClassMapping): boolean => {
    // A nested class that keeps its name needs its entry if its outer class is renamed, or it would follow that class.
    const outer = nameIn(owner, 0).replace(/\$[^$/]*$/, '');
    const isRenamed = renames(owner) || renamers.some((rename) => rename(outer) !== outer);
    return isRenamed || owner.comment !== undefined || owner.fields.length + owner.methods.length > 0;
  };
  return { ...mappings, classes: classes.filter(saysSomething) };
}

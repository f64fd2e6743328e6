import { fromInternalName, renameDescriptor } from '../../java/descriptors.js';
import type { ClassMapping, FieldMapping, Mapped, Mappings, MethodMapping } from './model.js';

/**
 * The name of a member or package in a namespace. If it has no name there, it keeps its name from the namespace before.
 */
export function nameIn({ names }: Mapped, column: number): string {
  return names[column] ?? names.slice(0, column).findLast((name) => name !== undefined) ?? '';
}

/**
 * Returns a function from a class's name in the first namespace to its name in `column`. A nested class that has no
 * name there is renamed along with its outer class. A class that the mappings lack keeps its name.
 */
export function classRenamer({ classes }: Mappings, column: number): (name: string) => string {
  const byName = new Map<string | undefined, ClassMapping>();
  for (const each of classes) if (!byName.has(each.names[0])) byName.set(each.names[0], each);
  const rename = (name: string): string => {
    const mapping = byName.get(name);
    const own = mapping?.names[column];
    if (own !== undefined) return own;
    const before = mapping ? nameIn(mapping, column) : name;
    let cut = name.lastIndexOf('$');
    while (cut > 0 && !byName.has(name.slice(0, cut))) cut = name.lastIndexOf('$', cut - 1);
    if (cut <= 0) return before;
    const inner = before === name ? cut : before.lastIndexOf('$');
    return inner > 0 ? rename(name.slice(0, cut)) + before.slice(inner) : before;
  };
  return rename;
}

/** The same mappings, with every name of a package, class and member written out. */
export function withAllNames(mappings: Mappings): Mappings {
  const { namespaces } = mappings;
  const renamers = namespaces.map((_, column) => classRenamer(mappings, column));
  const hasAllNames = ({ names }: Mapped): boolean =>
    names.length === namespaces.length && namespaces.every((_, column) => names[column] !== undefined);
  const named = <T extends Mapped>(element: T): T =>
    hasAllNames(element) ? element : { ...element, names: namespaces.map((_, column) => nameIn(element, column)) };
  // A class's own name is used before the renamer's, because two classes may share their first name. A later step
  // reports that.
  const classes = mappings.classes.map((owner) => ({
    ...owner,
    names: renamers.map((rename, column) => owner.names[column] ?? rename(nameIn(owner, 0))),
  }));
  return mapMembers({ ...mappings, classes, packages: mappings.packages.map(named) }, named, named);
}

/** Copies the mappings, passing each field and each method through the given function. */
export function mapMembers(
  mappings: Mappings,
  field: (field: FieldMapping, owner: ClassMapping) => FieldMapping,
  method: (method: MethodMapping, owner: ClassMapping) => MethodMapping,
): Mappings {
  const classes = mappings.classes.map((owner) => ({
    ...owner,
    fields: owner.fields.map((each) => field(each, owner)),
    methods: owner.methods.map((each) => method(each, owner)),
  }));
  return { ...mappings, classes };
}

export function mapVariables(method: MethodMapping, change: <T extends Mapped>(variable: T) => T): MethodMapping {
  if (method.parameters.length === 0 && !method.locals) return method;
  return { ...method, parameters: method.parameters.map(change), locals: method.locals?.map(change) };
}

/** Copies the mappings, passing the class names in every descriptor through `rename`. */
export function withRenamedDescriptors(mappings: Mappings, rename: (className: string) => string): Mappings {
  const typed = <T extends FieldMapping>(member: T): T =>
    member.descriptor ? { ...member, descriptor: renameDescriptor(member.descriptor, rename) } : member;
  return mapMembers(mappings, typed, typed);
}

export function* elementsOf({ packages, classes }: Mappings): Generator<Mapped> {
  yield* packages;
  for (const owner of classes) {
    yield* [owner, ...owner.fields];
    for (const method of owner.methods) yield* [method, ...method.parameters, ...(method.locals ?? [])];
  }
}

/** Copies the mappings, passing the names of every element through `rewrite`. */
export function withNames(mappings: Mappings, rewrite: (names: Mapped['names']) => Mapped['names']): Mappings {
  const named = <T extends Mapped>(element: T): T => ({ ...element, names: rewrite(element.names) });
  const whole = { ...mappings, packages: mappings.packages.map(named), classes: mappings.classes.map(named) };
  return mapMembers(whole, named, (method) => mapVariables(named(method), named));
}

/** The first name of a class or package, with dots as the API model has it: `com.example.Box$Lid`. */
export function modelNameOf({ names }: Mapped): string {
  return fromInternalName(names[0] ?? '');
}

import { OBJECT, sourceName } from './names.js';

export const PRIMITIVE_NAMES = ['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'void'] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

interface Annotated {
  /** The annotations on this use of the type, such as `@Nullable`. */
  annotations?: Annotation[];
}

export interface PrimitiveType extends Annotated {
  kind: 'primitive';
  name: PrimitiveName;
}

export interface ClassType extends Annotated {
  kind: 'class';
  /** The binary name, such as `com.example.Box$Lid`. */
  name: string;
  arguments: JavaType[];
  /** The `Box<T>` of `Box<T>.Lid`. Missing if no enclosing class has type arguments. */
  outer?: ClassType;
}

export interface VariableType extends Annotated {
  kind: 'variable';
  name: string;
  /** The binary name of the class that the variable erases to. */
  erasure: string;
}

export interface ArrayType extends Annotated {
  kind: 'array';
  element: JavaType;
}

export interface WildcardType extends Annotated {
  kind: 'wildcard';
  bound?: { relation: 'extends' | 'super'; type: JavaType };
}

/** A type name that could not be resolved. It is shown as it was written. */
export interface UnknownType extends Annotated {
  kind: 'unknown';
  name: string;
  arguments: JavaType[];
}

/** A use of a type in a declaration. `kind` tells the forms apart. */
export type JavaType = PrimitiveType | ClassType | VariableType | ArrayType | WildcardType | UnknownType;

export const VOID: PrimitiveType = { kind: 'primitive', name: 'void' };

export function isPrimitiveName(name: string): name is PrimitiveName {
  return (PRIMITIVE_NAMES as readonly string[]).includes(name);
}

/** Java converts each of these types to the later ones without a cast. */
export const NUMBERS = ['byte', 'short', 'int', 'long', 'float', 'double'] as const;

/** Whether the two types are the same, or a widening primitive conversion (JLS 5.1.2) leads from one to the other. */
export function widensTo(from: string, to: string): boolean {
  const names: readonly string[] = NUMBERS;
  const start = names.indexOf(from === 'char' ? 'int' : from);
  return from === to || (start >= 0 && names.indexOf(to) >= start);
}

export function classType(name: string, typeArguments: JavaType[] = []): ClassType {
  return { kind: 'class', name, arguments: typeArguments };
}

/** The wrapper class of a primitive, such as `Integer` for `int`. */
export function boxOf(name: PrimitiveName): ClassType {
  const box = name === 'int' ? 'Integer' : name === 'char' ? 'Character' : name.charAt(0).toUpperCase() + name.slice(1);
  return classType(`java.lang.${box}`);
}

export function arrayOf(element: JavaType): ArrayType {
  return { kind: 'array', element };
}

export function unknownType(name: string, typeArguments: JavaType[] = []): UnknownType {
  return { kind: 'unknown', name, arguments: typeArguments };
}

export function isVoid(type: JavaType): boolean {
  return type.kind === 'primitive' && type.name === 'void';
}

export function isClass(type: JavaType, name: string): boolean {
  return type.kind === 'class' && type.name === name;
}

export function erase(type: JavaType): JavaType {
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'class':
      return type.arguments.length === 0 && !type.outer ? type : classType(type.name);
    case 'unknown':
      return type.arguments.length === 0 ? type : { ...type, arguments: [] };
    case 'variable':
      return classType(type.erasure);
    case 'array':
      return arrayOf(erase(type.element));
    case 'wildcard':
      return type.bound?.relation === 'extends' ? erase(type.bound.type) : classType(OBJECT);
  }
}

/** Maps the names of type variables to the types that they stand for. */
export type Bindings = ReadonlyMap<string, JavaType>;

/** Replaces each class and type variable in a type by the result of `change`, innermost first. */
export function mapType(type: JavaType, change: (type: ClassType | VariableType) => JavaType): JavaType {
  if (type.kind === 'variable') return change(type);
  const inner = (each: JavaType): JavaType => mapType(each, change);
  return type.kind === 'class' ? change(mapArguments(type, inner)) : mapInnerTypes(type, inner);
}

/** Replaces the types directly inside a type: an array's element, a wildcard's bound, or the type's own arguments. */
export function mapInnerTypes(type: JavaType, change: (inner: JavaType) => JavaType): JavaType {
  if (type.kind === 'array') return { ...type, element: change(type.element) };
  if (type.kind === 'wildcard' && type.bound)
    return { ...type, bound: { ...type.bound, type: change(type.bound.type) } };
  return 'arguments' in type ? { ...type, arguments: type.arguments.map(change) } : type;
}

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  return bindings.size === 0
    ? type
    : mapType(type, (each) => (each.kind === 'variable' && bindings.get(each.name)) || each);
}

function mapArguments(type: ClassType, change: (argument: JavaType) => JavaType): ClassType {
  const changed = classType(type.name, type.arguments.map(change));
  if (type.annotations) changed.annotations = type.annotations;
  return type.outer ? { ...changed, outer: mapArguments(type.outer, change) } : changed;
}

export function renameClasses(type: JavaType, rename: (className: string) => string): JavaType {
  return mapType(type, (each) =>
    each.kind === 'class' ? { ...each, name: rename(each.name) } : { ...each, erasure: rename(each.erasure) },
  );
}

/** The type and every type inside it. */
export function typesWithin(type: JavaType): JavaType[] {
  const found: JavaType[] = [];
  addTypesWithin(type, found);
  return found;
}

function addTypesWithin(type: JavaType, found: JavaType[]): void {
  found.push(type);
  if (type.kind === 'array') addTypesWithin(type.element, found);
  if (type.kind === 'wildcard' && type.bound) addTypesWithin(type.bound.type, found);
  if (type.kind === 'class' && type.outer) addTypesWithin(type.outer, found);
  if (type.kind === 'class' || type.kind === 'unknown') for (const each of type.arguments) addTypesWithin(each, found);
}

export type NamedType = PrimitiveType | ClassType | VariableType | UnknownType;

/** How one output spells the parts of a type. */
export interface TypeNotation {
  name(type: NamedType): string;
  /** Writes the `Lid` of `Box<T>.Lid`. If this is not given, the type arguments of outer classes are left out. */
  innerName?(type: ClassType): string;
  /** Writes annotations, each followed by a space. If this is not given, annotations are left out. */
  annotations?(annotations: readonly Annotation[]): string;
  /**
   * Puts annotations before the last part of a qualified name, as Java requires. Otherwise they come before the whole
   * name, where readers expect them.
   */
  annotatesLastName?: boolean;
  open?: string;
  close?: string;
}

export function writeType(type: JavaType, notation: TypeNotation): string {
  if (type.kind === 'array') return writeArray(type, notation);
  const marks = (type.annotations && notation.annotations?.(type.annotations)) ?? '';
  if (type.kind === 'wildcard')
    return type.bound ? `${marks}? ${type.bound.relation} ${writeType(type.bound.type, notation)}` : `${marks}?`;
  let name: string;
  if (type.kind === 'class' && type.outer && notation.innerName)
    name = `${writeType(type.outer, notation)}.${marks}${notation.innerName(type)}`;
  else if (marks && notation.annotatesLastName) name = notation.name(type).replace(/[^.]*$/, (last) => marks + last);
  else name = marks + notation.name(type);
  if (!('arguments' in type) || type.arguments.length === 0) return name;
  const written = type.arguments.map((argument) => writeType(argument, notation)).join(', ');
  return `${name}${notation.open ?? '<'}${written}${notation.close ?? '>'}`;
}

/** The first pair of brackets is that of the outermost array. */
function writeArray(array: ArrayType, notation: TypeNotation): string {
  let brackets = '';
  let type: JavaType = array;
  for (; type.kind === 'array'; type = type.element) {
    const marks = type.annotations && notation.annotations?.(type.annotations);
    brackets += marks ? ` ${marks}[]` : '[]';
  }
  return writeType(type, notation) + brackets;
}

/** Writes a type without its annotations. `spell` gives the name to write for a class. */
export function typeText(type: JavaType, spell: (className: string) => string): string {
  return writeType(type, { name: ({ kind, name }) => (kind === 'class' ? spell(name) : name) });
}

export function asVarargs(arrayTypeText: string): string {
  return arrayTypeText.replace(/\[\]$/, '...');
}

/** The qualified name without type arguments, as javadoc's anchors have it: `java.util.Map.Entry[]`, `T`. */
export function rawName(type: JavaType): string {
  if (type.kind === 'array') return `${rawName(type.element)}[]`;
  if (type.kind === 'wildcard') return rawName(erase(type));
  return type.kind === 'class' ? sourceName(type.name) : type.name;
}

export interface Annotation {
  type: JavaType;
  elements: { name: string; value: AnnotationValue }[];
}

export type AnnotationValue =
  /** A primitive or a string, without quotes or suffix. */
  | { kind: 'constant'; type: JavaType; value: string }
  /** An enum constant or a static field. */
  | { kind: 'field'; owner: ClassType; name: string }
  | { kind: 'class'; type: JavaType }
  | { kind: 'annotation'; annotation: Annotation }
  | { kind: 'array'; values: AnnotationValue[] };

/** Adds annotations that are written before a type. In `@A String[]`, they belong to `String` and not to the array. */
export function withLeadingAnnotations(type: JavaType, annotations: readonly Annotation[]): JavaType {
  if (type.kind === 'array') return { ...type, element: withLeadingAnnotations(type.element, annotations) };
  return { ...type, annotations: [...annotations, ...(type.annotations ?? [])] };
}

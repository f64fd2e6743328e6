import type { Visibility } from './modifiers.js';
import { OBJECT, packageOf } from './names.js';
import {
  type Bindings,
  type ClassType,
  classType,
  erase,
  type JavaType,
  substitute,
  typesWithin,
  type VariableType,
} from './types.js';

/**
 * Real classes have a few dozen supertypes at most. The limit keeps a generated chain of thousands from taking
 * quadratic time and memory.
 */
export const MAX_SUPERTYPES = 100;

/** With `B<T> extends A<Pair<T, T>>`, each class of a chain doubles the type arguments that its subclasses see. */
export const MAX_TYPES_IN_SUPERTYPE = 1000;

export interface DirectSupertypes {
  superclass?: JavaType;
  interfaces: readonly JavaType[];
}

/** The superclass and then the interfaces, without those whose names could not be resolved. */
export function parentTypes({ superclass, interfaces }: DirectSupertypes): ClassType[] {
  return [superclass, ...interfaces].filter((type) => type?.kind === 'class');
}

/** Access to classes and their supertypes, whether they are documented, compiled or in source. */
export interface ClassGraph<Class> {
  find(className: string): Class | undefined;
  directSupertypes(declared: Class): DirectSupertypes;
  typeVariables(declared: Class): readonly VariableType[];
}

/** A supertype as one of its subtypes sees it. */
export interface Supertype<Class> {
  type: ClassType;
  /** The supertype's declaration, if it is known. */
  doc?: Class;
  /** The types that the supertype's type variables stand for in the subtype. */
  bindings: Bindings;
  isInterface: boolean;
  /** Its type arguments were past the limit, and `type` is without them. */
  isErased?: boolean;
}

/**
 * Lists the superclasses, nearest first, and then all interfaces, nearest first. Each is listed once, so a cycle ends
 * the walk. With `endsInObject`, `Object` is listed even if the chain breaks off at an unknown superclass.
 */
export function walkSupertypes<Class>(
  className: string,
  start: Class,
  graph: ClassGraph<Class>,
  endsInObject = false,
): Supertype<Class>[] {
  const found: Supertype<Class>[] = [];
  const seen = new Set([className]);
  const add = (
    written: JavaType | undefined,
    bindings: Bindings,
    isInterface: boolean,
  ): Supertype<Class> | undefined => {
    const type = written && found.length < MAX_SUPERTYPES ? substitute(written, bindings) : undefined;
    if (type?.kind !== 'class' || seen.has(type.name)) return undefined;
    seen.add(type.name);
    const isErased = bindings.size > 0 && typesWithin(type).length > MAX_TYPES_IN_SUPERTYPE;
    const kept = isErased ? classType(type.name) : type;
    const supertype = {
      type: kept,
      doc: graph.find(type.name),
      bindings: bindingsOf(kept, graph),
      isInterface,
      isErased,
    };
    found.push(supertype);
    return supertype;
  };

  const none: Bindings = new Map();
  const direct = graph.directSupertypes(start);
  let last = add(direct.superclass, none, false);
  while (last?.doc) last = add(graph.directSupertypes(last.doc).superclass, last.bindings, false);
  if (endsInObject) add(classType(OBJECT), none, false);

  for (const type of direct.interfaces) add(type, none, true);
  // The list grows while it is walked, which makes the walk breadth-first.
  for (const { doc, bindings } of found) {
    if (!doc) continue;
    for (const type of graph.directSupertypes(doc).interfaces) add(type, bindings, true);
  }
  return found;
}

export function bindingsOf<Class>(type: ClassType, graph: ClassGraph<Class>): Bindings {
  const bindings = new Map(type.outer && bindingsOf(type.outer, graph));
  const declared = graph.find(type.name);
  const variables = declared ? graph.typeVariables(declared) : [];
  for (const [index, variable] of variables.entries())
    bindings.set(variable.name, type.arguments[index] ?? erase(variable));
  return bindings;
}

/**
 * Whether the class `into` can inherit a member that the class `from` declares. A member of unknown access counts as
 * inheritable.
 */
export function isInheritable({ visibility }: { visibility?: Visibility }, from: string, into: string): boolean {
  return visibility === 'package' ? packageOf(from) === packageOf(into) : visibility !== 'private';
}

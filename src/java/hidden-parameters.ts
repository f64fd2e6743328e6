import { startsWithErasures } from './erasures.js';
import type { ClassKind, Modifier } from './modifiers.js';
import { outerOf, STRING } from './names.js';
import { classType, type JavaType } from './types.js';

export interface ConstructorOwner {
  name: string;
  kind?: ClassKind;
  modifiers: readonly Modifier[];
}

/** What a compiler puts before the written parameters of a constructor: an enum's name and ordinal, or the outer instance. */
export function hiddenParametersOf({ name, kind, modifiers }: ConstructorOwner, outer = outerOf(name)): JavaType[] {
  if (kind === 'enum') return [classType(STRING), { kind: 'primitive', name: 'int' }];
  return outer !== undefined && kind === 'class' && !modifiers.includes('static') ? [classType(outer)] : [];
}

/** How many of a descriptor's parameters are those hidden ones: all of them, or none. */
export function countHidden(hidden: readonly JavaType[], descriptor: readonly JavaType[]): number {
  return startsWithErasures(hidden, descriptor, 0) ? hidden.length : 0;
}

/** The parameters of a method or constructor as a person declares them, and what a compiler may add. */
export interface WrittenParameters {
  types: readonly JavaType[];
  hidden: readonly JavaType[];
  /** Those of a local class, which has no outer instance where its context is static. */
  mayLackHidden?: boolean;
  /** Those of a class inside code, whose descriptor ends with the variables that it captures. */
  mayCapture?: boolean;
}

/** Where the written parameters start among those of a descriptor, or nothing if they do not fit it. */
export function offsetInDescriptor(written: WrittenParameters, descriptor: readonly JavaType[]): number | undefined {
  const { types, hidden, mayLackHidden, mayCapture } = written;
  const fitsAt = (offset: number): boolean =>
    (mayCapture || offset + types.length === descriptor.length) && startsWithErasures(types, descriptor, offset);
  if (countHidden(hidden, descriptor) === hidden.length && fitsAt(hidden.length)) return hidden.length;
  return mayLackHidden && fitsAt(0) ? 0 : undefined;
}

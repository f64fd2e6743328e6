import { startsWithErasures } from './erasures.js';
import type { ClassKind, Modifier } from './modifiers.js';
import { outerOf, STRING } from './names.js';
import { classType, type JavaType } from './types.js';

export interface ConstructorOwner {
  name: string;
  kind?: ClassKind;
  modifiers: readonly Modifier[];
}

/**
 * The parameters that a compiler adds before the declared ones of a constructor: an enum's name and ordinal, or the
 * outer instance.
 */
export function hiddenParametersOf({ name, kind, modifiers }: ConstructorOwner, outer = outerOf(name)): JavaType[] {
  if (kind === 'enum') return [classType(STRING), { kind: 'primitive', name: 'int' }];
  return outer !== undefined && kind === 'class' && !modifiers.includes('static') ? [classType(outer)] : [];
}

/** The number of hidden parameters if the descriptor starts with all of them, and otherwise 0. */
export function countHidden(hidden: readonly JavaType[], descriptor: readonly JavaType[]): number {
  return startsWithErasures(hidden, descriptor, 0) ? hidden.length : 0;
}

/** The parameters of a method or constructor as a person declares them, and what a compiler may add. */
export interface WrittenParameters {
  types: readonly JavaType[];
  hidden: readonly JavaType[];
  /** True for a local class, which has no outer instance if it is declared in a static context. */
  mayLackHidden?: boolean;
  /** True for a local or anonymous class, whose constructor's descriptor ends with the variables that it captures. */
  mayCapture?: boolean;
}

/** The index at which the declared parameters start in a descriptor, or undefined if they do not match it. */
export function offsetInDescriptor(written: WrittenParameters, descriptor: readonly JavaType[]): number | undefined {
  const { types, hidden, mayLackHidden, mayCapture } = written;
  const fitsAt = (offset: number): boolean =>
    (mayCapture || offset + types.length === descriptor.length) && startsWithErasures(types, descriptor, offset);
  if (countHidden(hidden, descriptor) === hidden.length && fitsAt(hidden.length)) return hidden.length;
  return mayLackHidden && fitsAt(0) ? 0 : undefined;
}

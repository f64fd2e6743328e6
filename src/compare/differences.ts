// The comparisons that classes and members share. The rules are those of chapter 13 of the Java Language Specification.

import { accessName, type Modifier, VISIBILITIES } from '../java/modifiers.js';
import type { JavaType } from '../java/types.js';
import type { Declaration, TypeParameter } from '../model/api.js';
import { PLAIN_TEXT, writeTypeParameters } from '../model/notation.js';
import { isSameType } from '../model/subtyping.js';
import type { Difference } from './change.js';

export const BREAKS_BOTH = { binary: true, source: true };

/** Describes a change, as in `type: int → long`. */
export function fromTo(what: string, before: string, after: string): string {
  return `${what}: ${before || 'none'} \u2192 ${after || 'none'}`;
}

/** Describes a change of access, if there is one. `widening` is negative if the access has narrowed. */
export function accessChange(old: Declaration, now: Declaration): { text: string; widening: number } | undefined {
  if (!old.visibility || !now.visibility || old.visibility === now.visibility) return undefined;

  const widening = VISIBILITIES.indexOf(old.visibility) - VISIBILITIES.indexOf(now.visibility);
  return { text: fromTo('access', accessName(old.visibility), accessName(now.visibility)), widening };
}

export function modifierDifferences(
  old: Declaration,
  now: Declaration,
  effectOf: (modifier: Modifier, isGained: boolean) => Omit<Difference, 'text'> | undefined,
): Difference[] {
  // The modifiers are known only if the access is known.
  if (!old.visibility || !now.visibility) return [];
  const only = (a: Declaration, b: Declaration): Modifier[] =>
    a.modifiers.filter((each) => !b.modifiers.includes(each) && each !== 'strictfp');
  return [
    ...only(now, old).map((each) => ({ text: `now ${each}`, ...effectOf(each, true) })),
    ...only(old, now).map((each) => ({ text: `no longer ${each}`, ...effectOf(each, false) })),
  ];
}

export function deprecationDifferences(old: Declaration, now: Declaration): Difference[] {
  const stateOf = ({ docs, annotations }: Declaration): string => {
    const isForRemoval = annotations.some(({ elements }) =>
      elements.some(({ name, value }) => name === 'forRemoval' && value.kind === 'constant' && value.value === 'true'),
    );
    return docs.deprecated ? `deprecated${isForRemoval ? ' for removal' : ''}` : '';
  };
  const before = stateOf(old);
  const after = stateOf(now);
  return before === after ? [] : [{ text: after === '' ? 'no longer deprecated' : `now ${after}` }];
}

/** `mayLoosen` is false for a method that can be overridden, since the override has to repeat the bounds. */
export function typeParameterDifferences(
  old: readonly TypeParameter[],
  now: readonly TypeParameter[],
  translate: (type: JavaType) => JavaType,
  isSubtype: (sub: JavaType, sup: JavaType) => boolean,
  mayLoosen: boolean,
): Difference[] {
  const bounds = old.map((each, position) => [each.bounds.map(translate), now[position]?.bounds ?? []] as const);
  const isSame = ([before, after]: (typeof bounds)[number]): boolean =>
    before.length === after.length && before.every((bound) => after.some((each) => isSameType(bound, each)));
  if (old.length === now.length && bounds.every(isSame)) return [];
  const isLooser =
    old.length === now.length &&
    bounds.every(([before, after]) => after.every((wanted) => before.some((bound) => isSubtype(bound, wanted))));
  const text = fromTo('type parameters', writeTypeParameters(old, PLAIN_TEXT), writeTypeParameters(now, PLAIN_TEXT));
  // Code that was written before the type parameters existed still compiles, with the raw type.
  return [{ text, source: old.length > 0 && !(isLooser && mayLoosen) }];
}

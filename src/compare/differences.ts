// The comparisons that classes and members share.

import { accessName, type Modifier, VISIBILITIES } from '../java/modifiers.js';
import type { JavaType } from '../java/types.js';
import type { ClassDoc, Declaration, TypeParameter } from '../model/api.js';
import { PLAIN_TEXT, writeTypeParameters } from '../model/notation.js';
import type { Difference } from './change.js';
import { isGeneric, scopesOf } from './inherited.js';
import type { ComparedVersions } from './pair-members.js';
import { areSameTypeParameters } from './uses/overriding.js';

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
  effectOf?: (modifier: Modifier, isGained: boolean) => Omit<Difference, 'text'> | undefined,
): Difference[] {
  // The modifiers are known only if the access is known.
  if (!old.visibility || !now.visibility) return [];
  const only = (a: Declaration, b: Declaration): Modifier[] =>
    a.modifiers.filter((each) => !b.modifiers.includes(each) && each !== 'strictfp');
  return [
    ...only(now, old).map((each) => ({ text: `now ${each}`, ...effectOf?.(each, true) })),
    ...only(old, now).map((each) => ({ text: `no longer ${each}`, ...effectOf?.(each, false) })),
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

export function typeParameterDifferences(
  old: readonly TypeParameter[],
  now: readonly TypeParameter[],
  translate: (type: JavaType) => JavaType,
): Difference[] {
  const translated = old.map((each) => ({ ...each, bounds: each.bounds.map(translate) }));
  if (areSameTypeParameters(translated, now)) return [];
  return [
    { text: fromTo('type parameters', writeTypeParameters(old, PLAIN_TEXT), writeTypeParameters(now, PLAIN_TEXT)) },
  ];
}

/** The old and the new type parameters that are in scope in a class, from the outermost class inwards. */
export function variablesOf(
  before: ClassDoc,
  after: ClassDoc,
  { old, now }: ComparedVersions,
): [TypeParameter[], TypeParameter[]][] {
  const news = scopesOf(after, now);
  return scopesOf(before, old)
    .map(({ typeParameters }, depth): [TypeParameter[], TypeParameter[]] => [
      typeParameters,
      news[depth]?.typeParameters ?? [],
    ])
    .reverse();
}

/** Whether the type parameters of the class, or of a class around it, have changed. */
export function hasOtherVariables(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): boolean {
  const scopes = variablesOf(before, after, versions);
  const translate = versions.translation.within(...scopes);
  return (
    isGeneric(before, versions.old) !== isGeneric(after, versions.now) ||
    scopes.some(([was, is]) => typeParameterDifferences(was, is, translate).length > 0)
  );
}

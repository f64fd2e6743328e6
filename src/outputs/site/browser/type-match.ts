import type { Signature, Target, TypeName } from './name-entries.js';
import { Match, nameMatcher } from './name-match.js';
import type { NameQuery } from './name-query.js';

/** Whether a type has the written name, which may lack the package or its first parts. */
function isCalled({ erased, inAnchor }: TypeName, written: string): boolean {
  const ending = `.${written.toLowerCase()}`;
  return [...erased, inAnchor].some((name) => `.${name.toLowerCase().replace('...', '[]')}`.endsWith(ending));
}

/** Rates a member by the parameters of a query. A descriptor picks an overload, and a typed list also rules others out. */
export function rateParameters(
  { kind, signature }: Target,
  { types, isComplete, isDescriptor }: NonNullable<NameQuery['parameters']>,
): number {
  if (!signature || (kind !== 'method' && kind !== 'constructor')) return Match.none;
  const { parameters, names } = signature;
  // The compiler puts parameters of its own before those of a constructor.
  const hidden =
    isDescriptor && kind === 'constructor' ? Math.min(Math.max(types.length - parameters.length, 0), 2) : 0;
  const fitsInOrder = types.slice(hidden).every((written, position) => {
    const type = parameters[position];
    return type !== undefined && isCalled(type, written);
  });
  const isWhole = types.length - hidden === parameters.length;
  if (fitsInOrder && isWhole) return hidden * 0.1;
  if (isDescriptor) return 0.45;
  if (isComplete && types.length === 0) return Match.none;
  const list = parameters
    .map(({ shown }, position) => `${shown} ${names[position]}`)
    .join()
    .toLowerCase();
  if (!types.every((type) => list.includes(type.toLowerCase().replace(/.*\.|\[\]/g, '')))) return Match.none;
  return fitsInOrder ? 0.2 : 0.4;
}

const ARROW = /->|\u2192|=>/;

export function isSignatureQuery(query: string): boolean {
  return ARROW.test(query);
}

/** The cost of a type that only stands among the arguments of another, as in `Optional<Box>`. */
const AS_ARGUMENT = 1.5;

/**
 * Reads a query such as `Level, BlockPos -> BlockState`. `rate` rates a method or constructor by how many more parameters
 * it needs. Only one that mentions a type of each group in `needed` can match.
 */
export function signatureMatcher(
  query: string,
  allTypes: readonly TypeName[],
): { needed: Iterable<TypeName>[]; rate(target: Target): number } {
  const [before = '', after = ''] = query.split(ARROW);
  const written = (text: string): string[] => text.match(/[^\s,()<>]+(?:<[^<>]*(?:<.*?>)?[^<>]*>?)?(?:\[\])*/g) ?? [];
  const wanted = written(before)
    .slice(0, 8)
    .map((each) => costsOf(each, allTypes));
  const [result] = written(after).map((each) => costsOf(each, allTypes));
  const rate = ({ kind, signature }: Target): number => {
    if (!signature || (kind !== 'method' && kind !== 'constructor') || (wanted.length === 0 && !result))
      return Match.none;
    const returned = result ? result.get(kind === 'constructor' ? signature.owner : signature.type) : 0;
    return returned === undefined
      ? Match.none
      : returned + parameterCost(signature, kind === 'method' && !signature.isStatic, wanted);
  };
  return { needed: [...wanted, ...(result ? [result] : [])].map((costs) => costs.keys()), rate };
}

/** Order does not matter, and the owner counts as a parameter, though one that costs less when it is left over. */
function parameterCost(
  { owner, parameters }: Signature,
  hasOwner: boolean,
  wanted: readonly ReadonlyMap<TypeName, number>[],
): number {
  const left = hasOwner ? parameters.concat(owner) : parameters.slice();
  let total = 0;
  let isOwnerLeft = hasOwner;
  for (const costs of wanted) {
    let best: number = Match.none;
    let position = -1;
    left.forEach((type, each) => {
      const cost = costs.get(type) ?? Match.none;
      if (cost >= best) return;
      best = cost;
      position = each;
    });
    if (position < 0) return Match.none;
    isOwnerLeft &&= position < left.length - 1;
    left.splice(position, 1);
    total += best;
  }
  return Math.min(total + left.length - (isOwnerLeft ? 0.9 : 0), Match.none - 1);
}

/** The types that a written one can mean. An unfinished or misspelt name means the types that it nearly fits. */
function costsOf(written: string, allTypes: readonly TypeName[]): Map<TypeName, number> {
  const [name = '', ...inside] = written
    .toLowerCase()
    .replace('...', '[]')
    .split(/[<>,\s?]+/)
    .filter((word) => word !== '');
  const rate = nameMatcher(name);
  const stem = name.replace(/\[.*/, '');
  const found = new Map<TypeName, number>();
  const near = new Map<TypeName, number>();
  for (const type of allTypes) {
    type.words ??= type.shown.toLowerCase().split(/[<>,\s]+/);
    const { words } = type;
    // Once one type is found, typos no longer count, and most other types can be skipped.
    if (found.size > 0 && !name.includes('.') && type.erased.length < 2 && !words.some((word) => word.includes(stem)))
      continue;
    const head = words[0] ?? '';
    if (inside.some((word) => !words.some((each, position) => position > 0 && each.startsWith(word)))) continue;
    const simple = head.slice(head.lastIndexOf('.') + 1);
    if (
      head.replace('...', '[]') === name ||
      ((type.erased.length > 1 || name.includes('.') || simple === name) && isCalled(type, name))
    )
      found.set(type, head === name || name.includes('.') ? 0 : 0.3);
    else if (words.includes(name) || head === `${name}[]`) found.set(type, AS_ARGUMENT);
    else if (found.size === 0 && rate(simple, simple, Match.typo) <= Match.typo) near.set(type, 0);
  }
  return found.size > 0 ? found : near;
}

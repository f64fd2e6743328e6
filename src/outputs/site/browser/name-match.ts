/** How well a name fits what was typed. Lower is better. */
export const Match = {
  exact: 0,
  otherCase: 0.5,
  lastLetterMissing: 1.5,
  prefix: 2,
  slip: 2.7,
  humps: 3,
  laterWord: 4,
  substring: 5,
  slipInside: 6,
  none: 99,
} as const;

/** What a name is compared by, so that `max size` is `MAX_SIZE`. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/_/g, '') || name;
}

/** One bit for each letter of a key. Other characters share those. */
export function lettersOf(key: string): number {
  let letters = 0;
  for (let position = 0; position < key.length; position++) letters |= 1 << key.charCodeAt(position);
  return letters;
}

/** No name fits that lacks two of the letters that were typed. */
export function mayFit(typed: number, name: number): boolean {
  const lacking = typed & ~name;
  return (lacking & (lacking - 1)) === 0;
}

/** It looks for no match beyond `worst`. */
export type RateName = (name: string, key: string, worst?: number) => number;

/** Makes a function that rates names, each given with its key. Without `hasCase`, every spelling fits alike. */
export function nameMatcher(term: string, hasCase = false): RateName {
  const wanted = keyOf(term);
  const humps = humpPattern(term);

  // One slip leaves one of these whole.
  const [head, tail] = [wanted.slice(0, (wanted.length - 1) >> 1), wanted.slice(((wanted.length - 1) >> 1) + 1)];
  // In an id such as `method_12`, another digit is another member.
  const maySlip = wanted.length >= 3 && !/_\d/.test(term);
  const first = wanted.charCodeAt(0);
  return (name, key, worst = Match.none) => {
    if (key.length < wanted.length - 1) return Match.none;
    const position = key.indexOf(wanted);
    if (position === 0) {
      if (key.length > wanted.length)
        return maySlip && key.length === wanted.length + 1 ? Match.lastLetterMissing : Match.prefix;
      return !hasCase || name === term ? Match.exact : Match.otherCase;
    }
    if (maySlip && key.length <= wanted.length + 1 && isOneSlipFrom(wanted, key, 0, true)) return Match.slip;
    if (key.charCodeAt(0) === first && humps?.test(name)) return Match.humps;
    if (worst <= Match.humps) return Match.none;
    if (position > 0) return startsWord(name, position) ? Match.laterWord : Match.substring;
    if (!maySlip || wanted.length < 6 || !(key.includes(head) || key.includes(tail))) return Match.none;
    for (let start = 0; start + wanted.length - 1 <= key.length; start++)
      if (isOneSlipFrom(wanted, key, start, false) && (start === 0 || startsWord(name, start)))
        return Match.slipInside + (start > 0 ? 1 : 0);
    return Match.none;
  };
}

/** A letter too many, too few, wrong, or swapped with the next. Without `toEnd`, the key may go on. */
function isOneSlipFrom(wanted: string, key: string, start: number, toEnd: boolean): boolean {
  let same = 0;
  while (same < wanted.length && wanted[same] === key[start + same]) same++;
  const at = start + same;
  const isSwap = wanted[same] === key[at + 1] && wanted[same + 1] === key[at];
  return (
    restFits(wanted, same + 1, key, at, toEnd) ||
    restFits(wanted, same, key, at + 1, toEnd) ||
    restFits(wanted, same + 1, key, at + 1, toEnd) ||
    (isSwap && restFits(wanted, same + 2, key, at + 2, toEnd))
  );
}

function restFits(wanted: string, inWanted: number, key: string, inKey: number, toEnd: boolean): boolean {
  let step = 0;
  while (inWanted + step < wanted.length && wanted.charCodeAt(inWanted + step) === key.charCodeAt(inKey + step)) step++;
  return inWanted + step >= wanted.length && (!toEnd || key.length - inKey === wanted.length - inWanted);
}

/** `position` is in the key, which lacks the underscores. */
function startsWord(name: string, position: number): boolean {
  let index = 0;
  for (let left = position; left > 0 || name[index] === '_'; index++) if (name[index] !== '_') left--;
  return name[index - 1] === '_' || (isUpper(name, index) && !isUpper(name, index - 1));
}

function isUpper(name: string, position: number): boolean {
  return name.charAt(position) !== name.charAt(position).toLowerCase();
}

/** `getBS` fits `getBlockState`, and `MSS` fits `MAX_STACK_SIZE`: each hump starts the next word of the name. */
function humpPattern(term: string): RegExp | undefined {
  const [first, ...rest] = /^\w+$/.test(term) ? term.split(/(?=[A-Z])/) : [];
  if (first === undefined || rest.length === 0 || rest.length > 12) return undefined;
  const start = `[${first.charAt(0).toLowerCase()}${first.charAt(0).toUpperCase()}]${first.slice(1)}`;
  return new RegExp(
    `^${start}(?:${rest.map((hump) => `[a-z\\d]*${hump}`).join('')}|${rest.map((hump) => `[A-Z\\d]*_${hump}`).join('')})`,
  );
}

/** How many words a name has: of two names that fit `SP`, `ServerPlayer` is nearer than `ServerPlayerGameMode`. */
export function wordCount(name: string): number {
  return name.split(name.includes('_') ? '_' : /(?=[A-Z])/).length;
}

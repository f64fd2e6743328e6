/** How well a name fits what was typed. Lower is better. */
export const Match = {
  exact: 0,
  otherCase: 0.5,
  lastLetterMissing: 1.5,
  prefix: 2,
  typo: 2.7,
  camelCase: 3,
  laterWord: 4,
  substring: 5,
  typoInside: 6,
  none: 99,
} as const;

/** Names are compared in lower case and without underscores, so that `max size` finds `MAX_SIZE`. */
export function searchKey(name: string): string {
  return name.toLowerCase().replace(/_/g, '') || name;
}

/** A bit mask of the letters in a key. Other characters share bits with letters. */
export function letterMask(key: string): number {
  let letters = 0;
  for (let position = 0; position < key.length; position++) letters |= 1 << key.charCodeAt(position);
  return letters;
}

/** A quick test on two letter masks: a name cannot fit if it lacks two or more of the typed letters. */
export function mayFit(typed: number, name: number): boolean {
  const lacking = typed & ~name;
  return (lacking & (lacking - 1)) === 0;
}

/** Returns a `Match`. To save time, it may return `Match.none` for a match that is worse than `worst`. */
export type RateName = (name: string, key: string, worst?: number) => number;

/** Makes a function that rates names, each given with its key. Without `hasCase`, case is ignored. */
export function nameMatcher(term: string, hasCase = false): RateName {
  const wanted = searchKey(term);
  const camelCase = camelCasePattern(term);

  // A name with one typo still contains one half of the term unchanged.
  const middle = (wanted.length - 1) >> 1;
  const head = wanted.slice(0, middle);
  const tail = wanted.slice(middle + 1);
  // In an id such as `method_12`, another digit is another member.
  const allowsTypo = wanted.length >= 3 && !/_\d/.test(term);
  const first = wanted.charCodeAt(0);
  return (name, key, worst = Match.none) => {
    if (key.length < wanted.length - 1) return Match.none;
    const position = key.indexOf(wanted);
    if (position === 0) {
      if (key.length > wanted.length)
        return allowsTypo && key.length === wanted.length + 1 ? Match.lastLetterMissing : Match.prefix;
      return !hasCase || name === term ? Match.exact : Match.otherCase;
    }
    if (allowsTypo && key.length <= wanted.length + 1 && isOneTypoFrom(wanted, key, 0, true)) return Match.typo;
    if (key.charCodeAt(0) === first && camelCase?.test(name)) return Match.camelCase;
    if (worst <= Match.camelCase) return Match.none;
    if (position > 0) return startsWord(name, position) ? Match.laterWord : Match.substring;
    if (!allowsTypo || wanted.length < 6 || !(key.includes(head) || key.includes(tail))) return Match.none;
    for (let start = 0; start + wanted.length - 1 <= key.length; start++)
      if (isOneTypoFrom(wanted, key, start, false) && (start === 0 || startsWord(name, start)))
        return Match.typoInside + (start > 0 ? 1 : 0);
    return Match.none;
  };
}

/** A typo is one letter that is extra, missing, wrong, or swapped with the next. Without `toEnd`, the key may go on. */
function isOneTypoFrom(wanted: string, key: string, start: number, toEnd: boolean): boolean {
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

/** `getBS` fits `getBlockState`, and `MSS` fits `MAX_STACK_SIZE`: each capital of the term starts the next word of the name. */
function camelCasePattern(term: string): RegExp | undefined {
  const [first, ...rest] = /^\w+$/.test(term) ? term.split(/(?=[A-Z])/) : [];
  if (first === undefined || rest.length === 0 || rest.length > 12) return undefined;
  const start = `[${first.charAt(0).toLowerCase()}${first.charAt(0).toUpperCase()}]${first.slice(1)}`;
  return new RegExp(
    `^${start}(?:${rest.map((part) => `[a-z\\d]*${part}`).join('')}|${rest.map((part) => `[A-Z\\d]*_${part}`).join('')})`,
  );
}

/** How many words a name has: of two names that fit `SP`, `ServerPlayer` is nearer than `ServerPlayerGameMode`. */
export function wordCount(name: string): number {
  return name.split(name.includes('_') ? '_' : /(?=[A-Z])/).length;
}

/** How well a name fits what was typed. Lower is better. */
export const Match = { exact: 0, ignoringCase: 1, prefix: 2, humps: 3, laterWord: 4, substring: 5, none: 99 } as const;

/** Makes a function that rates names, each given with its lower-case form. */
export function nameMatcher(term: string): (name: string, lower: string) => number {
  const wanted = term.toLowerCase();
  const humps = humpPattern(term);
  return (name, lower) => {
    const position = lower.indexOf(wanted);
    if (position === 0) {
      if (lower.length > wanted.length) return Match.prefix;
      return name === term ? Match.exact : Match.ignoringCase;
    }
    if (lower[0] === wanted[0] && humps?.test(name)) return Match.humps;
    if (position < 0) return Match.none;
    const startsWord = name[position - 1] === '_' || (isUpper(name, position) && !isUpper(name, position - 1));
    return startsWord ? Match.laterWord : Match.substring;
  };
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

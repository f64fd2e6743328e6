import type { Owner } from './name-entries.js';
import { letterMask, Match, nameMatcher, type RateName, searchKey } from './name-match.js';

/** A word of a query. Words with the same `part` stand between the same dots, and may form one name. */
export interface Word {
  text: string;
  part: number;
}

/** At most this many words of a query are joined into one name. */
const MAX_JOINED = 8;
const INHERITED = 1;

/** Each way to join the last words of a query into one name. `left` is the number of words before that name. */
export function nameCandidates(words: readonly Word[]): { left: number; letters: number; rate: RateName }[] {
  const last = words.filter(({ part }) => part === words[words.length - 1]?.part).slice(-MAX_JOINED);
  // Case counts only if the query has a capital, since many people type everything in lower case.
  const hasCase = words.some(({ text }) => text !== text.toLowerCase());
  return last.map((_, from) => {
    const joined = last.slice(from).map(({ text }) => text);
    const term = joined.join('');
    return {
      left: words.length - joined.length,
      letters: letterMask(searchKey(term)),
      rate: nameMatcher(term, hasCase && joined.length === 1),
    };
  });
}

/** Rates the owners of a name by the words before it. They must fit in their order; skipping the direct owner fits less well. */
export class OwnerMatcher {
  private readonly nameCandidates: ReturnType<typeof nameCandidates>[];
  /** Cached scores, by the number of words and then by owner. Each owner has two, as a direct and as an outer owner. -1 is unknown. */
  private readonly scores: Float32Array[];

  /** With `mayStartAnywhere`, words before the outermost package are ignored. */
  constructor(
    private readonly words: readonly Word[],
    private readonly all: readonly Owner[],
    private readonly mayStartAnywhere: boolean,
  ) {
    this.nameCandidates = [[], ...words.map((_, index) => nameCandidates(words.slice(0, index + 1)))];
    this.scores = this.nameCandidates.map(() => new Float32Array(all.length * 2).fill(-1));
  }

  /** Rates an owner by the first `count` words. */
  rate(owner: Owner | undefined, count: number): number {
    return count === 0 ? 0 : this.fit(owner, count, true);
  }

  /** Makes the supertypes of the classes that the first `count` words name fit too, so that inherited members are found. */
  includeInherited(count: number): void {
    const lastWord = searchKey(this.words[count - 1]?.text ?? '');
    const named = this.all.filter(
      (each) => each.parents && each.key.endsWith(lastWord) && this.rate(each, count) <= Match.otherCase,
    );
    const above = new Set(named.flatMap(({ parents = [] }) => parents));
    for (const parent of above) {
      this.scores[count]?.set([Math.min(this.rate(parent, count), INHERITED)], parent.id * 2);
      for (const each of parent.parents ?? []) above.add(each);
    }
  }

  private fit(owner: Owner | undefined, count: number, isDirect: boolean): number {
    // `Builder.add` is as good a name for a member of a nested Builder, but a top-level one comes first.
    if (count === 0) return /^[A-Z]/.test(owner?.name ?? '') ? 0.2 : 0;
    const scores = this.scores[count];
    if (!owner || !scores) return this.mayStartAnywhere && !isDirect ? 0.2 : Match.none;
    const place = owner.id * 2 + (isDirect ? 0 : 1);
    const known = scores[place] ?? -1;
    if (known >= 0) return known;
    let best: number = Match.none;
    for (const { left, rate } of this.nameCandidates[count] ?? []) {
      const match = rate(owner.name, owner.key, Match.camelCase);
      if (match <= Match.camelCase) best = Math.min(best, match + this.fit(owner.outer, left, false));
    }
    scores[place] =
      best < Match.none ? best : (isDirect ? Match.substring : 0.25) + this.fit(owner.outer, count, false);
    return scores[place] ?? best;
  }
}

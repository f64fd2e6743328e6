import type { Owners } from './name-entries.js';
import { keyOf, Match, nameMatcher } from './name-match.js';

/** A word of a query. Words with the same `part` stand between the same dots, and may form one name. */
export interface Word {
  text: string;
  part: number;
}

/** No name has more words that anybody would type apart. */
const MAX_JOINED = 8;
const INHERITED = 1;

/** The ways to take the last words as one name: how many are left, and how to rate a name. */
export function endings(words: readonly Word[]): { left: number; rate: (name: string, key: string) => number }[] {
  const last = words.filter(({ part }) => part === words[words.length - 1]?.part).slice(-MAX_JOINED);
  // Lower case alone says nothing, since many people type nothing else.
  const hasCase = words.some(({ text }) => text !== text.toLowerCase());
  return last.map((_, from) => {
    const joined = last.slice(from).map(({ text }) => text);
    return { left: words.length - joined.length, rate: nameMatcher(joined.join(''), hasCase && joined.length === 1) };
  });
}

/** Rates the owners of a name by the words before it. They must fit in their order; skipping the direct owner fits less well. */
export class OwnerMatcher {
  private readonly endings: ReturnType<typeof endings>[];
  private readonly byOwners: Map<Owners, number>[];
  private readonly byName: Map<string, number[]>[];

  /** With `mayStartAnywhere`, what stands before the outermost package is passed over. */
  constructor(
    words: readonly Word[],
    private readonly mayStartAnywhere: boolean,
  ) {
    this.endings = [[], ...words.map((_, index) => endings(words.slice(0, index + 1)))];
    this.byOwners = this.endings.map(() => new Map());
    this.byName = this.endings.map(() => new Map());
  }

  /** By the first `count` words. */
  rate(owners: Owners, count: number): number {
    if (count === 0) return 0;
    let score = this.byOwners[count]?.get(owners);
    if (score === undefined) {
      score = this.fit(owners.names, owners.names.length, count, true);
      this.byOwners[count]?.set(owners, score);
    }
    return score;
  }

  /** Lets the members of their supertypes count as those of the classes that the first `count` words name. */
  inheritInto(classes: Iterable<Owners>, count: number): void {
    const above = new Set<Owners>();
    for (const heir of classes)
      if (this.rate(heir, count) <= Match.otherCase) for (const parent of heir.parents ?? []) above.add(parent);
    for (const parent of above) {
      this.byOwners[count]?.set(parent, Math.min(this.rate(parent, count), INHERITED));
      for (const each of parent.parents ?? []) above.add(each);
    }
  }

  private fit(names: readonly string[], end: number, count: number, isDirect: boolean): number {
    // `Builder.add` is as good a name for a member of a nested Builder, but a top-level one comes first.
    if (count === 0) return /^[A-Z]/.test(names[end - 1] ?? '') ? 0.2 : 0;
    if (end === 0) return this.mayStartAnywhere && !isDirect ? 0.2 : Match.none;
    let best: number = Match.none;
    for (const [index, match] of this.matchesOf(names[end - 1] ?? '', count).entries()) {
      const left = this.endings[count]?.[index]?.left ?? 0;
      if (match <= Match.humps) best = Math.min(best, match + this.fit(names, end - 1, left, false));
    }
    return best < Match.none ? best : (isDirect ? Match.substring : 0.25) + this.fit(names, end - 1, count, false);
  }

  private matchesOf(name: string, count: number): number[] {
    let matches = this.byName[count]?.get(name);
    if (!matches) {
      const key = keyOf(name);
      matches = this.endings[count]?.map(({ rate }) => rate(name, key)) ?? [];
      this.byName[count]?.set(name, matches);
    }
    return matches;
  }
}

import { addToGroup } from '../util/maps.js';

/** Pairs off the elements of two versions, step by step from the surest sign to the weakest. */
export class Pairs<T> {
  readonly partners = new Map<T, T>();
  /** Of the old ones. */
  readonly guessed = new Set<T>();
  readonly oldLeft: Set<T>;
  readonly newLeft: Set<T>;

  constructor(olds: Iterable<T>, news: Iterable<T>) {
    this.oldLeft = new Set(olds);
    this.newLeft = new Set(news);
  }

  /** Does nothing if either has a partner. */
  add(old: T | undefined, now: T | undefined, isGuess = false): void {
    if (old === undefined || now === undefined || !this.oldLeft.has(old) || !this.newLeft.has(now)) return;
    this.partners.set(old, now);
    this.oldLeft.delete(old);
    this.newLeft.delete(now);
    if (isGuess) this.guessed.add(old);
  }

  /** Pairs those left that have a key to themselves, on each side. */
  byKeys(oldKeys: (old: T) => readonly string[], newKeys = oldKeys, isGuess = false): void {
    if (this.oldLeft.size === 0 || this.newLeft.size === 0) return;
    const news = indexOf(this.newLeft, newKeys);
    for (const [key, [old, otherOld]] of indexOf(this.oldLeft, oldKeys)) {
      const [now, otherNew] = news.get(key) ?? [];
      if (otherOld === undefined && otherNew === undefined) this.add(old, now, isGuess);
    }
  }
}

export function indexOf<T>(items: Iterable<T>, keysOf: (item: T) => Iterable<string>): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) addToGroup(index, key, item);
  return index;
}

/** From 0 to 1: the share of their words that two names have in common. */
export function wordsShared(a: string, b: string): number {
  const [left, right] = [wordsOfName(a), wordsOfName(b)];
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size || 1);
}

export function wordsOfName(name: string): Set<string> {
  return new Set(name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{Lo}/gu)?.map((word) => word.toLowerCase()));
}

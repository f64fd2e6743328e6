import { addToGroup } from '../util/maps.js';

/** Pairs the elements of two versions. Callers add pairs in steps, from the strongest evidence to the weakest. */
export class Pairs<T> {
  readonly partners = new Map<T, T>();
  /** The old elements whose partner is a guess. */
  readonly guessed = new Set<T>();
  readonly unpairedOld: Set<T>;
  readonly unpairedNew: Set<T>;

  constructor(olds: Iterable<T>, news: Iterable<T>) {
    this.unpairedOld = new Set(olds);
    this.unpairedNew = new Set(news);
  }

  /** Pairs two elements, unless either is missing or already has a partner. */
  add(old: T | undefined, now: T | undefined, isGuess = false): void {
    if (old === undefined || now === undefined || !this.unpairedOld.has(old) || !this.unpairedNew.has(now)) return;
    this.partners.set(old, now);
    this.unpairedOld.delete(old);
    this.unpairedNew.delete(now);
    if (isGuess) this.guessed.add(old);
  }

  /** Pairs an unpaired old and new element if they share a key that no other unpaired element has. */
  byKeys(oldKeys: (old: T) => readonly string[], newKeys = oldKeys, isGuess = false): void {
    if (this.unpairedOld.size === 0 || this.unpairedNew.size === 0) return;
    const news = indexOf(this.unpairedNew, newKeys);
    for (const [key, [old, otherOld]] of indexOf(this.unpairedOld, oldKeys)) {
      const [now, otherNew] = news.get(key) ?? [];
      if (otherOld === undefined && otherNew === undefined) this.add(old, now, isGuess);
    }
  }
}

export function indexOf<T, Key>(items: Iterable<T>, keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const index = new Map<Key, T[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) addToGroup(index, key, item);
  return index;
}

/** The fraction of their words that two names have in common, from 0 to 1. */
export function wordsShared(a: string, b: string): number {
  const left = wordsOfName(a);
  const right = wordsOfName(b);
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size || 1);
}

export function wordsOfName(name: string): Set<string> {
  return new Set(name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{Lo}/gu)?.map((word) => word.toLowerCase()));
}

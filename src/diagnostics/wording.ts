import { distance } from 'fastest-levenshtein';
import type { Location } from '../model/location.js';

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

/** `a, b or c` */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** A user's text inside a message, cut where it would drown the message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

/** The candidate that the word is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let bestDistance = Math.min(Math.floor(typed.length / 3), 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const wanted = candidate.toLowerCase();
    const edits = distance(typed, wanted);
    // Two swapped letters are one slip of the fingers, though they take two edits.
    const slips = edits === 2 && letters(typed) === letters(wanted) ? 1 : edits;
    if (slips < bestDistance) [best, bestDistance] = [candidate, slips];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}

/** Names the first few. Nothing where there is none. */
export function didYouMeanOneOf(choices: readonly string[]): string | undefined {
  return choices.length > 0 ? `Did you mean ${listOf(choices.slice(0, 4), 'or')}?` : undefined;
}

/** For a list of counts that leaves out the zeros. */
export function countIfAny(count: number, singular: string, plural?: string): string[] {
  return count > 0 ? [countOf(count, singular, plural)] : [];
}

/** `docs/Box.json:3:7`, as far as it is known. */
export function placeText({ file, line, column }: Partial<Location>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

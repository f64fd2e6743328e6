import { distance } from 'fastest-levenshtein';
import type { Location } from '../model/location.js';

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

/** `a, b or c` */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Quotes a user's text for a message, and shortens it if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

/** The candidate of which the word is most likely a misspelling, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let bestDistance = Math.min(Math.floor(typed.length / 3), 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const wanted = candidate.toLowerCase();
    const edits = distance(typed, wanted);
    // Two swapped letters count as one typo, though they take two edits.
    const slips = edits === 2 && letters(typed) === letters(wanted) ? 1 : edits;
    if (slips < bestDistance) {
      best = candidate;
      bestDistance = slips;
    }
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}

/** A hint that offers the first four choices, or undefined if there are none. */
export function didYouMeanOneOf(choices: readonly string[]): string | undefined {
  return choices.length > 0 ? `Did you mean ${listOf(choices.slice(0, 4), 'or')}?` : undefined;
}

/** `countOf` as a list of one item, or an empty list for zero, so that a list of counts leaves out the zeros. */
export function countIfAny(count: number, singular: string, plural?: string): string[] {
  return count > 0 ? [countOf(count, singular, plural)] : [];
}

/** Writes a location as `docs/Box.json:3:7`, without the parts that are unknown. */
export function placeText({ file, line, column }: Partial<Location>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

import { distance } from 'fastest-levenshtein';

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

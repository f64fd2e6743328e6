// How the text of comments is cut into words, alike for the index and for a query.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u30fc]`;
const UNSPACED_CHARACTER = new RegExp(UNSPACED, 'gu');
/** The spaces that `spaced` has put in, even where the mark of an excerpt stands between. */
const ADDED_SPACE = new RegExp(`(?<=${UNSPACED}(?:</mark>)?) +| +(?=(?:<mark>)?${UNSPACED})`, 'gu');

/** Chinese and Japanese have no spaces, so each character is indexed as a word. */
export function spaced(text: string): string {
  return /[\u2e80-\uffff]/.test(text) ? text.replace(UNSPACED_CHARACTER, ' $& ') : text;
}

export function unspaced(excerpt: string): string {
  return excerpt.replace(ADDED_SPACE, '').replace(/<\/mark><mark>/g, '');
}

/**
 * Pagefind indexes a word without its punctuation, and those of its parts that have two letters or more. It does not
 * take a query apart. So `Box.put` has to become two words, and `doesn't`, `I/O` or `1.20.4` one.
 */
export function wordsOfQuery(query: string): string[] {
  return query.split(/[\s\u3000-\u3002\u300c-\u300f\uff01\uff0c\uff1f]+/).flatMap((typed) => {
    const parts = typed.split(/[^\p{L}\p{N}_]+/u).filter((part) => part !== '');
    const isOneWord = /\p{L}['\u2019]\p{L}/u.test(typed) || parts.some((part) => part.length < 2);
    return isOneWord ? parts.join('') : parts;
  });
}

import type { Context } from 'node:vm';
import { createContext, runInContext } from 'node:vm';
import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, quoted } from '../../diagnostics/wording.js';
import { type JavaPattern, javaPattern, javaReplacement } from '../../java/patterns.js';
import type { Location } from '../../model/location.js';

/** How long the patterns of one snippet may search. One that backtracks can take years for a short line. */
const MAX_SEARCH_SECONDS = 2;
/** Replacements apply to each other's results, so a few of them can double a line again and again. */
const MAX_ADDED_CHARACTERS = 100_000;
const MAX_TAGS_ON_LINE = 50;

/** `@highlight`, `@replace`, `@link`, `@start` or `@end`. */
export interface MarkupTag {
  name: string;
  attributes: ReadonlyMap<string, string>;
  location: Location;
}

/** A character of the code, with the `@highlight` and `@link` tags that cover it. */
export interface Cell {
  char: string;
  marks: readonly MarkupTag[];
}

/** Applies the markup of one snippet to its lines. A tag that cannot be applied gets a warning, and is dropped. */
export class SnippetEditor {
  /** Undefined for a tag that has been dropped. */
  private readonly patterns = new Map<MarkupTag, JavaPattern | undefined>();
  private searchedMs = 0;
  private addedCharacters = 0;
  private sandbox?: Context;

  constructor(private readonly reporter: Reporter) {}

  edit(line: string, tags: Iterable<MarkupTag>): Cell[] {
    let cells = cellsOf(line, []);
    let count = 0;
    for (const tag of tags) {
      const pattern = tag.name === 'start' || tag.name === 'end' ? undefined : this.patternOf(tag);
      if (pattern && ++count > MAX_TAGS_ON_LINE)
        this.drop(tag, `More than the limit of ${MAX_TAGS_ON_LINE} markup tags apply to one line.`);
      else if (pattern) cells = this.apply(tag, pattern, cells) ?? cells;
    }
    return cells;
  }

  private patternOf(tag: MarkupTag): JavaPattern | undefined {
    if (this.patterns.has(tag)) return this.patterns.get(tag);
    const { name, attributes, location } = tag;
    const substring = attributes.get('substring');
    const written =
      attributes.get('regex') ??
      (substring === undefined ? (name === 'link' ? String.raw`\S.*` : '.+') : `\\Q${substring}\\E`);
    const pattern = javaPattern(written);
    this.patterns.set(tag, pattern);
    if (pattern) return pattern;
    const message = `docgen cannot read the pattern ${quoted(written)}, so this markup has no effect.`;
    this.reporter.warn({ code: 'malformed-tag', at: location, message });
    return undefined;
  }

  private apply(tag: MarkupTag, pattern: JavaPattern, cells: readonly Cell[]): Cell[] | undefined {
    const line = cells.map(({ char }) => char).join('');
    const search = (): RegExpExecArray[] => [...line.matchAll(pattern.regExp)];
    const matches = tag.attributes.has('regex') ? this.searchInTime(tag, search) : search();
    if (!matches) return undefined;
    const parts: Cell[][] = [];
    let end = 0;
    for (const match of matches) {
      parts.push(cells.slice(end, match.index));
      end = match.index + match[0].length;
      const covered = cells.slice(match.index, end);
      if (tag.name !== 'replace') {
        parts.push(covered.map(({ char, marks }) => ({ char, marks: [...marks, tag] })));
        continue;
      }
      const text = javaReplacement(tag.attributes.get('replacement') ?? '', match, pattern);
      this.addedCharacters += text.length - covered.length;
      if (this.addedCharacters > MAX_ADDED_CHARACTERS && text.length > covered.length)
        return this.drop(
          tag,
          `Replacements add more than the limit of ${countOf(MAX_ADDED_CHARACTERS, 'character')} to this snippet.`,
        );
      parts.push(cellsOf(text, covered[0]?.marks ?? []));
    }
    return [...parts, cells.slice(end)].flat();
  }

  /** Only a script's timeout can stop a regular expression that is running. */
  private searchInTime(tag: MarkupTag, search: () => RegExpExecArray[]): RegExpExecArray[] | undefined {
    const timeout = Math.ceil(MAX_SEARCH_SECONDS * 1000 - this.searchedMs);
    this.sandbox ??= createContext();
    this.sandbox.search = (): RegExpExecArray[] => {
      const start = performance.now();
      const matches = search();
      this.searchedMs += performance.now() - start;
      return matches;
    };
    try {
      if (timeout > 0) return runInContext('search()', this.sandbox, { timeout }) as RegExpExecArray[];
    } catch {
      this.searchedMs += timeout;
    }
    const hint = 'A repetition inside another, as in (a+)+, can take very long. Make the inner one possessive: (a++)+.';
    return this.drop(
      tag,
      `The patterns of this snippet search for longer than the limit of ${MAX_SEARCH_SECONDS} s.`,
      hint,
    );
  }

  private drop(tag: MarkupTag, cause: string, hint?: string): undefined {
    this.patterns.set(tag, undefined);
    const message = `${cause} This markup has no further effect.`;
    this.reporter.warn({ code: 'past-limit', at: tag.location, message, hint });
    return undefined;
  }
}

function cellsOf(text: string, marks: readonly MarkupTag[]): Cell[] {
  return text.split('').map((char) => ({ char, marks }));
}

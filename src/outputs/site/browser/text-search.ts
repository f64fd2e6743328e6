import { siteUrl } from './dom.js';
import type { NameSearch } from './name-search.js';
import type { SearchFilter, SearchResult } from './search-result.js';
import { spaced, unspaced, wordsOfQuery } from './words.js';

interface Section {
  url: string;
  title: string;
  excerpt: string;
  anchor?: { id: string };
  weighted_locations: { balanced_score: number }[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(
    query: string,
    options: { filters: object },
  ): Promise<{ results: { data(): Promise<{ url: string; sub_results: Section[] }> }[] }>;
}

/** Results are loaded in batches, because each page costs a request. */
const PAGES_AT_ONCE = 20;
/** This many sections of each page come first. Its other sections follow those of the other pages. */
const LEADING_SECTIONS = 3;

/** Finds words in comments, through Pagefind. Browsers do not let it load from `file://`. */
export class TextSearch {
  private constructor(
    private readonly pagefind: Pagefind,
    private readonly names: NameSearch,
  ) {}

  static async load(names: NameSearch): Promise<TextSearch> {
    const pagefind = (await import(siteUrl('pagefind/pagefind.js'))) as Pagefind;
    await pagefind.options({ baseUrl: '/', excerptLength: 20 });
    return new TextSearch(pagefind, names);
  }

  /** Yields the results a batch of pages at a time, the best first. How many a page has is known only once it is loaded. */
  async *search(query: string, filter: SearchFilter): AsyncGenerator<{ results: SearchResult[]; isLast: boolean }> {
    const words = wordsOfQuery(query);
    if (words.length === 0) return;
    const packages = this.names.packageNames.filter((name) => `${name}.`.startsWith(`${filter.packageName}.`));
    const filters = filter.packageName === '' ? {} : { package: { any: packages } };
    const { results: hits } = await this.pagefind.search(spaced(words.join(' ')), { filters });
    for (let start = 0; start < hits.length; start += PAGES_AT_ONCE) {
      const pages = await Promise.all(hits.slice(start, start + PAGES_AT_ONCE).map((hit) => hit.data()));
      const results = pages
        .flatMap(({ url, sub_results }) =>
          sub_results
            .map((section) => ({ url: url.replace(/^\//, ''), section, covered: wordsCovered(words, section) }))
            .filter(({ covered }) => covered > 0)
            .sort((a, b) => b.covered - a.covered || weightOf(b.section) - weightOf(a.section))
            .map((each, position) => ({ ...each, round: Math.floor(position / LEADING_SECTIONS) })),
        )
        .sort((a, b) => b.covered - a.covered || a.round - b.round)
        .flatMap(({ url, section }) => this.resultFor(url, section, filter) ?? []);
      yield { results, isLast: start + PAGES_AT_ONCE >= hits.length };
    }
  }

  private resultFor(url: string, section: Section, filter: SearchFilter): SearchResult | undefined {
    const text = withoutTitle(excerptParts(section.excerpt), section.title);
    const known = this.names.at(section.anchor ? `${url}#${section.anchor.id}` : url, filter);
    if (known) return { ...known, text };
    const isOverview = url === 'index.html' && filter.kind === '';
    return isOverview ? { kind: 'overview', title: section.title, owner: '', packageName: '', url, text } : undefined;
  }
}

function excerptParts(excerpt: string): string[] {
  return unspaced(excerpt)
    .split(/<\/?mark>/)
    .map((part) =>
      part
        .replace(/&lt;/g, '<')
        .replace(/&gt;/g, '>')
        .replace(/\u2060/g, ''),
    );
}

/** An excerpt from the start of a section repeats its heading. */
function withoutTitle(parts: readonly string[], title: string): string[] {
  let left = parts.join('').startsWith(`${title}. `) ? title.length + 2 : 0;
  return parts.map((part) => {
    const rest = part.slice(left);
    left = Math.max(left - part.length, 0);
    return rest;
  });
}

/** Counts the query's words that a section really has. For an unknown word, Pagefind also matches any prefix of it. */
function wordsCovered(words: readonly string[], { title, excerpt }: Section): number {
  const fold = (text: string): string =>
    text
      .normalize('NFD')
      .replace(/[^\p{L}\p{N}_ ]/gu, '')
      .toLowerCase();
  const text = fold(`${title} ${excerptParts(excerpt).join('')}`);
  return words.filter((word) => text.includes(fold(word).replace(/(?<=...)(ing|ed|ies|es|s|ly|y|e)$/, ''))).length;
}

function weightOf(section: Section): number {
  return section.weighted_locations.reduce((sum, location) => sum + location.balanced_score, 0);
}

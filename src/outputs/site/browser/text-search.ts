import { siteUrl } from './dom.js';
import type { NameSearch } from './name-search.js';
import type { SearchFilter, SearchResult } from './search-result.js';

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

/** Each page costs a request. */
const PAGES_OPENED = 12;
const SECTIONS_PER_PAGE = 3;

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

  async search(query: string, filter: SearchFilter): Promise<SearchResult[]> {
    // Pagefind deletes punctuation from a query, which would fuse `Box.put` into one word.
    const words = query.split(/[^\p{L}\p{N}_]+/u).filter((word) => word !== '');
    if (words.length === 0) return [];
    const packages = this.names.packageNames.filter((name) => `${name}.`.startsWith(`${filter.packageName}.`));
    const filters = filter.packageName === '' ? {} : { package: { any: packages } };
    const { results } = await this.pagefind.search(words.join(' '), { filters });
    const pages = await Promise.all(results.slice(0, PAGES_OPENED).map((result) => result.data()));
    return pages
      .flatMap(({ url, sub_results }) =>
        sub_results
          .map((section) => ({ url: url.replace(/^\//, ''), section, covered: wordsCovered(words, section) }))
          .filter(({ covered }) => covered > 0)
          .sort((a, b) => b.covered - a.covered || weightOf(b.section) - weightOf(a.section))
          .slice(0, SECTIONS_PER_PAGE),
      )
      .sort((a, b) => b.covered - a.covered)
      .flatMap(({ url, section }) => this.resultFor(url, section, filter) ?? []);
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
  return excerpt
    .split(/<\/?mark>/)
    .map((part) => part.replace(/&lt;/g, '<').replace(/&gt;/g, '>').replace(/&amp;/g, '&'));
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

/** For a word that it does not know, Pagefind offers any word that it starts with. Those hits count for nothing. */
function wordsCovered(words: readonly string[], { title, excerpt }: Section): number {
  const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const text = fold(`${title} ${excerpt}`);
  return words.filter((word) => text.includes(fold(word).replace(/(?<=...)(ing|ed|ies|es|s|ly|y|e)$/, ''))).length;
}

function weightOf(section: Section): number {
  return section.weighted_locations.reduce((sum, location) => sum + location.balanced_score, 0);
}

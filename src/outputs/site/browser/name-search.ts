import { decodeUrlPart } from './dom.js';
import { type Entry, entriesOf, type Owners, resultOf, type Target, type TypeName, urlOf } from './name-entries.js';
import { keyOf, Match, wordCount } from './name-match.js';
import { type NameQuery, readQuery } from './name-query.js';
import type { NameTable } from './name-table.js';
import { endings, OwnerMatcher } from './owner-match.js';
import { passesFilter, type SearchFilter, type SearchResult } from './search-result.js';
import { isSignatureQuery, rateParameters, signatureMatcher } from './type-match.js';

/** All that a query finds by name. */
export interface Found {
  count: number;
  /** The best, in their order. */
  first(limit: number): SearchResult[];
  has(url: string): boolean;
}

/** A step in how well a name fits outweighs all that is known of the entry. */
const MATCH_WEIGHT = 2000;
const MAX_WORDS = 16;

type Offer = (entry: Entry, match: number, more?: number) => void;

/** Finds packages, classes and members by their names, and methods by their signatures. */
export class NameSearch {
  readonly packageNames: string[];
  private readonly entries: Entry[];
  /** Far fewer than the entries, so each is rated once. */
  private readonly names: { name: string; key: string; entries: Entry[] }[];
  private readonly heirs = new Set<Owners>();
  private readonly types = new Set<TypeName>();
  private readonly byPage = new Map<string, Target[]>();

  constructor(table: NameTable) {
    this.packageNames = table.packages.map(([name]) => name).filter((name) => name !== '');
    this.entries = entriesOf(table);
    const byName = new Map<string, Entry[]>();
    let last: Target | undefined;
    for (const entry of this.entries) {
      const { name, owners, target } = entry;
      if (!byName.get(name)?.push(entry)) byName.set(name, [entry]);
      if (owners.parents?.length) this.heirs.add(owners);
      if (target === last) continue;
      last = target;
      if (!this.byPage.get(target.page)?.push(target)) this.byPage.set(target.page, [target]);
      const { signature } = target;
      for (const type of signature ? [signature.owner, signature.type, ...signature.parameters] : [])
        this.types.add(type);
    }
    this.names = [...byName].map(([name, entries]) => ({ name, key: keyOf(name), entries }));
  }

  find(text: string, filter: SearchFilter): Found {
    const best = new Map<Target, { entry: Entry; score: number }>();
    const offer: Offer = (entry, match, more = 0) => {
      const { target, standing } = entry;
      if (match >= Match.none || !passesFilter(filter, target.kind, target.packageName)) return;
      const score = match * MATCH_WEIGHT + standing + more;
      if (score < (best.get(target)?.score ?? Number.POSITIVE_INFINITY)) best.set(target, { entry, score });
    };
    if (isSignatureQuery(text)) {
      const rate = signatureMatcher(text, this.types);
      for (const entry of this.entries) if (!entry.isAlias) offer(entry, rate(entry.target));
    } else {
      const query = readQuery(text);
      this.byName(query, filter, offer);
      // What was pasted may name a member that no input lists, and then its class is the nearest thing to show.
      if (query.isPasted && query.parts.length > 1 && query.kinds)
        this.byName({ parts: query.parts.slice(0, -1), isPasted: true }, filter, (entry, match, more) =>
          offer(entry, match + 1.2, more),
        );
      if (best.size === 0 && query.parts.length === 1) this.byWordsInAnyOrder(query.parts.flat(), offer);
      if (best.size === 0)
        for (const parts of this.withDotPutBack(query.parts)) this.byName({ ...query, parts }, filter, offer);
    }
    return {
      count: best.size,
      first: (limit) => lowest([...best.values()], limit).map(({ entry }) => resultOfEntry(entry)),
      has: (url) => this.targetsAt(url).some((target) => best.has(target)),
    };
  }

  /** What lies at a URL, if the filter lets it through. */
  at(url: string, filter: SearchFilter): SearchResult | undefined {
    const [target] = this.targetsAt(url);
    return target && passesFilter(filter, target.kind, target.packageName) ? resultOf(target) : undefined;
  }

  private targetsAt(url: string): Target[] {
    const [page = ''] = url.split('#');
    const onPage = this.byPage.get(page) ?? this.byPage.get(encodeURI(page)) ?? [];
    return onPage.filter((target) => decodeUrlPart(urlOf(target)) === decodeUrlPart(url));
  }

  private byName({ parts, parameters, kinds, isPasted }: NameQuery, filter: SearchFilter, offer: Offer): void {
    const words = parts
      .flatMap((texts, part) => (texts.length > 0 ? texts : ['']).map((text) => ({ text, part })))
      .slice(-MAX_WORDS);
    if (words.every(({ text }) => text === '')) return;
    const owners = new OwnerMatcher(words, isPasted);
    const typed = words[words.length - 1]?.text;
    // A class's constructors would otherwise follow it in every list.
    const wantsConstructors = parameters !== undefined || kinds !== undefined || filter.kind !== '';
    for (const { left, rate } of endings(words)) {
      if (left > 0) owners.inheritInto(this.heirs, left);
      for (const { name, key, entries } of this.names) {
        const match = rate(name, key);
        if (match === Match.none) continue;
        const more = (match === Match.humps ? wordCount(name) * 60 : 0) + (name === typed ? 0 : 0.5) + key.length / 4;
        for (const entry of entries) {
          const { kind } = entry.target;
          if (kinds ? !kinds.includes(kind) : kind === 'constructor' && !wantsConstructors && left === 0) continue;
          const fit =
            match +
            owners.rate(entry.owners, left) +
            (kind === 'constructor' && !wantsConstructors ? Match.otherCase : 0);
          if (fit < Match.none) offer(entry, fit + (parameters ? rateParameters(entry.target, parameters) : 0), more);
        }
      }
    }
  }

  /** `Levelsetblock` starts with the name of a class. The letter after that may be a slip for the dot. */
  private withDotPutBack(parts: NameQuery['parts']): NameQuery['parts'][] {
    const [word = '', other] = parts[parts.length - 1] ?? [];
    const typed = other === undefined ? word.toLowerCase() : '';
    const classes = this.names.filter(
      ({ name, key, entries }) =>
        key.length < typed.length &&
        typed.startsWith(key) &&
        /^[A-Z]/.test(name) &&
        entries.some(({ target }) => !target.signature),
    );
    const longest = Math.max(0, ...classes.map(({ key }) => key.length));
    return longest === 0 ? [] : [[...parts.slice(0, -1), [word.slice(0, longest)], [word.slice(longest)]]];
  }

  private byWordsInAnyOrder(words: readonly string[], offer: Offer): void {
    const keys = words.length > 1 ? words.map(keyOf) : [];
    for (const { key, entries } of this.names) {
      const others = keys.filter((word) => !key.includes(word));
      if (others.length === keys.length) continue;
      for (const entry of entries) {
        const owner = entry.target.signature?.owner.shown.toLowerCase() ?? '';
        if (entry.target.kind !== 'constructor' && others.every((word) => owner.includes(word)))
          offer(entry, (key.length + (others.length > 0 ? owner.length : 0)) / 100);
      }
    }
  }
}

/** One letter can fit tens of thousands, and sorting them all would hold up the next key. */
function lowest<T extends { score: number }>(items: T[], limit: number): T[] {
  const worst =
    items.length > limit
      ? (Float64Array.from(items.map(({ score }) => score)).sort()[limit - 1] ?? 0)
      : Number.POSITIVE_INFINITY;
  return items
    .filter(({ score }) => score <= worst)
    .sort((a, b) => a.score - b.score)
    .slice(0, limit);
}

function resultOfEntry({ name, target, isAlias }: Entry): SearchResult {
  const result = resultOf(target);
  return isAlias ? { ...result, text: ['Also named ', name, `. ${target.summary}`] } : result;
}

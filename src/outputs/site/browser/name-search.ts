import { decodeUrlPart } from './dom.js';
import { entriesOf, type NameEntry, Owners, resultOf, type Target, type TypeName, urlOf } from './name-entries.js';
import { keyOf, lettersOf, Match, mayFit, wordCount } from './name-match.js';
import { type NameQuery, readQuery } from './name-query.js';
import type { NameTable } from './name-table.js';
import { endings, OwnerMatcher } from './owner-match.js';
import { type ListedEntry, listed, Ranking } from './ranking.js';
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

type Offer = (entry: ListedEntry, match: number, more?: number) => void;

/** Finds packages, classes and members by their names, and methods by their signatures. */
export class NameSearch {
  readonly packageNames: string[];

  /** Far fewer than the entries, so each is rated once. */
  private readonly names: { name: string; key: string; entries: ListedEntry[] }[];
  /** Of each name. These rule most out, without a look at them. */
  private readonly letters: Int32Array;
  private readonly owners = new Owners();
  private readonly callables: ListedEntry[] = [];
  private targets = 0;
  /** For each type, the positions of the callables that mention it. */
  private readonly types = new Map<TypeName, number[]>();
  private readonly byPage = new Map<string, Target[]>();

  constructor(table: NameTable) {
    this.packageNames = table.packages.map(([name]) => name).filter((name) => name !== '');

    const byName = new Map<string, NameEntry[]>();
    let last: Target | undefined;
    for (const entry of entriesOf(table, this.owners)) {
      const { name, target } = entry;
      if (!byName.get(name)?.push(entry)) byName.set(name, [entry]);

      if (target === last) continue;
      last = target;
      target.id = this.targets++;
      const position =
        target.kind === 'method' || target.kind === 'constructor' ? this.callables.push(listed(entry)) - 1 : -1;
      if (!this.byPage.get(target.page)?.push(target)) this.byPage.set(target.page, [target]);
      const { signature } = target;
      for (const type of signature ? [signature.owner, signature.type, ...signature.parameters] : [])
        if (!this.types.get(type)?.push(position)) this.types.set(type, [position]);
    }
    this.names = [...byName].map(([name, entries]) => ({ name, key: keyOf(name), entries: entries.map(listed) }));
    this.letters = Int32Array.from(this.names, ({ key }) => lettersOf(key));
  }

  find(text: string, filter: SearchFilter): Found {
    const best = new Ranking(this.targets);
    const passesAll = filter.kind === '' && filter.packageName === '';
    const offer: Offer = (entry, match, more = 0) => {
      if (match < Match.none && (passesAll || passesFilter(filter, entry.target.kind, entry.target.packageName)))
        best.offer(entry, match * MATCH_WEIGHT + entry.standing + more);
    };
    if (isSignatureQuery(text)) {
      const { needed, rate } = signatureMatcher(text, [...this.types.keys()]);
      for (const entry of this.callablesWith(needed)) offer(entry, rate(entry.target));
    } else {
      const query = readQuery(text);
      this.byName(query, filter, offer);
      // What was pasted may name a member that no input lists, and then its class is the nearest thing to show.
      if (query.isPasted && query.parts.length > 1 && query.kinds)
        this.byName({ parts: query.parts.slice(0, -1), isPasted: true }, filter, (entry, match, more) =>
          offer(entry, match + 1.2, more),
        );
      if (best.count === 0 && query.parts.length === 1) this.byWordsInAnyOrder(query.parts.flat(), offer);
      if (best.count === 0)
        for (const parts of this.withDotPutBack(query.parts)) this.byName({ ...query, parts }, filter, offer);
    }
    return {
      count: best.count,
      first: (limit) => best.first(limit).map(resultOfEntry),
      has: (url) => this.targetsAt(url).some((target) => best.has(target)),
    };
  }

  /** What lies at a URL, if the filter lets it through. */
  at(url: string, filter: SearchFilter): SearchResult | undefined {
    const [target] = this.targetsAt(url);
    return target && passesFilter(filter, target.kind, target.packageName) ? resultOf(target) : undefined;
  }

  /** Those that mention one type of each group. */
  private callablesWith(groups: readonly Iterable<TypeName>[]): ListedEntry[] {
    const met = new Uint8Array(this.callables.length);
    for (const [count, group] of groups.entries())
      for (const type of group)
        for (const position of this.types.get(type) ?? [])
          if (position >= 0 && met[position] === count) met[position] = count + 1;
    return this.callables.filter((_, position) => met[position] === groups.length);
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
    const owners = new OwnerMatcher(words, this.owners.all, isPasted);
    const typed = words[words.length - 1]?.text;
    // Nobody pastes half a name.
    const worst = isPasted ? Match.slip : Match.none - 1;
    // A class's constructors would otherwise follow it in every list.
    const wantsConstructors = parameters !== undefined || kinds !== undefined || filter.kind !== '';
    for (const { left, rate, letters } of endings(words)) {
      if (left > 0) owners.includeInherited(left);
      for (const { name, key, entries } of this.namesWith(letters)) {
        const match = rate(name, key, worst);
        if (match > worst) continue;
        const more = (match === Match.humps ? wordCount(name) * 60 : 0) + (name === typed ? 0 : 0.5) + key.length / 4;
        for (const entry of entries) {
          const { kind } = entry;
          if (kinds ? !kinds.includes(kind) : kind === 'constructor' && !wantsConstructors && left === 0) continue;
          const fit =
            match +
            owners.rate(entry.owner, left) +
            (kind === 'constructor' && !wantsConstructors ? Match.otherCase : 0);
          if (fit < Match.none) offer(entry, fit + (parameters ? rateParameters(entry.target, parameters) : 0), more);
        }
      }
    }
  }

  private namesWith(typed: number): NameSearch['names'] {
    const { letters } = this;
    return this.names.filter((_, index) => mayFit(typed, letters[index] ?? 0));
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
      if (!keys.some((word) => key.includes(word))) continue;
      const others = keys.filter((word) => !key.includes(word));
      for (const entry of entries) {
        const owner = (entry.target.signature && entry.owner?.key) || '';
        if (entry.target.kind !== 'constructor' && others.every((word) => owner.includes(word)))
          offer(entry, (key.length + (others.length > 0 ? owner.length : 0)) / 100);
      }
    }
  }
}

function resultOfEntry({ name, target, isAlias }: NameEntry): SearchResult {
  const result = resultOf(target);
  return isAlias ? { ...result, text: ['Also named ', name, `. ${target.summary}`] } : result;
}

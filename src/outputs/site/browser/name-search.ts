import { decodeUrlPart } from './dom.js';
import { entriesOf, type NameEntry, Owners, resultOf, type Target, type TypeName, urlOf } from './name-entries.js';
import { letterMask, Match, mayFit, searchKey, wordCount } from './name-match.js';
import { type NameQuery, readQuery } from './name-query.js';
import type { NameTable } from './name-table.js';
import { nameCandidates, OwnerMatcher } from './owner-match.js';
import { type ListedEntry, Ranking, toListedEntry } from './ranking.js';
import { passesFilter, type SearchFilter, type SearchResult } from './search-result.js';
import { isSignatureQuery, rateParameters, signatureMatcher } from './type-match.js';

/** All that a query finds by name. */
export interface NameResults {
  count: number;
  /** The best results, in order. */
  first(limit: number): SearchResult[];
  has(url: string): boolean;
}

/** This is large enough that how well a name fits counts for more than the entry's penalty. */
const MATCH_WEIGHT = 2000;
const MAX_WORDS = 16;

type AddCandidate = (entry: ListedEntry, match: number, more?: number) => void;

/** Finds packages, classes and members by their names, and methods by their signatures. */
export class NameSearch {
  readonly packageNames: string[];

  /** The entries, grouped by name. Many share a name, which then has to be rated only once. */
  private readonly names: { name: string; key: string; entries: ListedEntry[] }[];
  /** The letter mask of each name, which rules most names out cheaply. */
  private readonly letters: Int32Array;
  private readonly owners = new Owners();
  private readonly callables: ListedEntry[] = [];
  private targets = 0;
  /** For each type, the positions of the callables that mention it. A field is listed as -1. */
  private readonly types = new Map<TypeName, number[]>();
  private readonly byPage = new Map<string, Target[]>();

  constructor(table: NameTable) {
    this.packageNames = table.packages.map(([name]) => name).filter((name) => name !== '');

    const byName = new Map<string, NameEntry[]>();
    let last: Target | undefined;
    for (const entry of entriesOf(table, this.owners)) {
      const { name, target } = entry;
      addToGroup(byName, name, entry);

      // The entries of one target are adjacent, and the rest is done once for each target.
      if (target === last) continue;
      last = target;
      target.id = this.targets++;
      addToGroup(this.byPage, target.page, target);
      const { kind, signature } = target;
      if (!signature) continue;
      const isCallable = kind === 'method' || kind === 'constructor';
      const position = isCallable ? this.callables.length : -1;
      if (isCallable) this.callables.push(toListedEntry(entry));
      for (const type of [signature.owner, signature.type, ...signature.parameters])
        addToGroup(this.types, type, position);
    }
    this.names = [...byName].map(([name, entries]) => ({
      name,
      key: searchKey(name),
      entries: entries.map(toListedEntry),
    }));
    this.letters = Int32Array.from(this.names, ({ key }) => letterMask(key));
  }

  find(text: string, filter: SearchFilter): NameResults {
    const best = new Ranking(this.targets);
    const passesAll = filter.kind === '' && filter.packageName === '';
    const add: AddCandidate = (entry, match, more = 0) => {
      if (match < Match.none && (passesAll || passesFilter(filter, entry.target.kind, entry.target.packageName)))
        best.add(entry, match * MATCH_WEIGHT + entry.penalty + more);
    };
    if (isSignatureQuery(text)) {
      const { needed, rate } = signatureMatcher(text, [...this.types.keys()]);
      for (const entry of this.callablesWith(needed)) add(entry, rate(entry.target));
    } else {
      const query = readQuery(text);
      this.byName(query, filter, add);
      // What was pasted may name a member that no input lists, and then its class is the nearest thing to show.
      if (query.isPasted && query.parts.length > 1 && query.kinds)
        this.byName({ parts: query.parts.slice(0, -1), isPasted: true }, filter, (entry, match, more) =>
          add(entry, match + 1.2, more),
        );
      if (best.count === 0 && query.parts.length === 1) this.byWordsInAnyOrder(query.parts.flat(), add);
      if (best.count === 0)
        for (const parts of this.withMissingDot(query.parts)) this.byName({ ...query, parts }, filter, add);
    }
    return {
      count: best.count,
      first: (limit) => best.first(limit).map(resultOfEntry),
      has: (url) => this.targetsAt(url).some((target) => best.has(target)),
    };
  }

  /** The result for a URL, if the filter lets it through. */
  at(url: string, filter: SearchFilter): SearchResult | undefined {
    const [target] = this.targetsAt(url);
    return target && passesFilter(filter, target.kind, target.packageName) ? resultOf(target) : undefined;
  }

  /** The methods and constructors that mention at least one type of each group. */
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

  private byName({ parts, parameters, kinds, isPasted }: NameQuery, filter: SearchFilter, add: AddCandidate): void {
    const words = parts
      .flatMap((texts, part) => (texts.length > 0 ? texts : ['']).map((text) => ({ text, part })))
      .slice(-MAX_WORDS);
    if (words.every(({ text }) => text === '')) return;
    const owners = new OwnerMatcher(words, this.owners.all, isPasted);
    const typed = words[words.length - 1]?.text;
    // A pasted name is complete, so a match inside a longer name does not count.
    const worst = isPasted ? Match.typo : Match.none - 1;
    // A class's constructors would otherwise follow it in every list.
    const wantsConstructors = parameters !== undefined || kinds !== undefined || filter.kind !== '';
    for (const { left, rate, letters } of nameCandidates(words)) {
      if (left > 0) owners.includeInherited(left);
      for (const { name, key, entries } of this.namesWith(letters)) {
        const match = rate(name, key, worst);
        if (match > worst) continue;
        const more =
          (match === Match.camelCase ? wordCount(name) * 60 : 0) + (name === typed ? 0 : 0.5) + key.length / 4;
        for (const entry of entries) {
          const { kind } = entry;
          if (kinds ? !kinds.includes(kind) : kind === 'constructor' && !wantsConstructors && left === 0) continue;
          const fit =
            match +
            owners.rate(entry.owner, left) +
            (kind === 'constructor' && !wantsConstructors ? Match.otherCase : 0);
          if (fit < Match.none) add(entry, fit + (parameters ? rateParameters(entry.target, parameters) : 0), more);
        }
      }
    }
  }

  private namesWith(typed: number): NameSearch['names'] {
    const { letters } = this;
    return this.names.filter((_, index) => mayFit(typed, letters[index] ?? 0));
  }

  /** `Levelsetblock` starts with the name of a class. This splits it there, as if the dot had been typed. */
  private withMissingDot(parts: NameQuery['parts']): NameQuery['parts'][] {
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

  private byWordsInAnyOrder(words: readonly string[], add: AddCandidate): void {
    const keys = words.length > 1 ? words.map(searchKey) : [];
    for (const { key, entries } of this.names) {
      if (!keys.some((word) => key.includes(word))) continue;
      const others = keys.filter((word) => !key.includes(word));
      for (const entry of entries) {
        const owner = (entry.target.signature && entry.owner?.key) || '';
        if (entry.target.kind !== 'constructor' && others.every((word) => owner.includes(word)))
          add(entry, (key.length + (others.length > 0 ? owner.length : 0)) / 100);
      }
    }
  }
}

/** Browser code imports nothing from outside its folder, so it cannot use the helper in `util/maps.ts`. */
function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

function resultOfEntry({ name, target, isAlias }: NameEntry): SearchResult {
  const result = resultOf(target);
  return isAlias ? { ...result, text: ['Also named ', name, `. ${target.summary}`] } : result;
}

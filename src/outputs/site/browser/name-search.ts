import { decodeUrlPart } from './dom.js';
import { Match, nameMatcher, wordCount } from './name-match.js';
import type { NameTable } from './name-table.js';
import { passesFilter, type SearchFilter, type SearchResult } from './search-result.js';

interface Entry {
  name: string;
  lower: string;
  kind: string;
  /** The packages and classes around it, outermost first. Shared by the members of a class. */
  owners: string[];
  packageName: string;
  /** Among equal matches: top-level classes, nested classes, members, packages, terms. */
  rank: number;
  title: string;
  page: string;
  fragment: string;
  summary: string;
  /** Set where `name` and `owners` are those of another set of mappings. */
  standsFor?: Entry;
}

const RANK = { topLevel: 0, nested: 1, member: 2, package: 3, term: 4 };

/** Finds packages, classes and members by name: `Box`, `getBS`, `Box.put`, `Box#put(int`, `Outer$Inner`. */
export class NameSearch {
  readonly packageNames: string[];
  private readonly entries: Entry[];
  private byUrl?: Map<string, Entry>;

  constructor({ packages, classes, members, terms = [], former = [] }: NameTable) {
    const entry = (name: string, rest: Omit<Entry, 'name' | 'lower'>): Entry => ({
      name,
      lower: name.toLowerCase(),
      ...rest,
    });
    const named = (path: string[], rest: Omit<Entry, 'name' | 'lower' | 'owners' | 'fragment'>): Entry =>
      entry(path.at(-1) ?? '', { ...rest, owners: path.slice(0, -1), fragment: '' });
    this.packageNames = packages.map(([name]) => name).filter((name) => name !== '');

    const packageEntries = packages.map(([name, page, summary]) =>
      named(name.split('.'), { kind: 'package', packageName: name, rank: RANK.package, title: name, page, summary }),
    );
    const classEntries = classes.map(([packageIndex, title, kind, page, summary]) => {
      const packageName = packages[packageIndex]?.[0] ?? '';
      const rank = title.includes('.') ? RANK.nested : RANK.topLevel;
      const path = `${packageName}.${title}`.split('.').filter((segment) => segment !== '');
      return named(path, { kind, packageName, rank, title, page, summary });
    });
    const paths = classEntries.map(({ owners, name }) => [...owners, name]);
    const memberEntries = members.map(([classIndex, name, kind, fragment, title, summary]) => {
      const { packageName = '', page = '' } = classEntries[classIndex] ?? {};
      const owners = paths[classIndex] ?? [];
      return entry(name, { kind, owners, packageName, rank: RANK.member, title, page, fragment, summary });
    });
    // A crash log has the names of the running game, for the class as well as for the member.
    const otherPaths = classes.map(([, , , , , ...names]) => names.map((name) => name.split(/[./]|(?<=\w)\$(?=\w)/)));
    const otherOwners = otherPaths.map((list, index) => [...(paths[index] ?? []).slice(-1), ...list.flat()]);
    const alias = (standsFor: Entry, name: string, owners: string[]): Entry => ({
      ...standsFor,
      name,
      lower: name.toLowerCase(),
      owners,
      standsFor,
    });
    const aliases = [
      ...classEntries.flatMap((each, index) =>
        (otherPaths[index] ?? []).map((path) => alias(each, path.at(-1) ?? '', path.slice(0, -1))),
      ),
      ...memberEntries.flatMap((each, index) => {
        const [classIndex = 0, , , , , , ...names] = members[index] ?? [];
        return names.map((name) => alias(each, name, otherOwners[classIndex] ?? []));
      }),
    ];
    // A query is taken apart at dots and joined at spaces, and so is a term.
    const termEntries = terms.map(([title, packageName, page, summary]) =>
      named(title.replace(/\s/g, '').split(/[.#/:]/), {
        kind: 'term',
        packageName,
        rank: RANK.term,
        title,
        page,
        summary,
      }),
    );
    const formerEntries = former.map(([packageName, className, member, page, summary]) => {
      const path = [packageName, className, member.replace(/\(.*/, '')]
        .join('.')
        .split('.')
        .filter((part) => part !== '');
      return named(path, {
        kind: 'former',
        packageName,
        rank: RANK.term,
        title: member ? `${className}.${member}` : className,
        page,
        summary,
      });
    });
    this.entries = [...formerEntries, ...classEntries, ...memberEntries, ...packageEntries, ...termEntries, ...aliases];
  }

  search(query: string, filter: SearchFilter, limit: number): SearchResult[] {
    const [path = '', parameters] = query.trim().split('(', 2);
    const parts = path.split(/[\s.#/:]+|(?<=\w)\$(?=\w)/).filter((part) => part !== '');
    // `Box.` asks for what is in Box.
    const term = /[.#]$/.test(path) ? '' : (parts.pop() ?? '');
    if (term === '' && parts.length === 0) return [];
    const rate = nameMatcher(term);
    const rateOwners = ownerMatcher(parts);
    // `block state` may be one name, and so may `access$000`.
    const rateJoined = parts.length > 0 && !/[.#/:]/.test(path) ? nameMatcher(path.replace(/\s/g, '')) : undefined;
    const wantedTypes = parameters?.toLowerCase().match(/[\w$]+(?![\w$.])/g) ?? [];

    const scored: { entry: Entry; score: number }[] = [];
    for (const entry of this.entries) {
      let match = rate(entry.name, entry.lower);
      if (match < Match.none) match += rateOwners(entry.owners);
      if (rateJoined) match = Math.min(match, rateJoined(entry.name, entry.lower));
      if (match >= Match.none || !passesFilter(filter, entry.kind, entry.packageName)) continue;
      // A class's constructors would otherwise follow it in every list.
      if (entry.kind === 'constructor' && parts.length === 0 && parameters === undefined && filter.kind === '')
        continue;
      if (parameters !== undefined && !takes(entry, wantedTypes, parameters.includes(')'))) continue;
      const size = match === Match.humps ? wordCount(entry.name) * 50 : 0;
      scored.push({
        entry,
        score: match * 1e5 + entry.rank * 1e4 + (entry.standsFor ? 5e3 : 0) + size + entry.name.length,
      });
    }
    const results = new Map<Entry, SearchResult>();
    for (const { entry } of scored.sort((a, b) => a.score - b.score)) {
      const real = entry.standsFor ?? entry;
      if (!results.has(real))
        results.set(real, {
          ...resultOf(real),
          text: entry.standsFor ? ['Also named ', entry.name, `. ${real.summary}`] : [real.summary],
        });
      if (results.size === limit) break;
    }
    return [...results.values()];
  }

  /** What lies at a URL, if the filter lets it through. */
  at(url: string, filter: SearchFilter): SearchResult | undefined {
    this.byUrl ??= new Map(
      this.entries.map((entry) => [decodeUrlPart(entry.page + entry.fragment), entry.standsFor ?? entry]),
    );
    const entry = this.byUrl.get(decodeUrlPart(url));
    return entry && passesFilter(filter, entry.kind, entry.packageName) ? resultOf(entry) : undefined;
  }
}

function resultOf({ kind, title, owners, packageName, rank, page, fragment, summary }: Entry): SearchResult {
  const inPackage = packageName === '' ? owners : owners.slice(packageName.split('.').length);
  return {
    kind,
    owner: rank === RANK.member ? `${inPackage.join('.')}.` : '',
    title,
    packageName: rank === RANK.package ? '' : packageName,
    url: page + fragment,
    text: [summary],
  };
}

function takes({ title }: Entry, wantedTypes: readonly string[], isComplete: boolean): boolean {
  const list = /\((.*)\)/.exec(title)?.[1]?.toLowerCase();
  if (list === undefined) return false;
  return wantedTypes.length === 0 ? !isComplete || list === '' : wantedTypes.every((type) => list.includes(type));
}

/** The qualifiers must fit the owners in their order. One that skips the direct owner fits less well. */
function ownerMatcher(qualifiers: readonly string[]): (owners: readonly string[]) => number {
  if (qualifiers.length === 0) return () => 0;
  const matchers = qualifiers.map(nameMatcher).reverse();
  const known = new Map<readonly string[], number>();
  const rate = (owners: readonly string[]): number => {
    let total = 0;
    let position = owners.length;
    for (const [index, matcher] of matchers.entries()) {
      let match: number = Match.none;
      while (match > Match.humps && --position >= 0) {
        const owner = owners[position] ?? '';
        match = matcher(owner, owner.toLowerCase());
        if (match > Match.humps) total += index === 0 ? Match.substring : 0.25;
      }
      if (match > Match.humps) return Match.none;
      total += match;
    }
    // `Builder.add` is as good a name for a member of a nested Builder, but a top-level one comes first.
    return total + (/^[A-Z]/.test(owners[position - 1] ?? '') ? 0.5 : 0);
  };
  return (owners) => {
    const score = known.get(owners) ?? rate(owners);
    known.set(owners, score);
    return score;
  };
}

import { searchKey } from './name-match.js';
import { encodeFragment, FLAGS, KINDS, type NameTable, unpackRow, usualAnchor, usualClassUrl } from './name-table.js';
import type { SearchResult } from './search-result.js';

/** A type in a signature. */
export interface TypeName {
  shown: string;
  inAnchor: string;
  /** The qualified name of the erased type. A class of the site also has its names in other namespaces here. */
  erased: string[];
  /** The names in `shown`, in lower case. The first search that needs them fills this in. */
  words?: string[];
}

/** A package or class that has names inside it. */
export interface Owner {
  /** Its position among all owners. */
  id: number;
  name: string;
  key: string;
  outer?: Owner;
  /** The direct supertypes of a class. */
  parents?: Owner[];
}

export class Owners {
  readonly all: Owner[] = [];
  private readonly byPath = new Map<string, Owner>();

  at(path: readonly string[]): Owner | undefined {
    const name = path[path.length - 1];
    if (name === undefined) return undefined;
    let owner = this.byPath.get(path.join('.'));
    if (!owner) {
      const outer = this.at(path.slice(0, -1));
      owner = { id: this.all.length, name, key: searchKey(name), outer, parents: undefined };
      this.all.push(owner);
      this.byPath.set(path.join('.'), owner);
    }
    return owner;
  }
}

/** Something that search can find, under one of its names. */
export interface NameEntry {
  name: string;
  owner: Owner | undefined;
  /** Among equal matches, the entry with the lower penalty comes first. */
  penalty: number;
  target: Target;
  /** The name is that of another set of mappings. */
  isAlias: boolean;
}

/** What a search result leads to. A target with several names has an entry for each. */
export interface Target {
  /** Its position among all targets, which `NameSearch` assigns. */
  id: number;
  kind: string;
  title: string;
  packageName: string;
  page: string;
  summary: string;
  signature?: Signature;
}

export interface Signature {
  owner: TypeName;
  type: TypeName;
  parameters: TypeName[];
  names: string[];
  isStatic: boolean;
  /** The member's anchor, or empty if it is the one that `usualAnchor` gives. */
  anchor: string;
}

/** The base penalty of each sort of entry. The gaps leave room for what is added for rare use, deprecation and so on. */
const PENALTY = { type: 0, member: 300, package: 600, term: 650, former: 700, alias: 100 };
const NO_TYPE: TypeName = { shown: '?', inAnchor: '?', erased: [] };

export function entriesOf(table: NameTable, owners: Owners): NameEntry[] {
  const { packages, terms = [], former = [] } = table;
  const entries = classEntries(table, owners);
  const add = (path: string[], penalty: number, target: Omit<Target, 'id'>): void => {
    const names = path.filter((part) => part !== '');
    entries.push({
      name: names.pop() ?? '',
      owner: owners.at(names),
      penalty,
      target: { id: 0, ...target },
      isAlias: false,
    });
  };
  for (const [name, page, summary] of packages)
    add(name.split('.'), PENALTY.package + name.length / 10, {
      kind: 'package',
      title: name,
      packageName: name,
      page,
      summary,
    });
  // An index term is split at dots and loses its spaces, just as a query does.
  for (const [title, packageName, page, summary] of terms)
    add(title.replace(/\s/g, '').split(/[.#/:]/), PENALTY.term, { kind: 'term', title, packageName, page, summary });
  for (const [packageName, className, member, page, summary] of former) {
    const title = member ? `${className}.${member}` : className;
    add(`${packageName}.${title}`.replace(/\(.*/, '').split('.'), PENALTY.former + (member ? 10 : 0), {
      kind: 'former',
      title,
      packageName,
      page,
      summary,
    });
  }
  return entries;
}

function classEntries({ packages, classes, words, types: others }: NameTable, owners: Owners): NameEntry[] {
  const entries: NameEntry[] = [];
  const rows = classes.map(([title, row]) => {
    const reader = new RowReader(row, words);
    const packageName = packages[reader.number()]?.[0] ?? '';
    const qualified = packageName === '' ? title : `${packageName}.${title}`;
    const inside = owners.at(qualified.split('.'));
    return { title, reader, packageName, inside, type: { shown: title, inAnchor: qualified, erased: [qualified] } };
  });
  const types: TypeName[] = [
    ...rows.map(({ type }) => type),
    ...others.map(([shown, inAnchor, erased = inAnchor]) => ({ shown, inAnchor, erased: [erased] })),
  ];

  for (const { title, reader, packageName, inside, type: owner } of rows) {
    const flags = reader.number();
    const uses = reader.number();
    const summary = reader.word();
    const url = reader.word();
    const page = url || usualClassUrl(packageName, title);
    const target = { id: 0, kind: KINDS[flags & FLAGS.kind] ?? '', title, packageName, page, summary };
    // This is 1 for a type that nothing uses, and falls towards 0 with more uses.
    const obscurity = Math.max(1 - Math.log2(1 + uses) / 14, 0);
    const penalty =
      PENALTY.type +
      200 * obscurity +
      (title.includes('.') ? 12 : 0) +
      (summary ? 0 : 8) +
      (flags & FLAGS.deprecated ? 45 : 0);
    const otherPaths = reader.list().map((word) => (words[word] ?? '').split(/[./]|(?<=\w)\$(?=\w)/));
    // A crash log may use another namespace for the class, the member or both, so every combination gets an entry.
    const allOwners = [inside, ...otherPaths.map((path) => owners.at(path))];
    for (const each of allOwners) {
      const isAlias = each !== inside;
      entries.push({
        name: each?.name ?? '',
        owner: each?.outer,
        penalty: penalty + (isAlias ? PENALTY.alias : 0),
        target,
        isAlias,
      });
    }
    owner.erased.push(...otherPaths.map((path) => path.join('.')));
    const parents = reader.list().flatMap((number) => rows[number]?.inside ?? []);
    if (inside && parents.length > 0) inside.parents = parents;

    while (!reader.isAtEnd()) {
      const name = reader.word();
      const flags = reader.number();
      const type = types[reader.number()] ?? NO_TYPE;
      const summary = reader.word();
      const anchor = reader.word();
      const aliases = reader.list().map((word) => words[word] ?? '');
      const signature: Signature = {
        owner,
        type,
        parameters: [],
        names: [],
        isStatic: (flags & FLAGS.static) > 0,
        anchor,
      };
      for (let left = reader.number(); left > 0; left -= 2) {
        signature.parameters.push(types[reader.number()] ?? NO_TYPE);
        signature.names.push(reader.word());
      }
      const member = {
        id: 0,
        kind: KINDS[flags & FLAGS.kind] ?? '',
        title: name,
        packageName,
        page,
        summary,
        signature,
      };
      const penalty = PENALTY.member + (flags & FLAGS.deprecated ? 90 : 0) + (summary ? 0 : 45) + 40 * obscurity;
      for (const around of allOwners) {
        for (const each of [name, ...aliases]) {
          const isAlias = each !== name;
          entries.push({
            name: each,
            owner: around,
            penalty: penalty + (isAlias || around !== inside ? PENALTY.alias : 0),
            target: member,
            isAlias,
          });
        }
      }
    }
  }
  return entries;
}

class RowReader {
  private readonly numbers: number[];
  private position = 0;

  constructor(
    row: string,
    private readonly words: readonly string[],
  ) {
    this.numbers = unpackRow(row);
  }

  number(): number {
    return this.numbers[this.position++] ?? 0;
  }

  word(): string {
    return this.words[this.number()] ?? '';
  }

  list(): number[] {
    const length = this.number();
    this.position += length;
    return this.numbers.slice(this.position - length, this.position);
  }

  isAtEnd(): boolean {
    return this.position >= this.numbers.length;
  }
}

export function urlOf({ page, title, kind, signature }: Target): string {
  if (!signature) return page;
  const parameters = signature.parameters.map(({ inAnchor }) => inAnchor);
  return page + encodeFragment(signature.anchor || usualAnchor(title, kind, parameters));
}

/** A signature has its type last, so that the names in a list of results line up. */
export function resultOf(target: Target): SearchResult {
  const { kind, title, packageName, summary, signature } = target;
  const parameters = signature?.parameters
    .map(({ shown }, position) => `${shown} ${signature.names[position]}`)
    .join(', ');
  const list = kind === 'method' || kind === 'constructor' ? `(${parameters})` : '';
  const type =
    signature && kind !== 'enum constant' && signature.type.shown !== 'void' ? `: ${signature.type.shown}` : '';
  return {
    kind,
    owner: signature ? `${signature.owner.shown}.` : '',
    title: title + list + type,
    packageName: kind === 'package' ? '' : packageName,
    url: urlOf(target),
    text: [summary],
  };
}

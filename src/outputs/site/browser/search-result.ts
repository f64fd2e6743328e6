export interface SearchResult {
  kind: string;
  /** The class of a member, with a dot after it. */
  owner: string;
  title: string;
  packageName: string;
  /** The URL, relative to the root of the site. */
  url: string;
  /** A summary or an excerpt. Parts at odd positions are the words that matched. */
  text: string[];
}

export interface SearchFilter {
  /** One of the keys of `KIND_FILTERS`, or empty. */
  kind: string;
  /** A package and those below it, or empty. */
  packageName: string;
}

export const KIND_FILTERS = {
  type: 'Types',
  method: 'Methods',
  constructor: 'Constructors',
  field: 'Fields',
  package: 'Packages',
};

export function passesFilter(filter: SearchFilter, kind: string, packageName: string): boolean {
  const group =
    kind === 'enum constant' ? 'field' : [...Object.keys(KIND_FILTERS), 'term'].includes(kind) ? kind : 'type';
  return (
    (filter.kind === '' || filter.kind === group) &&
    (filter.packageName === '' || `${packageName}.`.startsWith(`${filter.packageName}.`))
  );
}

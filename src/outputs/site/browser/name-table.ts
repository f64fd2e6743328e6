// The shape of the name index: written by the build, read in the browser. Each text is stored once, and URLs are left out
// where they follow from the names.

export interface NameTable {
  packages: [name: string, url: string, summary: string][];
  /** Names and summaries, by position. The first is empty. */
  words: string[];
  /** The types that are not simply a class of the site. In a row, their numbers follow those of the classes. */
  types: [shown: string, inAnchor: string, erased?: string][];
  /**
   * A row has: package, flags, uses, summary, URL, the list of other names, the list of direct supertypes. Each of its
   * members then adds: name, flags, type, summary, anchor, the list of other names, the list of each parameter's type
   * and name. A list starts with its length.
   */
  classes: [nestedName: string, row: string][];
  /** The terms of `{@index}` and `{@systemProperty}` tags. */
  terms?: [text: string, packageName: string, url: string, summary: string][];
  /** Names of earlier versions. `member` is empty for a class. */
  former?: [packageName: string, nestedName: string, member: string, url: string, summary: string][];
}

/** The low bits of the flags are a position in this list. */
export const KINDS = [
  'type',
  'class',
  'interface',
  'enum',
  'record',
  'annotation',
  'field',
  'enum constant',
  'constructor',
  'method',
];
export const FLAGS = { kind: 15, deprecated: 16, static: 32 };

/** The global that the index script sets. A script, unlike a fetch, also loads from `file://`. */
export const NAME_TABLE_GLOBAL = 'docgenNames';

export function packRow(numbers: readonly number[]): string {
  return numbers.map((number) => (number === 0 ? '' : number.toString(36))).join();
}

export function unpackRow(row: string): number[] {
  return row.split(',').map((digits) => Number.parseInt(digits, 36) || 0);
}

export function usualClassUrl(packageName: string, nestedName: string): string {
  return `${packageName === '' ? '' : `${packageName.replace(/\./g, '/')}/`}${nestedName}.html`;
}

export function usualAnchor(name: string, kind: string, parameters: readonly string[]): string {
  return kind === 'method' ? `${name}(${parameters})` : kind === 'constructor' ? `<init>(${parameters})` : name;
}

export function encodeFragment(id: string): string {
  if (!/[^\w.,()$-]/.test(id)) return `#${id}`;
  return `#${id.replace(/[^\w.,()$-]/gu, (char) => (/\p{Cs}/u.test(char) ? '' : encodeURIComponent(char)))}`;
}

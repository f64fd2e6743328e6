// The shape of the name index: written by the build, read in the browser. Tuples keep the file small.

export interface NameTable {
  packages: [name: string, url: string, summary: string][];
  classes: [
    packageIndex: number,
    nestedName: string,
    kind: string,
    url: string,
    summary: string,
    ...otherNames: string[],
  ][];
  members: [
    classIndex: number,
    name: string,
    kind: string,
    fragment: string,
    signature: string,
    summary: string,
    ...otherNames: string[],
  ][];
  /** Of `{@index}` and `{@systemProperty}`. */
  terms?: [text: string, packageName: string, url: string, summary: string][];
  /** Names of earlier versions. `member` is empty for a class. */
  former?: [packageName: string, nestedName: string, member: string, url: string, summary: string][];
}

/** The global that the index script sets. A script, unlike a fetch, also loads from `file://`. */
export const NAME_TABLE_GLOBAL = 'docgenNames';

/** A change of your own, which `apply` makes along with its own. */
export interface Transformer {
  /** Names it in messages. */
  name: string;
  transform(file: JavaFile): void;
}

/** One Java source. Offsets count in `text`, which no edit changes: all are made together at the end. */
export interface JavaFile {
  /** Below the root of the sources, with `/` between folders. */
  readonly path: string;
  readonly text: string;
  readonly syntax: JavaNode;
  /** By binary name, local and anonymous ones included. */
  readonly classes: readonly { readonly name: string; readonly node: JavaNode }[];
  /** Inserts where `start` equals `end`. Two edits must not overlap. */
  replace(start: number, end: number, text: string): void;
  warn(message: string, at: JavaNode): void;
}

/** A node of tree-sitter's Java grammar. Keywords and punctuation are nodes too; comments are not. */
export interface JavaNode {
  readonly type: string;
  /** Its role in its parent, such as `name` or `body`. */
  readonly field: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly JavaNode[];
}

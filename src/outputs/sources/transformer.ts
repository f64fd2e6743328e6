/** A change of your own, which `apply` makes along with its own. */
export interface Transformer {
  /** The name that messages use for this transformer. */
  name: string;
  transform(file: JavaFile): void;
}

/** One Java source. Offsets count in `text`, which no edit changes: all are made together at the end. */
export interface JavaFile {
  /** The path relative to the root of the sources, with `/` between folders. */
  readonly path: string;
  readonly text: string;
  readonly syntax: JavaNode;
  /** The file's classes with their binary names, including local and anonymous classes. */
  readonly classes: readonly { readonly name: string; readonly node: JavaNode }[];
  /** Replaces a range of `text`, or inserts if `start` equals `end`. Two edits must not overlap. */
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

export interface Range {
  start: number;
  end: number;
}

/** A node of tree-sitter's Java grammar. Keywords and punctuation are nodes too; comments are not. */
export class SyntaxNode implements Range {
  children: readonly SyntaxNode[] = NONE;
  /** A class body lies somewhere below. */
  holdsClass = false;

  constructor(
    private readonly source: string,
    readonly type: string,
    /** The node's role in its parent, such as `name` or `body`. */
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  child(field: string): SyntaxNode | undefined {
    return this.children.find((child) => child.field === field);
  }

  firstOf(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  allOf(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }
}

const NONE: readonly SyntaxNode[] = [];

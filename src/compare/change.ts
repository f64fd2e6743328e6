/** What a change can break: code that was compiled against the old version, or code that is compiled again. */
export type Breakage = 'binary' | 'source';

/** One difference between two versions of an API. */
export interface Change {
  change: 'added' | 'removed' | 'renamed' | 'changed';
  /** The binary name: the old one, except in an addition. */
  class: string;
  /** Likewise: `size` or `put(java.lang.Object,int)`. Null for the class itself. */
  member: string | null;
  /** What it is called now, where that differs. */
  to: { class: string; member: string | null } | null;
  /** That the two are one element was guessed from their likeness. */
  guessed: boolean;
  /** In words. */
  details: string[];
  breaks: Breakage[];
}

/** A class by its name in the model, or a member by its key. */
export interface ElementId {
  className: string;
  member?: string;
}

/** A change, with what pages and reports show of it. */
export interface ChangeRecord extends Pick<Change, 'change' | 'guessed' | 'details' | 'breaks'> {
  /** Missing in an addition. */
  before?: ElementId;
  /** Missing in a removal. */
  after?: ElementId;
  /** The declaration in short, as it was, or in an addition as it is. */
  signature: string;
  /** An addition to docs that list only some elements. It may have existed before. */
  isFirstDocumented?: boolean;
  /** The member has other parameters or another type, even after erasure. */
  changesTypes?: boolean;
}

/** All that is known of the way from one version to the next. It holds nothing of either model. */
export interface Comparison {
  /** By class, each class before its members. */
  changes: ChangeRecord[];
  /** The members whose key differs only because a class was renamed. */
  rekeyed: [before: ElementId, after: ElementId][];
  /** What the newer docs do not list, though it may still exist. */
  missing: ElementId[];
}

/** One way in which two versions of an element differ. */
export interface Difference {
  text: string;
  binary?: boolean;
  source?: boolean;
  isOfTypes?: boolean;
}

export function idText({ className, member }: ElementId): string {
  return member === undefined ? className : `${className}#${member}`;
}

/** The element under its old name, or an added one. */
export function subjectOf({ before, after }: ChangeRecord): ElementId {
  return before ?? after ?? { className: '' };
}

/**
 * What a change can break: `binary` for code that was compiled against the old version, `source` for code that is
 * compiled again.
 */
export type Breakage = 'binary' | 'source';

/** One difference between two versions of an API. */
export interface Change {
  change: 'added' | 'removed' | 'renamed' | 'changed';
  /** The class's binary name in the old version. For an addition, it is the name in the new version. */
  class: string;
  /**
   * The member in the same version as `class`, such as `size` or `put(java.lang.Object,int)`. Null if the change is to
   * the class itself.
   */
  member: string | null;
  /** The class and member in the new version, if either differs from the old. Otherwise null. */
  to: { class: string; member: string | null } | null;
  /** True if the old and the new element were paired by their similarity, so the pairing may be wrong. */
  guessed: boolean;
  /** The differences in words, such as `now final`. */
  details: string[];
  /** The kinds of compatibility that the change is known to break. */
  breaks: Breakage[];
}

/** Identifies a class by its name in the model, or a member by its class and its `memberKey`. */
export interface ElementId {
  className: string;
  member?: string;
}

/** A change, with the extra information that pages and reports show. */
export interface ChangeRecord extends Pick<Change, 'change' | 'guessed' | 'details' | 'breaks'> {
  /** The element in the old version. Missing for an addition. */
  before?: ElementId;
  /** The element in the new version. Missing for a removal. */
  after?: ElementId;
  /** A short form of the old declaration, or of the new one for an addition. */
  signature: string;
  /** The element was added to docs that list only some elements, so it may have existed in the code before. */
  isFirstDocumented?: boolean;
  /** The member's erased type or erased parameter types have changed. */
  changesTypes?: boolean;
}

/** The result of comparing two versions. It has no references into either model. */
export interface Comparison {
  /** The changes sorted by class, with each class before its members. */
  changes: ChangeRecord[];
  /** The members whose key differs only because a class was renamed. */
  rekeyed: [before: ElementId, after: ElementId][];
  /** The elements that the newer docs do not list, though they may still exist in the code. */
  missing: ElementId[];
}

/** One way in which two versions of an element differ. */
export interface Difference {
  text: string;
  binary?: boolean;
  source?: boolean;
  changesTypes?: boolean;
}

export function idText({ className, member }: ElementId): string {
  return member === undefined ? className : `${className}#${member}`;
}

/** The element under which a change is listed: the old one, or the new one for an addition. */
export function subjectOf({ before, after }: ChangeRecord): ElementId {
  return before ?? after ?? { className: '' };
}

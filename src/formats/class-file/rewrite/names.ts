import type { MemberReference, NameAndType } from '../cursor.js';

/** What everything is to be called. Each function takes old names, and all names are the JVM's. */
export interface NewNames {
  className(name: string): string;
  descriptor(text: string): string;
  signature(text: string): string;
  member(reference: MemberReference): string;
  /** The new name of an annotation's element. */
  element(annotation: string, name: string): string;
  /** The new name of an enum constant that is a value in an annotation. */
  constant(enumClass: string, name: string, isReadAtRunTime: boolean): string;
  /** The packages that the classes of a package move to. */
  packagesOf(packageName: string): string[];
  sourceFile(className: string, name: string): string;
  variablesOf(className: string, method: NameAndType): VariableNames | undefined;
  /** Whether the class, or this member that it declares, becomes public. */
  widens(className: string, member?: NameAndType): boolean;
}

export interface VariableNames {
  /** The new names, by position in the descriptor. A parameter without one keeps its name. */
  parameters: readonly (string | undefined)[];
  /** The parameters that the compiler added to a constructor. Undefined if they are not known, as in a local class. */
  hidden?: { count: number; areMandated: boolean };
  /**
   * `start` is an offset in the code, and `row` an index in the `LocalVariableTable`. Either is -1 if it is not known.
   */
  locals: readonly { slot: number; start: number; row: number; name: string }[];
}

/** Thrown if a class file cannot hold its new names. The message is worded to follow a colon. */
export class UnfitNames extends Error {}

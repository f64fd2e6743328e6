import type { MemberReference, NameAndType } from '../cursor.js';

/** What everything is to be called. Each function takes old names, and all names are the JVM's. */
export interface NewNames {
  className(name: string): string;
  descriptor(text: string): string;
  signature(text: string): string;
  member(reference: MemberReference): string;
  /** Of an element that an annotation gives a value. */
  element(annotation: string, name: string): string;
  /** Of an enum's constant in an annotation. */
  constant(enumClass: string, name: string, isReadAtRunTime: boolean): string;
  /** Where the classes of a package go. */
  packagesOf(packageName: string): string[];
  sourceFile(className: string, name: string): string;
  variablesOf(className: string, method: NameAndType): VariableNames | undefined;
}

export interface VariableNames {
  /** By position in the descriptor. */
  parameters: readonly (string | undefined)[];
  /** The hidden parameters of a constructor. Missing where they are not known, as in a local class. */
  hidden?: { count: number; areMandated: boolean };
  /** `start` is an offset in the code, and `row` one in the table of variables. Either may be -1. */
  locals: readonly { slot: number; start: number; row: number; name: string }[];
}

/** A class that cannot hold its new names. The message can follow a colon. */
export class UnfitNames extends Error {}

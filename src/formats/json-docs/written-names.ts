import type { ClassIndex, NameScope } from '../../java/class-index.js';
import type { JavaType } from '../../java/types.js';
import type { LocatedText, Location } from '../../model/location.js';

/** The names in JSON docs and what the reader took them for, for a command that rewrites them. */
export class WrittenNames<Member> {
  /** What each file describes, by the file's name in messages. */
  readonly files = new Map<string, NameScope>();
  /** The names of classes and packages, by `placeKey`. */
  readonly types = new Map<string, WrittenType>();
  readonly entries: WrittenEntry<Member>[] = [];
  readonly references: WrittenReference[] = [];
  readonly urls: WrittenUrl[] = [];
}

export function placeKey({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** All that the meaning of a name depends on, apart from aliases and type variables. */
export interface NameSetting {
  index: ClassIndex;
  scope: NameScope;
  variables: ReadonlyMap<string, string>;
}

/** One name, without the type arguments that follow it. */
export interface WrittenType {
  text: string;
  at: Location;
  type: JavaType;
  /** What another text would mean at this place. */
  meaningOf(text: string, setting: NameSetting): JavaType;
}

/** The key under which a file describes a member. The overloads of the full form share one. */
export interface WrittenEntry<Member> {
  /** A constructor in the full form has none. */
  key?: LocatedText;
  member: Member;
  /** Present for the short form, whose types need only be spelt like the declared ones. */
  short?: { writtenTypes?: string[]; parameters?: LocatedText[]; thrown?: LocatedText[] };
}

/** A member's name outside its own entry. */
export interface WrittenReference {
  /** An `operand` is a field of the same file, and an `annotation` names an element or a constant. */
  role: 'link' | 'operand' | 'annotation';
  name: LocatedText;
  /** The class that is named with the member. Without one, it is that of the file. */
  className?: string;
  /** As in a link's `Reference`. */
  parameters?: string[];
  /** The text before a link's `#`, and those between its parentheses. */
  link?: { owner: LocatedText; parameters?: LocatedText[] };
}

/** A URL without a host, and the comment that holds it. */
export interface WrittenUrl {
  url: string;
  comment: LocatedText;
}

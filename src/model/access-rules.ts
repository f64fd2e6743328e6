import type { DeclarationKind, Visibility } from '../java/modifiers.js';
import type { ClassType } from '../java/types.js';
import type { Location } from './location.js';

/** What access transformers, access wideners, class tweakers and interface injections are read into. */
export interface AccessChanges {
  /** The namespace of the names, which only a widener or a tweaker states. */
  namespace?: string;
  rules: AccessRule[];
  injections: Injection[];
  enumExtensions?: EnumExtension[];
}

export interface AccessRule {
  kind: DeclarationKind;
  /** The binary name, with dots: `com.example.Box$Lid`. */
  className: string;
  /** A member's name. A field or method rule without one is for all fields, or all methods and constructors. */
  name?: string;
  /** The JVM's, with hidden constructor parameters. Access transformers give none for a field. */
  descriptor?: string;
  /** The least access that the target gets. */
  visibility?: Visibility;
  /** `require` is a transformer's `+f`, which only asserts. `ifPrivate` keeps a private method from being overridden. */
  final?: 'remove' | 'require' | 'ifPrivate';
  /** Not written: a widener's rule for a member opens its class too. */
  isImplied?: boolean;
  /** Of a widener or a tweaker. These unseal what they make extendable, and a record's constructor follows its record. */
  isFromWidener?: boolean;
  /** Its target is in the class files alone, and has no declaration: a lambda, a bridge or an anonymous class. */
  isForSynthetic?: boolean;
  location: Location;
}

export interface Injection {
  /** The binary name of the class that gains the interface. */
  className: string;
  /** The interface. Names have dots, and `$` for nesting; a type argument may be a variable of the class. */
  type: ClassType;
  location: Location;
}

/** A constant that a class tweaker adds to an enum. */
export interface EnumExtension {
  className: string;
  name: string;
  location: Location;
}

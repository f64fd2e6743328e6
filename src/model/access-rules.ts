import type { DeclarationKind, Visibility } from '../java/modifiers.js';
import type { ClassType } from '../java/types.js';
import type { Location } from './location.js';

/** The contents of access transformers, access wideners, class tweakers and interface injection files. */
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
  /**
   * The member's name. A field or method rule without a name is a wildcard for all fields, or all methods and
   * constructors.
   */
  name?: string;
  /** The JVM descriptor, with hidden constructor parameters. Access transformers give no descriptor for a field. */
  descriptor?: string;
  /** The target gets at least this access. */
  visibility?: Visibility;
  /**
   * What happens to `final`. `remove` drops it. `require` is a transformer's `+f`, which only checks that it is there.
   * `ifPrivate` adds it to a private method that is widened, so that the method still cannot be overridden.
   */
  final?: 'remove' | 'require' | 'ifPrivate';
  /** The file does not contain this rule. docgen adds it, because a widener's rule for a member opens its class too. */
  isImplied?: boolean;
  /**
   * The rule comes from an access widener or a class tweaker. Such a rule unseals a class that it makes extendable, and
   * widens a record's constructor along with the record.
   */
  isFromWidener?: boolean;
  /** The target exists only in the class files and has no declaration: a lambda, a bridge or an anonymous class. */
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

import type { LocatedText, Location } from '../../model/location.js';

/** What every mapping format is read into. Names are the JVM's: `com/example/Box$Lid`. */
export interface Mappings {
  /**
   * Each element has one name for each namespace. The code calls a namespace's position in this list its column.
   * Parchment has a single namespace.
   */
  namespaces: string[];
  packages: Mapped[];
  classes: ClassMapping[];
  /** The version that the data states, in words for a reader. */
  version?: string;
  /** The properties of a Tiny file that docgen only passes on. */
  properties?: { key: string; value?: string }[];
  /** What the file held and this model has no place for, in words such as "3 remarks". */
  skipped?: string[];
}

/** What packages, classes, members and variables have in common. */
export interface Mapped {
  /** One name for each namespace, in their order. A name may be missing, except the first name of a class or member. */
  names: (string | undefined)[];
  /** Javadoc, with `\n` between its lines. */
  comment?: LocatedText;
  /** Enigma's change of access, such as `PUBLIC`, which docgen only passes on. */
  access?: string;
  location?: Location;
}

export interface ClassMapping extends Mapped {
  fields: FieldMapping[];
  methods: MethodMapping[];
}

export interface FieldMapping extends Mapped {
  /** The field's type, with the class names of the first namespace. Some formats have no field descriptors. */
  descriptor?: string;
  constants?: ConstantsMapping;
}

export interface MethodMapping extends Mapped {
  /** The method's types, with the class names of the first namespace. */
  descriptor: string;
  parameters: ParameterMapping[];
  locals?: LocalMapping[];
  /** Only TSRG v2 states whether a method is static. */
  isStatic?: boolean;
  /**
   * The file numbers the parameters by position. Their slots were worked out from `isStatic`, and are wrong if that is
   * wrong.
   */
  isByPosition?: boolean;
  /** The mappings give the method no readable name, so a page would show an id or an obfuscated name. */
  isUnnamed?: boolean;
}

export interface LocalMapping extends Mapped {
  slot: number;
  /** The bytecode offset at which the variable starts. */
  start: number;
  /** Its row in the local-variable table, or -1. */
  row: number;
}

export interface ParameterMapping extends Mapped {
  /** The JVM's local-variable slot, not the position. */
  slot: number;
  constants?: ConstantsMapping;
}

/** The named constants that a field or parameter takes. */
export interface ConstantsMapping {
  areFlags: boolean;
  values: { value: string; reference: LocatedText }[];
}

/** The one namespace of data that only documents names, as Parchment does. */
export const NAMED = 'named';

/** The namespaces of a format that has two and does not name them. */
export const SOURCE_AND_TARGET = ['source', 'target'] as const;

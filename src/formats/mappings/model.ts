import type { LocatedText, Location } from '../../model/location.js';

/** What every mapping format is read into. Names are the JVM's: `com/example/Box$Lid`. */
export interface Mappings {
  /** Every element has one name for each. Parchment has a single one. */
  namespaces: string[];
  packages: Mapped[];
  classes: ClassMapping[];
  /** The version that the data states, in words for a reader. */
  version?: string;
  /** The properties of a Tiny file that docgen only passes on. */
  properties?: { key: string; value?: string }[];
  /** What the file held that this model cannot, in words such as "3 remarks". */
  skipped?: string[];
}

export interface Mapped {
  /** In the order of the namespaces. A name may be missing, though never the first of a class or member. */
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
  /** In the first namespace. Some formats have none. */
  descriptor?: string;
  constants?: ConstantsMapping;
}

export interface MethodMapping extends Mapped {
  /** In the first namespace. */
  descriptor: string;
  parameters: ParameterMapping[];
  locals?: LocalMapping[];
  /** Only TSRG v2 says so. */
  isStatic?: boolean;
  /** The file numbers the parameters by position, so their slots are only as right as `isStatic` is. */
  isByPosition?: boolean;
  /** On the pages it would have an id or an obfuscated name, for want of its own. */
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

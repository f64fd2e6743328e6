import type { Visibility } from '../../java/modifiers.js';

/** What a class file declares, without its code. Names are the JVM's: `com/example/Box$Lid`. */
export interface ClassFile extends DeclarationInfo {
  /** The file's path as messages give it: `lib.jar!/com/example/Box.class`. */
  file: string;
  superName?: string;
  interfaces: string[];
  fields: FieldInfo[];
  methods: MethodInfo[];
  /** Missing for a top-level class. `outer` is missing for an anonymous or local one. */
  nesting?: { outer?: string; simpleName?: string; access: number };
  /** Compiled from Kotlin, Scala or Groovy. */
  isFromOtherLanguage?: boolean;
  /** Present for a record. */
  components?: ComponentInfo[];
  /** Present for an enum: its string literals, among which are the names that its constants have at run time. */
  literals?: string[];
  /** Present for a sealed type. */
  permitted?: string[];
  /** Present for `module-info`: the packages that it exports to everyone. */
  exports?: string[];
}

export interface DeclarationInfo {
  name: string;
  /** Bits of `ACCESS`. */
  access: number;
  /** The generic signature, where it says more than the descriptor. */
  signature?: string;
  annotations: AnnotationInfo[];
  typeAnnotations?: TypeAnnotationInfo[];
  isDeprecated?: boolean;
}

export interface ComponentInfo extends DeclarationInfo {
  descriptor: string;
}

export interface FieldInfo extends DeclarationInfo {
  descriptor: string;
  constant?: PoolConstant;
}

export interface MethodInfo extends DeclarationInfo {
  descriptor: string;
  exceptions: string[];
  /** The names, by position in the descriptor. */
  parameterNames?: (string | undefined)[];
  /** Compilers may leave out the hidden parameters of a constructor here. */
  parameterAnnotations?: AnnotationInfo[][];
  defaultValue?: ElementValue;
  /** For a bridge: the method that it calls. */
  forwardsTo?: { name: string; descriptor: string };
}

/** A long is a bigint. A boolean and a char are numbers, as the JVM has them. */
export type PoolConstant = number | bigint | string;

export interface AnnotationInfo {
  descriptor: string;
  elements: { name: string; value: ElementValue }[];
}

export interface TypeAnnotationInfo extends AnnotationInfo {
  /** `type` is that of a field, or the one that a method returns. */
  target: 'typeParameter' | 'bound' | 'supertype' | 'type' | 'receiver' | 'parameter' | 'throws';
  /** Which type parameter, supertype, parameter or exception is annotated. The superclass has the index 65535. */
  index: number;
  /** For a bound: 0 is the class bound, whether it is written or not, and the interface bounds follow. */
  boundIndex: number;
  /** The steps from the target's type to the annotated part of it. A number picks a type argument. */
  path: ('element' | 'inner' | 'bound' | number)[];
}

export type ElementValue =
  | { kind: 'constant'; descriptor: string; value: PoolConstant }
  | { kind: 'enum'; descriptor: string; name: string }
  | { kind: 'class'; descriptor: string }
  | { kind: 'annotation'; annotation: AnnotationInfo }
  | { kind: 'array'; values: ElementValue[] };

/** Some bits mean one thing on a field and another on a method. */
export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  bridge: 0x40,
  transient: 0x80,
  varargs: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  strictfp: 0x800,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export function hasFlag({ access }: { access: number }, flag: keyof typeof ACCESS): boolean {
  return (access & ACCESS[flag]) !== 0;
}

/** Looks a class up by its JVM name. */
export type FindClass = (name: string) => ClassFile | undefined;

export function visibilityOf(declared: { access: number }): Visibility {
  return (['public', 'protected', 'private'] as const).find((level) => hasFlag(declared, level)) ?? 'package';
}

/** Whether the subclass `from` can see a method of `owner` that is not private. */
export function isReachable(method: MethodInfo, owner: string, from: string): boolean {
  return hasFlag(method, 'public') || hasFlag(method, 'protected') || folderOf(owner) === folderOf(from);
}

/** The package of a class, with its closing slash. */
export function folderOf(className: string): string {
  return className.slice(0, className.lastIndexOf('/') + 1);
}

export function canOverride(method: MethodInfo): boolean {
  return !hasFlag(method, 'private') && !hasFlag(method, 'static') && !method.name.startsWith('<');
}

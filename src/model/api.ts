import type { ClassKind, Modifier, Visibility } from '../java/modifiers.js';
import type { Annotation, AnnotationValue, ClassType, JavaType, VariableType } from '../java/types.js';
import type { AccessChanges } from './access-rules.js';
import type { Comment, MemberRef } from './comment.js';
import type { Location } from './location.js';

// An optional property may be missing because no input states it. It is then unknown, and no output may invent a value.

/** One API, merged from all inputs. */
export interface Api {
  /** The classes that get a page, keyed and sorted by binary name. Nested classes are entries of their own. */
  classes: Map<string, ClassDoc>;
  /** Classes that an input describes but that get no page, because a filter leaves them out or they are on the classpath. */
  unlisted: Map<string, ClassDoc>;
  /**
   * The anonymous and local classes that mappings describe. Their docs can only be written into Java sources, so the
   * links in them stay unresolved.
   */
  localClasses: Map<string, ClassDoc>;
  /** The access rules and interface injections of all inputs, translated into the names that the pages use. */
  access: AccessChanges;
  packages: Map<string, PackageDoc>;
  overview?: Comment;
  /** The modules, sorted by name, if the sources have several. */
  modules?: ModuleDoc[];
  /**
   * The files that comments point to, such as images. Each key is a path in the site, and its value the file to copy
   * there.
   */
  files: Map<string, string>;
  /** The contents of such files that come from an archive, by their path in the site. */
  fileContents?: Map<string, Uint8Array>;
  /** The HTML and Markdown files of `doc-files` folders, which become pages. */
  documents?: DocumentDoc[];
  /**
   * The constants that unpick files assign to members that no input describes. Java sources may still declare and call
   * those members.
   */
  undescribedConstants?: ConstantTarget[];
}

export interface DocumentDoc {
  /** The path of the page in the site. */
  path: string;
  packageName: string;
  title: string;
  text: Comment;
}

/** A Java module, or a module of a Gradle or Maven project. */
export interface ModuleDoc {
  name: string;
  description?: Comment;
  /** The packages that it has sources of, whether a filter shows them or not. Two modules may share a package. */
  packages: string[];
}

export interface PackageDoc {
  name: string;
  annotations?: Annotation[];
  docs: Docs;
}

export interface Docs {
  description?: Comment;
  /** Present when the element is deprecated. The comment is empty if no reason is given. */
  deprecated?: Comment;
  since?: Comment;
  version?: Comment;
  authors: Comment[];
  see: Comment[];
  notes: { tag: 'apiNote' | 'implSpec' | 'implNote'; text: Comment }[];
  /** `@spec` and custom tags, in the order in which they were written. */
  otherTags?: { tag: string; title: string; text: Comment }[];
  /** The element is tagged `@hidden`, so it gets no page and no stub. */
  isHidden?: boolean;
  /**
   * The unparsed doc comment from a mapping, tags included. It is set only if all of the element's texts come from that
   * comment.
   */
  original?: string;
}

/** An input that describes a class, as the class's page lists it. */
export interface Source {
  /** `classFiles` stands for code, whether compiled or in Java source. `isJavaSource` tells the two apart. */
  kind: 'classFiles' | 'jsonDocs' | 'mappings';
  isJavaSource?: boolean;
  /** The input's format, such as "Parchment". */
  label: string;
  /** The name of the input's file or folder. */
  name: string;
  version?: string;
}

/** The named constants that a parameter, a return value or a field takes. */
export interface ConstantSet {
  /** True if the constants are flags that combine by bitwise OR, false if a value is exactly one of them. */
  areFlags: boolean;
  description?: Comment;
  entries: NamedConstant[];
  /** The name of the unpick group that the constants come from. */
  group?: string;
  /** The set was copied from an overridden method. */
  isInherited?: boolean;
}

/** A field, parameter or return value to which an unpick file assigns constants. */
export interface ConstantTarget {
  className: string;
  member: string;
  /** The method's descriptor. Missing for a field. */
  descriptor?: string;
  /** The index of a parameter in the descriptor, or `value` for a field or a return value. */
  part: number | 'value';
  constants: ConstantSet;
}

export interface NamedConstant {
  /** A link to the constant's field, or an expression. */
  name: Comment;
  value?: string;
}

/** What classes, fields and methods have in common. */
export interface Declaration {
  name: string;
  visibility?: Visibility;
  modifiers: Modifier[];
  annotations: Annotation[];
  docs: Docs;
  location?: Location;
  /** The element's names in other mapping namespaces. For a class, these are binary names. */
  otherNames?: { namespace: string; name: string }[];
  /**
   * Set if an access transformer or widener has changed the element. `before` is its earlier access, `was` the same in
   * words, and `by` the name of the file that changed it.
   */
  widened?: { before: Pick<Declaration, 'visibility' | 'modifiers'>; was: string; by: string };
  /** Docs or mappings describe the element, but the code does not have it. */
  isGone?: boolean;
}

/** A `@param` in the comment of a mapping. The name of a type parameter keeps its angle brackets. */
export interface ParameterTag {
  name: string;
  text?: Comment;
  location: Location;
  /** The name that the short form of JSON docs gives the parameter in place of `name`. */
  newName?: string;
  /** The tag is a key of `params` in the short form, whose writer can give the position instead. */
  isShort?: boolean;
}

/** An entry of JSON docs that has the texts of a member, and leaves its declaration to the other inputs. */
export interface ShortEntry {
  /** The key as it is written: `size`, `put(string, int)` or `(int)`. */
  key: string;
  /** The parameter types of the key as they are written. A bare name has none. */
  writtenTypes?: string[];
  /** What is wrong with the entry if it was meant to be in the full form, as it must be where nothing else declares. */
  asDeclaration?: { code: 'missing-key' | 'invalid-value'; at: Location; message: string };
  /** The texts, and as much of a declaration as the key gives. The texts of parameters are `parameterTags`. */
  member: Member;
}

interface WithParameterTags {
  /** The `@param` tags that have not been matched to a parameter yet. The finished model has none. */
  parameterTags?: ParameterTag[];
  /**
   * The `@param` tags that matched no parameter and were appended to the description, and the description as it was
   * without them.
   */
  remarks?: { tags: ParameterTag[]; description?: Comment };
}

export interface ClassDoc extends Declaration, WithParameterTags {
  kind?: ClassKind;
  typeParameters: TypeParameter[];
  superclass?: JavaType;
  interfaces: JavaType[];
  /**
   * The entries of `interfaces` that were added by interface injection, each with the name of the file that added it.
   */
  injected?: { className: string; by: string }[];
  /** The supertypes as the code declares them, if a filter has replaced hidden ones by those above them. */
  declaredSupertypes?: Pick<ClassDoc, 'superclass' | 'interfaces'>;
  /** The subtypes that a sealed type permits. */
  permits?: JavaType[];
  /** All annotations inside the types that the class and its members declare, and on their type parameters. */
  typeAnnotations?: Annotation[];
  /** A record's components. */
  components: Parameter[];
  /** The fields, constructors and methods, in the order of declaration. */
  members: Member[];
  /** The members that a filter leaves out. */
  unlistedMembers?: Member[];
  /**
   * Methods that only a mapping lists, under an id or an obfuscated name. Most are lambdas, so they appear in no page
   * or stub, and are used only when docs are written into Java sources.
   */
  unnamedMethods?: MethodDoc[];
  /** The class file was compiled from another language, so it may declare things that Java cannot. */
  isFromOtherLanguage?: boolean;
  /** An annotation processor gives the class members that its source does not show, and that docgen cannot name. */
  hasUnknownMembers?: boolean;
  /** The class has JSON docs, which take its declaration from the other inputs. */
  isShort?: boolean;
  /** The entries in the short form that have not been matched to a member yet. The finished model has none. */
  shortEntries?: ShortEntry[];
  /** The writer has marked the docs of this class as incomplete. */
  unfinished: boolean;
  /** The inputs that describe the class. */
  sources: Source[];
  /** Binary names of the classes directly inside this one. */
  nested: string[];
  relations: Relations;
}

export type Member = FieldDoc | MethodDoc;

interface MemberBase extends Declaration {
  /** Java declares the member without its being written, as it does a record's accessors. */
  implied?: boolean;
  /**
   * The supertype that declares this member. It is set when that supertype has no page, so that the member is shown as
   * the class's own.
   */
  liftedFrom?: string;
}

export interface FieldDoc extends MemberBase {
  kind: 'field' | 'enumConstant';
  type: JavaType;
  /** The name of the class tweaker that adds this constant to its enum. */
  addedBy?: string;
  /** The constant value, without quotes or suffix. */
  value?: string;
  constants?: ConstantSet;
}

export interface MethodDoc extends MemberBase, WithParameterTags {
  /** A constructor is named `<init>`. */
  kind: 'method' | 'constructor';
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  returnType: JavaType;
  returns?: Comment;
  returnConstants?: ConstantSet;
  /** The default value, if the method is an element of an annotation type. */
  defaultValue?: AnnotationValue;
  /** The JVM descriptor, with hidden constructor parameters, if an input gives it. */
  descriptor?: string;
  /**
   * Mappings number the parameters by local-variable slot, which depends on whether the method is static, and no input
   * says whether it is. `parameters` follows the likelier case.
   */
  hasGuessedSlots?: boolean;
  /** The mappings give the method no readable name, so `name` is an id or an obfuscated name. */
  isUnnamed?: boolean;
  /** The overridden method from which the description was copied, because this method has none of its own. */
  docsFrom?: MemberRef;
  throws: Thrown[];
  /** The nearest method of a superclass that this one overrides, then those of interfaces. */
  overrides: Override[];
  overriddenBy: MemberRef[];
}

export interface Override {
  member: MemberRef;
  /** The overridden method is abstract, or in an interface: javadoc says "specified by". */
  specifies: boolean;
}

export interface TypeParameter {
  variable: VariableType;
  annotations?: Annotation[];
  bounds: JavaType[];
  description?: Comment;
}

export interface Parameter {
  name: string;
  /** No input names the parameter, so `name` was made up from its type. */
  isUnnamed?: boolean;
  /** The parameter's names in other inputs and namespaces. A `@param` tag may use any of them. */
  aliases?: string[];
  /** The parameter's local-variable slot, if mappings describe the method. */
  slot?: number;
  constants?: ConstantSet;
  /** This is an array type when `varargs` is set. */
  type: JavaType;
  varargs: boolean;
  annotations: Annotation[];
  description?: Comment;
}

/** An exception that a method declares or documents. */
export interface Thrown {
  /**
   * The position of the exception's `@throws` tag in a Java file. Pages list exceptions in that order, while
   * `MethodDoc.throws` is in the order of the `throws` clause.
   */
  position?: number;
  /**
   * The entry comes from a comment and is not part of the `throws` clause. Either the clause is not known to have the
   * exception, or an earlier entry already stands for it.
   */
  isUndeclared?: boolean;
  type: JavaType;
  description?: Comment;
}

/** The supertypes and known subtypes of a class. */
export interface Relations {
  /** All superclasses, nearest first. */
  superclasses: Ancestor[];
  /** All interfaces that the class implements or extends, directly or not. */
  interfaces: Ancestor[];
  /** Classes that extend this class directly, or all interfaces that extend this interface. */
  subtypes: string[];
  /** All classes that implement this interface. */
  implementors: string[];
}

export interface Ancestor {
  /** The supertype, with the type arguments that the inheriting class gives it. */
  type: ClassType;
  /** No input gives the supertype's declaration, so its own supertypes are unknown. */
  opaque: boolean;
  /** The members inherited from this supertype, without those that are overridden or hidden. */
  members: MemberRef[];
  /** The binary names of the nested classes inherited from this supertype. */
  nested: string[];
}

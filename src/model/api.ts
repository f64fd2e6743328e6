import type { ClassKind, Modifier, Visibility } from '../java/modifiers.js';
import type { Annotation, AnnotationValue, ClassType, JavaType, VariableType } from '../java/types.js';
import type { AccessChanges } from './access-rules.js';
import type { Comment, MemberRef } from './comment.js';
import type { Location } from './location.js';

// Whatever is optional here may be unknown: no input said it, and no output may invent it.

/** One API, merged from all inputs. */
export interface Api {
  /** By binary name, in the order of their names. Nested classes are entries of their own. */
  classes: Map<string, ClassDoc>;
  /** Classes that an input describes but that get no page, because a filter leaves them out or they are on the classpath. */
  unlisted: Map<string, ClassDoc>;
  /** The anonymous and local classes that mappings describe. Only sources can show them, so their links stay unresolved. */
  localClasses: Map<string, ClassDoc>;
  /** The access rules and interface injections of all inputs, in the names of the pages. */
  access: AccessChanges;
  packages: Map<string, PackageDoc>;
  overview?: Comment;
  /** Files that comments point to, such as images: the path in the site, and the file to copy there. */
  files: Map<string, string>;
  /** Likewise, for those that lie in an archive. */
  fileContents?: Map<string, Uint8Array>;
  /** The HTML and Markdown files of `doc-files` folders, which become pages. */
  documents?: DocumentDoc[];
  /** What unpick files say of members that no input describes. Sources may still declare and call those. */
  undescribedConstants?: ConstantTarget[];
}

export interface DocumentDoc {
  /** In the site. */
  path: string;
  packageName: string;
  title: string;
  text: Comment;
}

export interface PackageDoc {
  name: string;
  annotations?: Annotation[];
  docs: Docs;
}

export interface Docs {
  description?: Comment;
  /** Present, though perhaps without text, when the element is deprecated. */
  deprecated?: Comment;
  since?: Comment;
  version?: Comment;
  authors: Comment[];
  see: Comment[];
  notes: { tag: 'apiNote' | 'implSpec' | 'implNote'; text: Comment }[];
  /** `@spec` and custom tags, in their order. */
  otherTags?: { tag: string; title: string; text: Comment }[];
  /** `@hidden`: it gets no page and no stub. */
  isHidden?: boolean;
  /** The doc comment as a mapping has it, tags included, where that one comment is the source of all the element's texts. */
  original?: string;
}

/** An input, as a page names it. */
export interface Source {
  /** `classFiles` is the code itself, which Java sources are too. */
  kind: 'classFiles' | 'jsonDocs' | 'mappings';
  isJavaSource?: boolean;
  /** Its format, such as "Parchment". */
  label: string;
  /** The name of its file or folder. */
  name: string;
  version?: string;
}

/** The named constants that a parameter, a return value or a field takes. */
export interface ConstantSet {
  /** They combine by bitwise OR. Otherwise one is picked. */
  areFlags: boolean;
  description?: Comment;
  entries: NamedConstant[];
  /** The name of the unpick group that it is. */
  group?: string;
  /** Taken from the method that this one overrides. */
  isInherited?: boolean;
}

export interface ConstantTarget {
  className: string;
  member: string;
  /** Missing for a field. */
  descriptor?: string;
  /** A position in the descriptor, or a field's or the returned value. */
  part: number | 'value';
  constants: ConstantSet;
}

export interface NamedConstant {
  /** A link to its field, or an expression. */
  name: Comment;
  value?: string;
}

export interface Declaration {
  name: string;
  visibility?: Visibility;
  modifiers: Modifier[];
  annotations: Annotation[];
  docs: Docs;
  location?: Location;
  /** What other sets of mappings call it. A class has its binary name there. */
  otherNames?: { namespace: string; name: string }[];
  /** An access transformer or widener has changed it. `was` is `before` in words, and `by` the file's name. */
  widened?: { before: Pick<Declaration, 'visibility' | 'modifiers'>; was: string; by: string };
  /** Docs or mappings describe it, but the class files do not have it. */
  isGone?: boolean;
}

/** A `@param` in the comment of a mapping. The name of a type parameter keeps its angle brackets. */
export interface ParameterTag {
  name: string;
  text?: Comment;
  location: Location;
}

interface WithParameterTags {
  /** Those that have yet to meet their parameter. The finished model has none. */
  parameterTags?: ParameterTag[];
  /** Those that met none and were added to the description, and the description without them. */
  remarks?: { tags: ParameterTag[]; description?: Comment };
}

export interface ClassDoc extends Declaration, WithParameterTags {
  kind?: ClassKind;
  typeParameters: TypeParameter[];
  superclass?: JavaType;
  interfaces: JavaType[];
  /** Those of `interfaces` that a file of interface injections adds, with that file's name. */
  injected?: { className: string; by: string }[];
  /** The subtypes that a sealed type permits. */
  permits?: JavaType[];
  /** All that stand inside the types of its declarations, and on their type parameters. */
  typeAnnotations?: Annotation[];
  /** A record's components. */
  components: Parameter[];
  /** In the order of declaration. */
  members: Member[];
  /** Those that a filter leaves out. */
  unlistedMembers?: Member[];
  /** Methods that only a mapping lists, under an id or an obfuscated name. Most are lambdas, so only sources show them. */
  unnamedMethods?: MethodDoc[];
  /** Its class file was not compiled from Java, and may declare what Java cannot. */
  isFromOtherLanguage?: boolean;
  /** The writer has marked the docs of this class as incomplete. */
  unfinished: boolean;
  /** The inputs that describe it. */
  sources: Source[];
  /** Binary names of the classes directly inside this one. */
  nested: string[];
  relations: Relations;
}

export type Member = FieldDoc | MethodDoc;

interface MemberBase extends Declaration {
  /** Java declares the member without its being written, as it does a record's accessors. */
  implied?: boolean;
  /** The supertype that declares it. That has no page, so the member is shown as this class's own. */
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
  /** Of an annotation's element. */
  defaultValue?: AnnotationValue;
  /** The JVM's, with hidden parameters, where an input gives it. */
  descriptor?: string;
  /** Mappings number its parameters by slot, and no input says whether it is static. `parameters` has the likelier reading. */
  hasGuessedSlots?: boolean;
  /** Its name only stands in for one that the mappings have not given. */
  isUnnamed?: boolean;
  /** The overridden method whose description this one took, having none of its own. */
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
  /** No input names it, so the name is made from its type. */
  isUnnamed?: boolean;
  /** What other inputs and namespaces call it. A `@param` may use any of these. */
  aliases?: string[];
  /** Its local-variable slot, where mappings describe the method. */
  slot?: number;
  constants?: ConstantSet;
  /** An array type when `varargs` is set. */
  type: JavaType;
  varargs: boolean;
  annotations: Annotation[];
  description?: Comment;
}

export interface Thrown {
  /** Among the `@throws` tags of a Java file, which pages follow. The list itself is in the order of the clause. */
  position?: number;
  /** A comment mentions it, and the `throws` clause does not, or is not known to, or has an entry before this one. */
  isUndeclared?: boolean;
  type: JavaType;
  description?: Comment;
}

/** Where a class stands among the others. */
export interface Relations {
  /** Nearest first. */
  superclasses: Ancestor[];
  /** All of them, direct or not. */
  interfaces: Ancestor[];
  /** Classes that extend this class directly, or all interfaces that extend this interface. */
  subtypes: string[];
  /** All classes that implement this interface. */
  implementors: string[];
}

export interface Ancestor {
  /** With the type arguments that the inheriting class gives it. */
  type: ClassType;
  /** No input describes it, so its own supertypes are unknown. */
  opaque: boolean;
  /** What it passes down, less what is overridden or hidden on the way. */
  members: MemberRef[];
  nested: string[];
}

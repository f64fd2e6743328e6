// The exports of the library as released, with every type that they reach.
export declare function build(config: Config): Promise<Result>;
export declare function check(config: Config): Promise<Result>;
export declare function apply(options: ApplyOptions): Promise<ApplyResult>;
export declare function diff(options: DiffOptions): Promise<DiffResult>;
export declare function remapJar(options: RemapOptions): Promise<RemapResult>;
export interface DiffOptions extends Omit<Config, 'inputs' | 'history'> {
  old: string[];
  new: string[];
}
export interface DiffResult {
  ok: boolean;
  changes: Change[];
  diagnostics: Diagnostic[];
}
export interface AccessWidener {
  format: 'accessWidener' | 'classTweaker';
  version: number;
  namespace: string;
  entries: WidenerEntry[];
  remarks?: string[];
}
export interface ConvertOptions extends Pick<Config, 'variables' | 'aliases' | 'strict' | 'offline'> {
  inputs: string[];
  from?: FormatName;
  rename?: Record<string, string> | string[][];
  join?: string;
  jars?: string[];
  removeRedundant?: boolean;
  filter?: string[];
  reorder?: string[];
  deduplicate?: boolean;
  to: FormatName;
  out: string;
}
export interface ConvertResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: {
    namespaces: string[];
    classes: number;
    members: number;
    files: number;
    errors: number;
    warnings: number;
  };
}
export declare function convert(options: ConvertOptions): Promise<ConvertResult>;
export declare function deduplicateNamespaces(mappings: Mappings): Mappings;
export declare function filterNamespaces(
  mappings: Mappings,
  kept: readonly string[] | ((namespace: string, index: number) => boolean),
): Mappings;
export declare function joinMappings(left: Mappings, right: Mappings, on?: string): Mappings;
export declare function joinMappings(all: readonly Mappings[], options?: JoinOptions): Mappings;
export interface Mappings {
  namespaces: string[];
  packages: Mapped[];
  classes: ClassMapping[];
  version?: string;
  properties?: {
    key: string;
    value?: string;
  }[];
  skipped?: string[];
}
export interface MappingsResult {
  mappings?: Mappings;
  diagnostics: Diagnostic[];
}
export declare function namesBetween(mappings: Mappings, from: string, to: string): NameLookup;
export declare function readAccessWidener(source: PathOrContent): Promise<WidenerResult>;
export declare function readMappings(
  source: PathOrContent,
  options?: Pick<ConvertOptions, 'from' | 'variables' | 'aliases' | 'offline'>,
): Promise<MappingsResult>;
export declare function recoverFieldDescriptors(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult>;
export declare function remapAccessWidener(
  widener: AccessWidener,
  mappings: Mappings,
  to: string,
  jars?: readonly string[],
): Promise<WidenerResult>;
export declare function removeRedundancy(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult>;
export declare function renameNamespaces(mappings: Mappings, names: readonly string[]): Mappings;
export declare function reorderNamespaces(mappings: Mappings, order: readonly string[]): Mappings;
export declare function transformMappings(
  mappings: Mappings,
  { classes, fields, methods }: MappingsTransform,
): Mappings;
export declare function writeAccessWidener(
  widener: AccessWidener,
  out?: string,
): Promise<{
  ok: boolean;
  diagnostics: Diagnostic[];
  content?: string;
}>;
export declare function writeMappings(
  mappings: Mappings,
  format: FormatName,
  out?: string,
): Promise<{
  ok: boolean;
  diagnostics: Diagnostic[];
  content?: string | Uint8Array | Map<string, string>;
}>;
export interface Result {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: Summary;
  api: Api;
}
export interface Summary {
  packages: number;
  classes: number;
  members: number;
  pages: number;
  stubs: number;
  errors: number;
  warnings: number;
}
export interface Config {
  name?: string;
  title?: string;
  version?: string;
  inputs?: string[];
  variables?: Record<string, string>;
  aliases?: Record<string, string>;
  links?: Record<string, string>;
  jdkDocs?: string;
  output?: string;
  url?: string;
  memberPages?: 'all' | 'documented' | 'none';
  trustHtml?: boolean;
  search?: boolean;
  stubs?: boolean;
  strict?: boolean;
  visibility?: 'public' | 'protected' | 'package' | 'private';
  deprecated?: boolean;
  include?: string[];
  exclude?: string[];
  authorTags?: boolean;
  versionTags?: boolean;
  plainNames?: boolean;
  classpath?: string[];
  offline?: boolean;
  namespace?: string;
  from?: string;
  tags?: Record<string, string>;
  markdown?: string[];
  snippetPath?: string[];
  jars?: boolean;
  maven?: {
    groupId: string;
    artifactId: string;
    version: string;
  };
  usePages?: boolean;
  repository?: string;
  branch?: string;
  sourceUrl?: string;
  cname?: string;
  theme?: {
    partials?: string;
    css?: string[];
    logo?: string;
    links?: {
      label: string;
      href: string;
    }[];
    footer?: string;
  };
  history?: EarlierVersion[];
  renames?: Record<string, string>;
  lineEndings?: 'keep' | 'lf' | 'crlf';
}
export declare function defineConfig(config: Config): Config;
export interface Diagnostic extends Partial<Location> {
  severity: Severity;
  code: string;
  message: string;
  hint?: string;
  sourceLine?: string;
  isDetail?: boolean;
}
export type JavaType = PrimitiveType | ClassType | VariableType | ArrayType | WildcardType | UnknownType;
export interface Api {
  classes: Map<string, ClassDoc>;
  unlisted: Map<string, ClassDoc>;
  localClasses: Map<string, ClassDoc>;
  access: AccessChanges;
  packages: Map<string, PackageDoc>;
  overview?: Comment;
  files: Map<string, string>;
  fileContents?: Map<string, Uint8Array>;
  documents?: DocumentDoc[];
  undescribedConstants?: ConstantTarget[];
}
export interface ClassDoc extends Declaration {
  kind?: ClassKind;
  typeParameters: TypeParameter[];
  superclass?: JavaType;
  interfaces: JavaType[];
  injected?: {
    className: string;
    by: string;
  }[];
  permits?: JavaType[];
  typeAnnotations?: Annotation[];
  components: Parameter[];
  members: Member[];
  unlistedMembers?: Member[];
  unnamedMethods?: MethodDoc[];
  isFromOtherLanguage?: boolean;
  unfinished: boolean;
  sources: Source[];
  nested: string[];
  relations: Relations;
}
export interface FieldDoc extends MemberBase {
  kind: 'field' | 'enumConstant';
  type: JavaType;
  addedBy?: string;
  value?: string;
  constants?: ConstantSet;
}
export type Member = FieldDoc | MethodDoc;
export interface MethodDoc extends MemberBase {
  kind: 'method' | 'constructor';
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  returnType: JavaType;
  returns?: Comment;
  returnConstants?: ConstantSet;
  defaultValue?: AnnotationValue;
  descriptor?: string;
  hasGuessedSlots?: boolean;
  isUnnamed?: boolean;
  docsFrom?: MemberRef;
  throws: Thrown[];
  overrides: Override[];
  overriddenBy: MemberRef[];
}
export interface PackageDoc {
  name: string;
  annotations?: Annotation[];
  docs: Docs;
}
export interface Change {
  change: 'added' | 'removed' | 'renamed' | 'changed';
  class: string;
  member: string | null;
  to: {
    class: string;
    member: string | null;
  } | null;
  guessed: boolean;
  details: string[];
  breaks: Breakage[];
}
export interface Comment {
  nodes: CommentNode[];
  origin?: Location;
  original?: string;
  partOf?: string;
  isInherited?: boolean;
}
export interface RemapOptions
  extends Pick<Config, 'classpath' | 'from' | 'variables' | 'aliases' | 'plainNames' | 'strict' | 'offline'> {
  input: string;
  output: string;
  mappings: readonly (string | Mappings)[];
  fromNamespace?: string;
  toNamespace?: string;
}
export interface RemapResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: {
    classes: number;
    changed: number;
    errors: number;
    warnings: number;
  };
}
export interface ApplyOptions {
  sources: string;
  output: string;
  docs?: Config;
  mappings?: string;
  javadoc?: boolean;
  constants?: boolean;
  conflictPrefix?: string;
  accessTransformers?: string[];
  accessValidation?: 'log' | 'error';
  problemsReport?: string;
  interfaceInjections?: string[];
  injectionMarker?: string;
  injectionStubs?: string;
  classpath?: string[];
  ignorePrefixes?: string[];
  inFormat?: ContainerKind;
  outFormat?: ContainerKind;
  strict?: boolean;
  offline?: boolean;
  transformers?: Transformer[];
}
export interface ApplyResult {
  ok: boolean;
  isWritten: boolean;
  diagnostics: Diagnostic[];
  summary: ApplySummary;
}
export interface JavaFile {
  readonly path: string;
  readonly text: string;
  readonly syntax: JavaNode;
  readonly classes: readonly {
    readonly name: string;
    readonly node: JavaNode;
  }[];
  replace(start: number, end: number, text: string): void;
  warn(message: string, at: JavaNode): void;
}
export interface JavaNode {
  readonly type: string;
  readonly field: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly JavaNode[];
}
export interface Transformer {
  name: string;
  transform(file: JavaFile): void;
}
interface WidenerEntry {
  directive: string;
  isTransitive?: boolean;
  className: string;
  name?: string;
  descriptor?: string;
  interface?: string;
  remarks?: string[];
  location?: Location;
}
type FormatName = (typeof FORMAT_NAMES)[number];
interface JoinOptions {
  on?: string;
  strict?: boolean;
}
interface Mapped {
  names: (string | undefined)[];
  comment?: LocatedText;
  access?: string;
  location?: Location;
}
interface ClassMapping extends Mapped {
  fields: FieldMapping[];
  methods: MethodMapping[];
}
interface NameLookup {
  className(name: string): string;
  fieldName(owner: string, name: string, descriptor?: string): string;
  methodName(owner: string, name: string, descriptor: string): string;
  descriptor(text: string): string;
}
type PathOrContent =
  | string
  | Uint8Array
  | {
      text: string;
    };
interface WidenerResult {
  widener?: AccessWidener;
  diagnostics: Diagnostic[];
}
interface MappingsTransform {
  classes?(owner: ClassMapping): Outcome<ClassMapping>;
  fields?(field: FieldMapping, owner: ClassMapping): Outcome<FieldMapping>;
  methods?(method: MethodMapping, owner: ClassMapping): Outcome<MethodMapping>;
}
interface EarlierVersion {
  version: string;
  inputs: string[];
  variables?: Record<string, string>;
  classpath?: string[];
  pages?: boolean;
}
interface Location {
  file: string;
  line?: number;
  column?: number;
  length?: number;
}
type Severity = 'error' | 'warning' | 'info';
interface PrimitiveType extends Annotated {
  kind: 'primitive';
  name: PrimitiveName;
}
interface ClassType extends Annotated {
  kind: 'class';
  name: string;
  arguments: JavaType[];
  outer?: ClassType;
}
interface VariableType extends Annotated {
  kind: 'variable';
  name: string;
  erasure: string;
}
interface ArrayType extends Annotated {
  kind: 'array';
  element: JavaType;
}
interface WildcardType extends Annotated {
  kind: 'wildcard';
  bound?: {
    relation: 'extends' | 'super';
    type: JavaType;
  };
}
interface UnknownType extends Annotated {
  kind: 'unknown';
  name: string;
  arguments: JavaType[];
}
interface AccessChanges {
  namespace?: string;
  rules: AccessRule[];
  injections: Injection[];
  enumExtensions?: EnumExtension[];
}
interface DocumentDoc {
  path: string;
  packageName: string;
  title: string;
  text: Comment;
}
interface ConstantTarget {
  className: string;
  member: string;
  descriptor?: string;
  part: number | 'value';
  constants: ConstantSet;
}
interface Declaration {
  name: string;
  visibility?: Visibility;
  modifiers: Modifier[];
  annotations: Annotation[];
  docs: Docs;
  location?: Location;
  otherNames?: {
    namespace: string;
    name: string;
  }[];
  widened?: {
    before: Pick<Declaration, 'visibility' | 'modifiers'>;
    was: string;
    by: string;
  };
  isGone?: boolean;
}
type ClassKind = (typeof CLASS_KINDS)[number];
interface TypeParameter {
  variable: VariableType;
  annotations?: Annotation[];
  bounds: JavaType[];
  description?: Comment;
}
interface Annotation {
  type: JavaType;
  elements: {
    name: string;
    value: AnnotationValue;
  }[];
}
interface Parameter {
  name: string;
  isUnnamed?: boolean;
  slot?: number;
  constants?: ConstantSet;
  type: JavaType;
  varargs: boolean;
  annotations: Annotation[];
  description?: Comment;
}
interface Source {
  kind: 'classFiles' | 'jsonDocs' | 'mappings';
  isJavaSource?: boolean;
  label: string;
  name: string;
  version?: string;
}
interface Relations {
  superclasses: Ancestor[];
  interfaces: Ancestor[];
  subtypes: string[];
  implementors: string[];
}
interface MemberBase extends Declaration {
  implied?: boolean;
  liftedFrom?: string;
}
interface ConstantSet {
  areFlags: boolean;
  description?: Comment;
  entries: NamedConstant[];
  group?: string;
  isInherited?: boolean;
}
type AnnotationValue =
  | {
      kind: 'constant';
      type: JavaType;
      value: string;
    }
  | {
      kind: 'field';
      owner: ClassType;
      name: string;
    }
  | {
      kind: 'class';
      type: JavaType;
    }
  | {
      kind: 'annotation';
      annotation: Annotation;
    }
  | {
      kind: 'array';
      values: AnnotationValue[];
    };
interface MemberRef {
  className: string;
  name: string;
  parameters?: string[];
  erasedParameters?: string[];
}
interface Thrown {
  position?: number;
  isUndeclared?: boolean;
  type: JavaType;
  description?: Comment;
}
interface Override {
  member: MemberRef;
  specifies: boolean;
}
interface Docs {
  description?: Comment;
  deprecated?: Comment;
  since?: Comment;
  version?: Comment;
  authors: Comment[];
  see: Comment[];
  notes: {
    tag: 'apiNote' | 'implSpec' | 'implNote';
    text: Comment;
  }[];
  otherTags?: {
    tag: string;
    title: string;
    text: Comment;
  }[];
  isHidden?: boolean;
  original?: string;
}
type Breakage = 'binary' | 'source';
type CommentNode = TextNode | ElementNode | LinkNode;
type ContainerKind = (typeof CONTAINER_KINDS)[number];
interface ApplySummary {
  files: number;
  changed: number;
  parameters: number;
  comments: number;
  constants?: number;
  errors: number;
  warnings: number;
}
declare const FORMAT_NAMES: readonly [
  'parchment',
  'parchment-dir',
  'simple',
  'enigma',
  'tiny1',
  'tiny2',
  'srg',
  'xsrg',
  'csrg',
  'tsrg',
  'tsrg2',
  'proguard',
  'recaf',
  'compacted',
];
interface LocatedText {
  value: string;
  locate(offset?: number, length?: number): Location;
}
interface FieldMapping extends Mapped {
  descriptor?: string;
  constants?: ConstantsMapping;
}
interface MethodMapping extends Mapped {
  descriptor: string;
  parameters: ParameterMapping[];
  locals?: LocalMapping[];
  isStatic?: boolean;
  isByPosition?: boolean;
  isUnnamed?: boolean;
}
type Outcome<T> = T | boolean | undefined;
interface Annotated {
  annotations?: Annotation[];
}
type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];
interface AccessRule {
  kind: DeclarationKind;
  className: string;
  name?: string;
  descriptor?: string;
  visibility?: Visibility;
  final?: 'remove' | 'require' | 'ifPrivate';
  isImplied?: boolean;
  isFromWidener?: boolean;
  isForSynthetic?: boolean;
  location: Location;
}
interface Injection {
  className: string;
  type: ClassType;
  location: Location;
}
interface EnumExtension {
  className: string;
  name: string;
  location: Location;
}
type Visibility = (typeof VISIBILITIES)[number];
type Modifier = (typeof MODIFIERS)[number];
declare const CLASS_KINDS: readonly ['class', 'interface', 'enum', 'record', 'annotation'];
interface Ancestor {
  type: ClassType;
  opaque: boolean;
  members: MemberRef[];
  nested: string[];
}
interface NamedConstant {
  name: Comment;
  value?: string;
}
interface TextNode {
  type: 'text';
  value: string;
}
interface ElementNode {
  type: 'element';
  tag: string;
  attributes: Attributes;
  children: CommentNode[];
  local?: LocalUrl;
  inherits?: boolean;
  inheritsFrom?: {
    name: string;
    location: Location;
  };
  isSummary?: boolean;
  term?: {
    description: string;
  };
  anchor?: string;
}
interface LinkNode {
  type: 'link';
  reference: Reference;
  label?: CommentNode[];
  target?: LinkTarget;
}
declare const CONTAINER_KINDS: readonly ['file', 'archive', 'folder'];
interface ConstantsMapping {
  areFlags: boolean;
  values: {
    value: string;
    reference: LocatedText;
  }[];
}
interface ParameterMapping extends Mapped {
  slot: number;
  constants?: ConstantsMapping;
}
interface LocalMapping extends Mapped {
  slot: number;
  start: number;
  row: number;
}
declare const PRIMITIVE_NAMES: readonly ['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'void'];
type DeclarationKind = 'class' | 'field' | 'method';
declare const VISIBILITIES: readonly ['public', 'protected', 'package', 'private'];
declare const MODIFIERS: readonly [
  'abstract',
  'default',
  'static',
  'sealed',
  'non-sealed',
  'final',
  'transient',
  'volatile',
  'synchronized',
  'native',
  'strictfp',
];
type Attributes = Record<string, string>;
interface LocalUrl {
  attribute: 'href' | 'src';
  text: string;
  location: Location;
  scope: NameScope;
  isJavadoc?: boolean;
  document?: string;
  target?: LinkTarget;
}
interface Reference {
  text: string;
  location: Location;
  scope: NameScope;
  isJavadoc?: boolean;
  wantsValue?: boolean;
  format?: string;
  isOwnValue?: boolean;
  imports?: 'declared' | 'found' | 'missing' | 'lacking';
  memberText?: string;
  typeSuffix?: string;
  anchor?: string;
  orText?: string;
  isTentative?: boolean;
  isConstant?: boolean;
  typeName?: string;
  member?: string;
  parameters?: string[];
}
type LinkTarget =
  | {
      kind: 'class';
      className: string;
      anchor?: string;
    }
  | {
      kind: 'member';
      member: MemberRef;
    }
  | {
      kind: 'package';
      packageName: string;
      anchor?: string;
    }
  | {
      kind: 'overview';
      anchor?: string;
    }
  | {
      kind: 'file';
      path: string;
      anchor?: string;
    };
interface NameScope {
  packageName: string;
  className?: string;
}

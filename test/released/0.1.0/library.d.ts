// The exports of the library as released, with every type that they reach.
export declare function build(config: Config): Promise<Result>;
export declare function check(config: Config): Promise<Result>;
export declare function apply(options: ApplyOptions): Promise<ApplyResult>;
export interface ApplyOptions {
  sources: string;
  output: string;
  docs?: Config;
  mappings?: string;
  javadoc?: boolean;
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
  namespace?: string;
  from?: string;
  jars?: boolean;
  maven?: {
    groupId: string;
    artifactId: string;
    version: string;
  };
  usePages?: boolean;
  repository?: string;
  branch?: string;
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
  lineEndings?: 'keep' | 'lf' | 'crlf';
}
export declare function defineConfig(config: Config): Config;
export interface ConvertOptions extends Pick<Config, 'variables' | 'aliases' | 'strict'> {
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
export declare function filterNamespaces(mappings: Mappings, kept: readonly string[]): Mappings;
export declare function joinMappings(left: Mappings, right: Mappings, on?: string): Mappings;
export interface Mappings {
  namespaces: string[];
  packages: Mapped[];
  classes: ClassMapping[];
  version?: string;
  properties?: {
    key: string;
    value?: string;
  }[];
}
export interface MappingsResult {
  mappings?: Mappings;
  diagnostics: Diagnostic[];
}
export declare function readMappings(
  path: string,
  options?: Pick<ConvertOptions, 'from' | 'variables' | 'aliases'>,
): Promise<MappingsResult>;
export declare function recoverFieldDescriptors(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult>;
export declare function removeRedundancy(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult>;
export declare function renameNamespaces(mappings: Mappings, names: readonly string[]): Mappings;
export declare function reorderNamespaces(mappings: Mappings, order: readonly string[]): Mappings;
export declare function writeMappings(
  mappings: Mappings,
  format: FormatName,
  out: string,
): Promise<{
  ok: boolean;
  diagnostics: Diagnostic[];
}>;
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
  packages: Map<string, PackageDoc>;
  overview?: Comment;
  files: Map<string, string>;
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
  components: Parameter[];
  members: Member[];
  unfinished: boolean;
  sources: Source[];
  nested: string[];
  relations: Relations;
}
export interface FieldDoc extends MemberBase {
  kind: 'field' | 'enumConstant';
  type: JavaType;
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
  docsFrom?: MemberRef;
  throws: Thrown[];
  overrides: Override[];
  overriddenBy: MemberRef[];
}
export interface PackageDoc {
  name: string;
  docs: Docs;
}
export interface Comment {
  nodes: CommentNode[];
  origin?: Location;
}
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
type ContainerKind = (typeof CONTAINER_KINDS)[number];
interface ApplySummary {
  files: number;
  changed: number;
  parameters: number;
  comments: number;
  errors: number;
  warnings: number;
}
type FormatName = (typeof FORMAT_NAMES)[number];
interface Mapped {
  names: (string | undefined)[];
  comment?: LocatedText;
  location?: Location;
}
interface ClassMapping extends Mapped {
  fields: FieldMapping[];
  methods: MethodMapping[];
}
interface Location {
  file: string;
  line?: number;
  column?: number;
  length?: number;
}
type Severity = 'error' | 'warning' | 'info';
interface PrimitiveType {
  kind: 'primitive';
  name: PrimitiveName;
}
interface ClassType {
  kind: 'class';
  name: string;
  arguments: JavaType[];
  outer?: ClassType;
}
interface VariableType {
  kind: 'variable';
  name: string;
  erasure: string;
}
interface ArrayType {
  kind: 'array';
  element: JavaType;
}
interface WildcardType {
  kind: 'wildcard';
  bound?: {
    relation: 'extends' | 'super';
    type: JavaType;
  };
}
interface UnknownType {
  kind: 'unknown';
  name: string;
  arguments: JavaType[];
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
    was: string;
    by: string;
  };
  isGone?: boolean;
}
type ClassKind = (typeof CLASS_KINDS)[number];
interface TypeParameter {
  variable: VariableType;
  bounds: JavaType[];
  description?: Comment;
}
interface Parameter {
  name: string;
  isUnnamed?: boolean;
  constants?: ConstantSet;
  type: JavaType;
  varargs: boolean;
  annotations: Annotation[];
  description?: Comment;
}
interface Source {
  kind: 'classFiles' | 'jsonDocs' | 'mappings';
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
}
type CommentNode = TextNode | ElementNode | LinkNode;
declare const CONTAINER_KINDS: readonly ['file', 'archive', 'folder'];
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
}
type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];
type Visibility = (typeof VISIBILITIES)[number];
type Modifier = (typeof MODIFIERS)[number];
interface Annotation {
  type: JavaType;
  elements: {
    name: string;
    value: AnnotationValue;
  }[];
}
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
  attributes: Record<string, string>;
  children: CommentNode[];
  local?: LocalUrl;
  inherits?: boolean;
}
interface LinkNode {
  type: 'link';
  reference: Reference;
  label?: CommentNode[];
  target?: LinkTarget;
}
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
interface LocalUrl {
  attribute: 'href' | 'src';
  text: string;
  location: Location;
  scope: NameScope;
  target?: LinkTarget;
}
interface Reference {
  text: string;
  location: Location;
  scope: NameScope;
  isJavadoc?: boolean;
  wantsValue?: boolean;
  isConstant?: boolean;
  typeName?: string;
  member?: string;
  parameters?: string[];
}
type LinkTarget =
  | {
      kind: 'class';
      className: string;
    }
  | {
      kind: 'member';
      member: MemberRef;
    }
  | {
      kind: 'package';
      packageName: string;
    }
  | {
      kind: 'overview';
    }
  | {
      kind: 'file';
      path: string;
    };
interface NameScope {
  packageName: string;
  className?: string;
}

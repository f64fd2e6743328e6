import type { NameScope } from '../java/class-index.js';
import type { Location } from './location.js';

/** Prose from any input, parsed once. Every output prints from this tree. */
export interface Comment {
  nodes: CommentNode[];
  /** Where the text was written. Missing for text that docgen supplies, such as that of an enum's `values()`. */
  origin?: Location;
  /** The text as a mapping has it, where it is a parameter's own comment. */
  original?: string;
  /** The original doc comment in which this text stands as a `@param`. */
  partOf?: string;
  /** Taken from the method that this one overrides, or from another member of a record's component. */
  isInherited?: boolean;
}

export type CommentNode = TextNode | ElementNode | LinkNode;

export interface TextNode {
  type: 'text';
  value: string;
}

type Attributes = Record<string, string>;

export interface ElementNode {
  type: 'element';
  tag: string;
  attributes: Attributes;
  children: CommentNode[];
  /** Stands in for an `href` or `src` that points into the site, whose form depends on the page that shows it. */
  local?: LocalUrl;
  /** `{@inheritDoc}`. The inherit pass puts the text of the overridden method in its place. */
  inherits?: boolean;
  /** The supertype that `{@inheritDoc Type}` names. */
  inheritsFrom?: { name: string; location: Location };
  /** `{@summary}`: its children are the first sentence. */
  isSummary?: boolean;
  /** `{@index}` and `{@systemProperty}`: search finds its text. */
  term?: { description: string };
  /** The `id` that the writer gave it, for links to point at. */
  anchor?: string;
}

export interface LocalUrl {
  attribute: 'href' | 'src';
  /** The URL as written. */
  text: string;
  location: Location;
  scope: NameScope;
  isJavadoc?: boolean;
  /** The path of the page of a `doc-files` folder in which it stands. */
  document?: string;
  /** Set by the link pass. Without it the URL leads nowhere, and is left out. */
  target?: LinkTarget;
}

export interface LinkNode {
  type: 'link';
  reference: Reference;
  /** The writer's own words for the link. Without them it shows the target's name, as code. */
  label?: CommentNode[];
  /** Set by the link pass. */
  target?: LinkTarget;
}

/** What a link asks for. */
export interface Reference {
  text: string;
  location: Location;
  scope: NameScope;
  /** From a javadoc comment: `typeName` is as written until the link pass has looked it up. */
  isJavadoc?: boolean;
  /** `{@value}`: shows the value of the field, where that is known. */
  wantsValue?: boolean;
  /** For the value, as `String.format` takes it. */
  format?: string;
  /** It stands in the comment of that very field, so the value needs no link. */
  isOwnValue?: boolean;
  /**
   * What the imports of a Java file make of `typeName`: a class that the sources declare, the name of some other class,
   * nothing, or nothing though a missing dependency may explain it.
   */
  imports?: 'declared' | 'found' | 'missing' | 'lacking';
  /** The member as a Java file spells it, which is how the link shows it. */
  memberText?: string;
  /** Type arguments or brackets, shown after the name of the class. */
  typeSuffix?: string;
  /** What follows `##`. */
  anchor?: string;
  /** Shown where it names nothing. */
  orText?: string;
  /** It may as well be an ordinary word, so it is no fault if it names nothing. */
  isTentative?: boolean;
  /** Names one of a set of constants, whose class need not be documented. */
  isConstant?: boolean;
  /** A binary name or a package. Missing in `#member`, which means the class in scope. */
  typeName?: string;
  member?: string;
  /** Qualified names without type arguments. Missing when the link has no parentheses. */
  parameters?: string[];
}

export type LinkTarget =
  | { kind: 'class'; className: string; anchor?: string }
  | { kind: 'member'; member: MemberRef }
  | { kind: 'package'; packageName: string; anchor?: string }
  | { kind: 'overview'; anchor?: string }
  | { kind: 'file'; path: string; anchor?: string };

/** Names a member of any class, described or not. */
export interface MemberRef {
  className: string;
  name: string;
  /** Parameter types as declared (`T`, `int...`). Missing for a field. */
  parameters?: string[];
  /** The same after erasure (`java.lang.Object`, `int[]`). */
  erasedParameters?: string[];
}

export function textNode(value: string): TextNode {
  return { type: 'text', value };
}

export const NO_ATTRIBUTES: Attributes = Object.freeze({});

export function elementNode(tag: string, children: CommentNode[], attributes = NO_ATTRIBUTES): ElementNode {
  return {
    type: 'element',
    tag,
    attributes,
    children,
    local: undefined,
    inherits: undefined,
    inheritsFrom: undefined,
    isSummary: undefined,
    term: undefined,
    anchor: undefined,
  };
}

export function withChildren(element: ElementNode, children: CommentNode[]): ElementNode {
  const copy = Object.assign(elementNode(element.tag, children), element);
  copy.children = children;
  return copy;
}

export function linkNode(reference: Reference, label?: CommentNode[], target?: LinkTarget): LinkNode {
  return { type: 'link', reference, label, target };
}

export function createReference(known: Reference): Reference {
  const { text, location, scope } = known;
  const reference: Reference = {
    text,
    location,
    scope,
    typeName: undefined,
    member: undefined,
    parameters: undefined,
    isJavadoc: undefined,
    imports: undefined,
    memberText: undefined,
    typeSuffix: undefined,
    anchor: undefined,
    orText: undefined,
    wantsValue: undefined,
    format: undefined,
    isOwnValue: undefined,
    isTentative: undefined,
    isConstant: undefined,
  };
  return Object.assign(reference, known);
}

export function codeNode(value: string): ElementNode {
  return elementNode('code', [textNode(value)]);
}

export function plainComment(text: string): Comment {
  return { nodes: [textNode(text)] };
}

export function visitNodes(nodes: readonly CommentNode[], visit: (node: CommentNode) => void): void {
  for (const node of nodes) {
    visit(node);
    if (node.type === 'element') visitNodes(node.children, visit);
    else if (node.type === 'link' && node.label) visitNodes(node.label, visit);
  }
}

export function someNode(nodes: readonly CommentNode[], test: (node: CommentNode) => boolean): boolean {
  for (const node of nodes) {
    const inside = node.type === 'element' ? node.children : node.type === 'link' ? node.label : undefined;
    if (test(node) || (inside && someNode(inside, test))) return true;
  }
  return false;
}

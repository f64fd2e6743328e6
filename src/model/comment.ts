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
  | { kind: 'file'; path: string };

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

export function elementNode(tag: string, children: CommentNode[], attributes: Attributes = {}): ElementNode {
  return { type: 'element', tag, attributes, children };
}

export function codeNode(value: string): ElementNode {
  return elementNode('code', [textNode(value)]);
}

export function plainComment(text: string): Comment {
  return { nodes: [textNode(text)] };
}

function childrenOf(node: CommentNode): CommentNode[] {
  if (node.type === 'text') return [];
  return node.type === 'element' ? node.children : (node.label ?? []);
}

export function visitNodes(nodes: readonly CommentNode[], visit: (node: CommentNode) => void): void {
  for (const node of nodes) {
    visit(node);
    visitNodes(childrenOf(node), visit);
  }
}

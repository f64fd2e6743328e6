import type { NameScope } from '../java/class-index.js';
import type { Location } from './location.js';

/** Prose from any input, parsed once. Every output prints from this tree. */
export interface Comment {
  nodes: CommentNode[];
  /** Where the text was written. Missing for text that docgen supplies, such as that of an enum's `values()`. */
  origin?: Location;
  /** The unparsed text from a mapping, if this is a parameter's own comment. */
  original?: string;
  /** The unparsed doc comment that contains this text as a `@param` tag. */
  partOf?: string;
  /**
   * The text was copied from elsewhere, such as an overridden method or another member of the same record component.
   */
  isInherited?: boolean;
}

export type CommentNode = TextNode | ElementNode | LinkNode;

export interface TextNode {
  type: 'text';
  value: string;
}

type Attributes = Record<string, string>;

/** An HTML element. Markdown and most inline tags are parsed into these too. */
export interface ElementNode {
  type: 'element';
  tag: string;
  attributes: Attributes;
  children: CommentNode[];
  /**
   * Replaces an `href` or `src` that points into the site, because a relative URL depends on the page that shows it.
   */
  local?: LocalUrl;
  /** The element is an `{@inheritDoc}` tag. The inherit pass replaces it with the text of the overridden method. */
  inherits?: boolean;
  /** The supertype that `{@inheritDoc Type}` names. */
  inheritsFrom?: { name: string; location: Location };
  /** The element is a `{@summary}` tag, so its children count as the first sentence. */
  isSummary?: boolean;
  /** Set for `{@index}` and `{@systemProperty}`, whose text becomes a search term. */
  term?: { description: string };
  /** The `id` that the writer gave the element, for links to point at. */
  anchor?: string;
}

export interface LocalUrl {
  attribute: 'href' | 'src';
  /** The URL as written. */
  text: string;
  location: Location;
  scope: NameScope;
  isJavadoc?: boolean;
  /** The path of the `doc-files` page that contains the URL, if it is written in one. */
  document?: string;
  /** What the URL points to, as set by the link pass. A URL without a target is dead, and is left out. */
  target?: LinkTarget;
}

export interface LinkNode {
  type: 'link';
  reference: Reference;
  /** The writer's own text for the link. A link without a label shows the target's name as code. */
  label?: CommentNode[];
  /** What the link points to, as set by the link pass. Missing if it cannot be resolved. */
  target?: LinkTarget;
}

/** The class, member or package that a link names, before it is resolved to a target. */
export interface Reference {
  text: string;
  location: Location;
  scope: NameScope;
  /** The link is in a javadoc comment, so `typeName` stays as it was written until the link pass resolves it. */
  isJavadoc?: boolean;
  /** The link is a `{@value}` tag, which shows the field's value if that is known. */
  wantsValue?: boolean;
  /** The format of a `{@value}` tag, in the syntax of `String.format`. */
  format?: string;
  /** The `{@value}` tag is in the comment of the field that it names, so the value is shown without a link. */
  isOwnValue?: boolean;
  /**
   * How `typeName` resolved against the imports of its Java file: to a class that the sources declare (`declared`), to
   * some other class (`found`), to nothing (`missing`), or to nothing, possibly because a dependency is absent
   * (`lacking`).
   */
  imports?: 'declared' | 'found' | 'missing' | 'lacking';
  /** The member as a Java file spells it, which is how the link shows it. */
  memberText?: string;
  /** Type arguments or brackets, shown after the name of the class. */
  typeSuffix?: string;
  /** The whole type as it is shown, where an outer class has type arguments: `Shelf<K,V>.Board`. */
  typeText?: string;
  /** The anchor after `##`, as in `Box##usage`. */
  anchor?: string;
  /** The text to show if the reference cannot be resolved. */
  orText?: string;
  /** The text may be an ordinary word and not a reference, so there is no warning if it cannot be resolved. */
  isTentative?: boolean;
  /** The reference names an entry of a `ConstantSet`, whose class need not be documented. */
  isConstant?: boolean;
  /** A class's binary name, or a package name. Missing in `#member`, which refers to the class in scope. */
  typeName?: string;
  member?: string;
  /** The parameter types, as qualified names without type arguments. Missing when the link has no parentheses. */
  parameters?: string[];
}

export type LinkTarget =
  | { kind: 'class'; className: string; anchor?: string }
  | { kind: 'member'; member: MemberRef }
  | { kind: 'package'; packageName: string; anchor?: string }
  | { kind: 'overview'; anchor?: string }
  | { kind: 'file'; path: string; anchor?: string };

/** Identifies a member of any class, whether or not an input describes that class. */
export interface MemberRef {
  className: string;
  name: string;
  /** Parameter types as declared (`T`, `int...`). Missing for a field. */
  parameters?: string[];
  /** The parameter types after erasure (`java.lang.Object`, `int[]`). */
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
    typeText: undefined,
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

/** Returns the comment with each link replaced by the result of `change`. What holds no changed link is shared. */
export function mapLinks(comment: Comment, change: (link: LinkNode) => LinkNode): Comment {
  const mapNodes = (nodes: CommentNode[]): CommentNode[] => {
    const mapped = nodes.map((node) => {
      if (node.type !== 'element') return node.type === 'link' ? change(node) : node;
      const children = mapNodes(node.children);
      return children === node.children ? node : withChildren(node, children);
    });
    return mapped.every((node, position) => node === nodes[position]) ? nodes : mapped;
  };
  const nodes = mapNodes(comment.nodes);
  return nodes === comment.nodes ? comment : { ...comment, nodes };
}

export function someNode(nodes: readonly CommentNode[], test: (node: CommentNode) => boolean): boolean {
  for (const node of nodes) {
    const inside = node.type === 'element' ? node.children : node.type === 'link' ? node.label : undefined;
    if (test(node) || (inside && someNode(inside, test))) return true;
  }
  return false;
}

import type { Reporter } from '../../../diagnostics/reporter.js';
import { countOf } from '../../../diagnostics/wording.js';
import { sourceName } from '../../../java/names.js';
import type { JavaType } from '../../../java/types.js';
import { rawName } from '../../../java/types.js';
import type { ConstantSet, MethodDoc } from '../../../model/api.js';
import type { Comment, CommentNode, ElementNode, MemberRef } from '../../../model/comment.js';
import { someNode, withChildren } from '../../../model/comment.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { firstOf } from '../merge/versions.js';
import { searchOrder } from './search-order.js';

/** A comment with two `{@inheritDoc}` doubles the text, and so may each override below it. */
const MAX_INHERITED_NODES = 10_000;

export interface Overridden {
  method: MethodDoc;
  ref: MemberRef;
}

/** What is needed to know about the class whose methods inherit docs. */
export interface InheritingClass {
  /** The `searchOrder` of the class. */
  order: readonly string[];
  hierarchy: Hierarchy;
  /** False for a class with JSON docs, which inherit fewer texts than javadoc comments do. */
  isJavadoc: boolean;
  reporter: Reporter;
}

/**
 * Selects one place in a method's docs, such as its `@return` text. Only an exception or `@see` can have several texts.
 */
type Slot = (above: MethodDoc) => Comment | undefined | readonly (Comment | undefined)[];

/** Fills each missing text, and each `{@inheritDoc}`, from the first overridden method that has that text. */
export function inheritDocs(method: MethodDoc, all: readonly Overridden[], inheriting: InheritingClass): void {
  const overridden = inOrder(all, inheriting.order);
  const find = (slot: Slot, tag?: ElementNode): Comment[] => {
    for (const each of tag?.inheritsFrom ? startingAt(tag.inheritsFrom, overridden, inheriting) : overridden) {
      const texts = [slot(each.method)].flat().filter(isOwn);
      if (texts.length > 0) return texts;
    }
    return [];
  };
  const inherit = (own: Comment | undefined, slot: Slot): Comment | undefined =>
    own
      ? withInherited(own, (tag) => unlessTooLarge(find(slot, tag)[0]?.nodes ?? [], own, inheriting.reporter))
      : asInherited(find(slot)[0]);

  const { docs } = method;
  // In JSON docs, a method with a text for its return value counts as documented, and an inherited description might
  // contradict that text.
  if (!docs.description && (inheriting.isJavadoc || !method.returns)) {
    const source =
      overridden.find(({ method: above }) => isOwn(above.docs.description)) ??
      overridden.find(({ method: above }) => !method.returns && isOwn(above.returns));
    if (source) method.docsFrom = source.ref;
  }
  if (docs.description || method.docsFrom)
    docs.description = inherit(docs.description, (above) => above.docs.description);
  method.returns = inherit(method.returns, (above) => above.returns);
  for (const [position, each] of method.typeParameters.entries())
    each.description = inherit(each.description, (above) => above.typeParameters[position]?.description);
  for (const [position, each] of method.parameters.entries())
    each.description = inherit(each.description, (above) => above.parameters[position]?.description);
  if (method.throws.length > 0) {
    method.throws = method.throws.flatMap((thrown) => {
      const slot: Slot = (above) =>
        above.throws
          .filter(({ type }) => keyOfThrown(type, above) === keyOfThrown(thrown.type, method))
          .map(({ description }) => description);
      const [only, other] = thrown.description?.nodes ?? [];
      const tag = only?.type === 'element' && only.inherits && !other ? only : undefined;
      const entries = tag || !thrown.description ? find(slot, tag) : [];
      if (entries.length < 2) return { ...thrown, description: inherit(thrown.description, slot) };
      return entries.map((text, index) => ({
        ...thrown,
        isUndeclared: thrown.isUndeclared || index > 0 || undefined,
        description: tag ? { ...text, nodes: withoutAnchors(text.nodes) } : asInherited(text),
      }));
    });
  }
  if (inheriting.isJavadoc && docs.see.length === 0) {
    const see = find((above) => above.docs.see);
    if (see.length > 0) docs.see = see.flatMap((each) => asInherited(each) ?? []);
  }
  inheritNames(method, all);
}

/** Mappings may name a method, its parameters and their constants only where it is first declared. */
function inheritNames(method: MethodDoc, overridden: readonly Overridden[]): void {
  const nearest = <T>(slot: (above: MethodDoc) => T | undefined): T | undefined =>
    firstOf(overridden, (each) => slot(each.method));
  for (const other of overridden.flatMap((each) => each.method.otherNames ?? [])) {
    if (!method.otherNames?.some(({ namespace }) => namespace === other.namespace))
      method.otherNames = [...(method.otherNames ?? []), other];
  }
  method.returnConstants ??= asInherited(nearest((above) => above.returnConstants));
  for (const [position, parameter] of method.parameters.entries()) {
    parameter.name ||= nearest((above) => above.parameters[position]?.name) ?? '';
    parameter.constants ??= asInherited(nearest((above) => above.parameters[position]?.constants));
  }
}

function isOwn(text: Comment | undefined): text is Comment {
  return text !== undefined && !text.isInherited;
}

function inOrder(overridden: readonly Overridden[], order: readonly string[]): Overridden[] {
  return overridden.toSorted((a, b) => order.indexOf(a.ref.className) - order.indexOf(b.ref.className));
}

/** The overridden methods to search for `{@inheritDoc Type}`: those of that type and of its supertypes. */
function startingAt(
  { name, location }: NonNullable<ElementNode['inheritsFrom']>,
  overridden: readonly Overridden[],
  { order, hierarchy, reporter }: InheritingClass,
): readonly Overridden[] {
  const start = order.slice(1).find((each) => `.${sourceName(each)}`.endsWith(`.${name}`));
  const above = start === undefined ? [] : searchOrder(start, hierarchy);
  const found = inOrder(
    overridden.filter(({ ref }) => above.includes(ref.className)),
    above,
  );
  if (found.length > 0) return found;
  const message = `This method is not known to override one of ${name}. The usual order of supertypes is searched instead.`;
  reporter.warn({ code: 'malformed-tag', at: location, message });
  return overridden;
}

/**
 * Identifies a thrown type across methods. A type variable is identified by its position, since an override may rename
 * it.
 */
function keyOfThrown(type: JavaType, { typeParameters }: MethodDoc): string | number {
  const position = typeParameters.findIndex(({ variable }) => type.kind === 'variable' && variable.name === type.name);
  return position < 0 ? rawName(type) : position;
}

/** Copies nodes without their anchors and search terms, which belong only where they were written. */
function withoutAnchors(nodes: readonly CommentNode[]): CommentNode[] {
  return nodes.map((node) =>
    node.type === 'element'
      ? Object.assign(withChildren(node, withoutAnchors(node.children)), { anchor: undefined, term: undefined })
      : node,
  );
}

export function asInherited<T extends Comment | ConstantSet>(value: T | undefined): T | undefined {
  return value && { ...value, isInherited: true };
}

function unlessTooLarge(nodes: CommentNode[], { origin }: Comment, reporter: Reporter): CommentNode[] {
  let count = 0;
  if (!someNode(nodes, () => ++count > MAX_INHERITED_NODES)) return nodes;
  const message = `{@inheritDoc} would copy more than the limit of ${countOf(MAX_INHERITED_NODES, 'text')} and tags, and is left out.`;
  reporter.warn({ code: 'past-limit', at: origin, message });
  return [];
}

function withInherited(comment: Comment, inherited: (tag: ElementNode) => CommentNode[]): Comment | undefined {
  if (!someNode(comment.nodes, (node) => node.type === 'element' && node.inherits === true)) return comment;
  const replace = (nodes: readonly CommentNode[]): CommentNode[] =>
    nodes.flatMap((node) => {
      if (node.type !== 'element' || node.local) return node;

      return node.inherits ? withoutAnchors(inherited(node)) : withChildren(node, replace(node.children));
    });
  const nodes = replace(comment.nodes);

  return nodes.length > 0 ? { ...comment, nodes } : undefined;
}

import type { ClassDoc, Declaration, Docs, MethodDoc, TypeParameter } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { copyOfDocs } from '../../../model/create.js';
import { type Documented, textsOfDocComment } from '../../../model/traverse.js';
import { unlessEmpty } from '../../../util/lists.js';

/**
 * What the inputs say about one element, sorted twice: by their precedence for structure, and by their precedence for
 * prose.
 */
export interface Versions<T> {
  structure: [T, ...T[]];
  prose: T[];
  /** The first entry of `structure` comes from code. It is complete, so other inputs add nothing to its structure. */
  isCompiled: boolean;
}

export function versionsOf<T>([first, ...rest]: readonly T[], prose: T[], isCompiled: boolean): Versions<T> {
  if (first === undefined) throw new Error('An element without any description cannot be merged.');
  return { structure: [first, ...rest], prose, isCompiled };
}

/** The descriptions from which the structure may be taken. */
export function trusted<T>({ structure, isCompiled }: Versions<T>): T[] {
  return isCompiled ? [structure[0]] : structure;
}

/**
 * Drops the descriptions that have `@param` tags. They know their type parameters and components from those tags alone,
 * whose order is arbitrary.
 */
export function withoutTags<T extends ClassDoc | MethodDoc>(versions: readonly T[]): T[] {
  return versions.filter(({ parameterTags }) => !parameterTags);
}

export function firstOf<T, V>(items: readonly T[], slot: (item: T) => V | undefined): V | undefined {
  return items.map(slot).find((value) => value !== undefined && value !== '');
}

export function firstList<T, V>(items: readonly T[], slot: (item: T) => V[]): V[] {
  return items.map(slot).find((list) => list.length > 0) ?? [];
}

/**
 * Picks the first text that somebody wrote. Such a text wins over docgen's stock text and over an empty `@deprecated`.
 */
export function bestText<T>(items: readonly T[], slot: (item: T) => Comment | undefined): Comment | undefined {
  const texts = items.flatMap((item) => slot(item) ?? []);
  return texts.find(({ origin, nodes }) => origin && nodes.length > 0) ?? texts[0];
}

export function mergeDocs(all: readonly Docs[]): Docs {
  return copyOfDocs({
    description: bestText(all, (docs) => docs.description),
    deprecated: bestText(all, (docs) => docs.deprecated),
    since: bestText(all, (docs) => docs.since),
    version: bestText(all, (docs) => docs.version),
    authors: firstList(all, (docs) => docs.authors),
    see: firstList(all, (docs) => docs.see),
    notes: firstList(all, (docs) => docs.notes),
    otherTags: firstOf(all, (docs) => docs.otherTags),
    isHidden: firstOf(all, (docs) => docs.isHidden),
  });
}

/** Keeps the unparsed doc comment of a mapping, unless another input has added a text that this comment lacks. */
export function withOriginal<T extends Documented>(merged: T, prose: readonly T[]): T {
  const author = prose.find(({ docs }) => docs.original !== undefined);
  if (!author) return merged;
  const own = textsOfDocComment(author);
  if (textsOfDocComment(merged).every((text) => !text.origin || own.includes(text)))
    merged.docs.original = author.docs.original;
  return merged;
}

export function mergeDeclaration<T extends Declaration>({ structure, prose }: Versions<T>): T {
  return {
    ...structure[0],
    modifiers:
      structure[0].modifiers.length > 0 || isComplete(structure[0])
        ? structure[0].modifiers
        : firstList(structure, (each) => each.modifiers),
    annotations: firstList(structure, (each) => each.annotations),
    otherNames: mergeOtherNames(prose),
    docs: mergeDocs(prose.map(({ docs }) => docs)),
    location: firstOf(prose, (each) => each.location),
  };
}

/**
 * An input that knows the access of a declaration knows its other modifiers too, so an empty list then means that there
 * are none.
 */
export function isComplete({ visibility }: Declaration): boolean {
  return visibility !== undefined;
}

export function mergeTypeParameters(versions: Versions<ClassDoc | MethodDoc>): TypeParameter[] {
  const declared = firstList(trusted(versions), (each) => each.typeParameters);
  return declared.map((parameter, position) => ({
    ...parameter,
    description: bestText(versions.prose, ({ typeParameters: others }) => {
      const sameNamed = others.find(({ variable }) => variable.name === parameter.variable.name);
      return (sameNamed ?? (others.length === declared.length ? others[position] : undefined))?.description;
    }),
  }));
}

function mergeOtherNames(versions: readonly Declaration[]): Declaration['otherNames'] {
  const all = versions.toReversed().flatMap(({ otherNames = [] }) => otherNames);
  return unlessEmpty([...new Map(all.map((each) => [`${each.namespace} ${each.name}`, each])).values()]);
}

import { sourceName } from '../java/names.js';
import type { ConstantSet, Parameter } from '../model/api.js';
import type { Comment, LinkTarget } from '../model/comment.js';
import { joinComments } from '../model/create.js';
import { declaredName, signatureOf } from '../model/members.js';
import type { Documented } from '../model/traverse.js';
import { type DocTag, type PrintedTag, parameterTags, printTags, resultTags, tagsOf } from './doc-comment.js';
import { withConstants } from './phrases.js';
import { type JavadocLine, type PrintText, toJavadoc } from './to-javadoc.js';

// Doc comments for sources and mappings. docgen cannot add imports there, so every reference is fully qualified.

export interface QualifiedComment {
  description: JavadocLine[];
  tags: PrintedTag[];
}

/** Picks the texts and constants that an output wants. */
export type TextFilter = (text: Comment | ConstantSet) => boolean;

/** Leaves out a method's `@param` tags: mappings store them apart, and sources may name the parameters differently. */
export function commentOfElement(
  element: Documented,
  isWanted: TextFilter,
  topHeading: number,
  print: PrintText = toJavadoc,
): QualifiedComment {
  const options = { referenceTo: qualifiedReference, topHeading };
  const wanted = <T extends Comment | ConstantSet>(each: T | undefined): T | undefined =>
    each && isWanted(each) ? each : undefined;
  // A `@param` that matches no known parameter stays a tag, because the next tool may know that name.
  const remarks = 'remarks' in element ? element.remarks : undefined;
  const unmatched = (remarks?.tags ?? []).map(({ name, text }): DocTag => ({ name: 'param', subject: name, text }));
  const all = tagsOf(element.docs, [...unmatched, ...ownTagsOf(element)]);
  const tags = all.map((tag) => ({ ...tag, text: wanted(tag.text), constants: wanted(tag.constants) }));
  // A field has no tag for the constants that it takes, so they follow its description.
  const constants = 'constants' in element ? withConstants(undefined, wanted(element.constants)) : undefined;
  const description = joinComments(wanted((remarks ?? element.docs).description), constants);
  return { description: print(description?.nodes ?? [], options), tags: printTags(tags, options, print) };
}

export function commentOfParameter(
  { description, constants }: Pick<Parameter, 'description' | 'constants'>,
  isWanted: TextFilter,
  print: PrintText = toJavadoc,
): JavadocLine[] {
  const text = withConstants(
    description && isWanted(description) ? description : undefined,
    constants && isWanted(constants) ? constants : undefined,
  );
  return print(text?.nodes ?? [], { referenceTo: qualifiedReference, topHeading: 4 });
}

function ownTagsOf(element: Documented): DocTag[] {
  if ('members' in element) return parameterTags(element.typeParameters, element.components);
  return 'throws' in element ? [...parameterTags(element.typeParameters), ...resultTags(element)] : [];
}

function qualifiedReference(target: LinkTarget): string | undefined {
  if (target.kind === 'package') return target.packageName || undefined;
  if (target.kind === 'class') return sourceName(target.className);
  if (target.kind !== 'member') return undefined;
  const { className, name, erasedParameters } = target.member;
  return `${sourceName(className)}#${signatureOf(declaredName(className, name), erasedParameters)}`;
}

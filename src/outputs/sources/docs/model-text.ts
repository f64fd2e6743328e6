import { wrap } from '../../../comments/doc-comment.js';
import { commentOfElement, commentOfParameter, type TextFilter } from '../../../comments/qualified-comment.js';
import type { JavadocLine } from '../../../comments/to-javadoc.js';
import type { ClassDoc, MethodDoc, Parameter } from '../../../model/api.js';
import { givenName } from '../../../model/parameters.js';
import { componentText } from '../../../model/records.js';
import type { Documented } from '../../../model/traverse.js';
import { type DocText, type MethodDocs, safeLines } from './doc-text.js';

const LINE_WIDTH = 100;

/** Text without an origin is docgen's own stock, and javadoc and IDEs pass inherited text down by themselves. */
const isOwn: TextFilter = (text) => !text.isInherited && ('entries' in text || text.origin !== undefined);

/** A mapping's comment is copied as it is, unless named constants have to go into it. */
export function textOfElement(element: Documented | undefined): DocText | undefined {
  if (!element) return undefined;
  const { original } = element.docs;
  const constants =
    'throws' in element ? element.returnConstants : 'constants' in element ? element.constants : undefined;
  if (original !== undefined && !(constants && isOwn(constants))) return { lines: safeLines(original), tags: [] };
  const isMember = 'kind' in element && !('members' in element);
  const comment = commentOfElement(element, isOwn, isMember ? 4 : 2);
  const tags = comment.tags.map(({ name, subject, lines }) => ({ name, lines: withSubject(subject, wrapped(lines)) }));
  return comment.description.length + tags.length > 0 ? { lines: wrapped(comment.description), tags } : undefined;
}

/** With a `@param` for each component that is described elsewhere than in the comment of the class. */
export function textOfClass(owner: ClassDoc, components: readonly string[]): DocText | undefined {
  const own = textOfElement(owner);
  const added = components.flatMap((name) => {
    const inComment = owner.components.some(
      (each) => each.name === name && each.description && isOwn(each.description),
    );
    const description = inComment ? undefined : componentText(owner, name);
    const lines = description ? wrapped(commentOfParameter({ description }, isOwn)) : [];
    return lines.length > 0 ? { name: 'param', lines: withSubject(name, lines) } : [];
  });
  return added.length > 0 ? { lines: own?.lines ?? [], tags: [...(own?.tags ?? []), ...added] } : own;
}

/** `parameters` are those of `method`, in the order in which the source declares them. */
export function docsOfMethod(method: MethodDoc, parameters: readonly (Parameter | undefined)[]): MethodDocs {
  return {
    text: textOfElement(method),
    parameters: parameters.map((each) => (each ? { name: givenName(each, method), lines: linesOf(each, method) } : {})),
  };
}

export function withSubject(subject: string | undefined, lines: readonly string[]): readonly string[] {
  return subject === undefined ? lines : [`${subject} ${lines[0] ?? ''}`, ...lines.slice(1)];
}

function linesOf(parameter: Parameter, { docs }: MethodDoc): string[] | undefined {
  const { description, constants } = parameter;
  if (description && isOwn(description) && !(constants && isOwn(constants))) {
    if (description.original !== undefined) return safeLines(description.original);
    if (docs.original !== undefined && description.partOf === docs.original) return undefined;
  }
  const lines = commentOfParameter(parameter, isOwn);
  return lines.length > 0 ? wrapped(lines) : undefined;
}

function wrapped(lines: readonly JavadocLine[]): string[] {
  return lines.flatMap((line) => wrap(line, LINE_WIDTH));
}

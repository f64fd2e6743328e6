// Prints the merged model's docs as javadoc for a real source, where a link must be qualified to be sure to resolve.
import { qualifiedReference } from '../../../comments/qualified-reference.js';
import { FIXED_SPACE, toJavadoc } from '../../../comments/to-javadoc.js';
import { rawName } from '../../../java/types.js';
import type { ClassDoc, Docs, MethodDoc, TypeParameter } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import type { DocText } from './doc-text.js';
import { wrap } from './merge-comment.js';

const LINE_WIDTH = 100;

/** A comment and its place: the description, or a tag. */
export interface Slot {
  tag?: string;
  subject?: string;
  comment: Comment | undefined;
}

export function slotsOfDocs(docs: Docs): Slot[] {
  return [
    { comment: docs.description },
    ...docs.notes.map(({ tag, text }) => ({ tag, comment: text })),
    ...docs.authors.map((comment) => ({ tag: 'author', comment })),
    { tag: 'version', comment: docs.version },
    ...docs.see.map((comment) => ({ tag: 'see', comment })),
    { tag: 'since', comment: docs.since },
    { tag: 'deprecated', comment: docs.deprecated },
  ];
}

export function slotsOfClass({ docs, typeParameters, components }: ClassDoc): Slot[] {
  const named = components.map(({ name, description }) => ({ tag: 'param', subject: name, comment: description }));
  return [...slotsOfDocs(docs), ...typeParameters.map(slotOfTypeParameter), ...named];
}

/** Without the parameters, whose names are not settled yet. */
export function slotsOfMethod(method: MethodDoc): Slot[] {
  return [
    ...slotsOfDocs(method.docs),
    ...method.typeParameters.map(slotOfTypeParameter),
    { tag: 'return', comment: method.returns },
    ...method.throws.map(({ type, description }) => ({ tag: 'throws', subject: rawName(type), comment: description })),
  ];
}

function slotOfTypeParameter({ variable, description }: TypeParameter): Slot {
  return { tag: 'param', subject: `<${variable.name}>`, comment: description };
}

export function printSlots(slots: readonly Slot[], isMember: boolean): DocText {
  const printed = slots.flatMap(({ comment, ...slot }) =>
    comment ? { ...slot, lines: printLines(comment, isMember) } : [],
  );
  return {
    lines: printed.find(({ tag }) => tag === undefined)?.lines ?? [],
    tags: printed.flatMap(({ tag, subject, lines }) => {
      if (tag === undefined) return [];
      if (tag === 'see') return { name: tag, lines: [seeText(lines.join(' '))] };
      return { name: tag, lines: subject === undefined ? lines : withSubject(subject, lines) };
    }),
  };
}

export function withSubject(subject: string, [first = '', ...rest]: readonly string[]): string[] {
  return [`${subject} ${first}`, ...rest];
}

export function printLines({ nodes }: Comment, isMember = true): string[] {
  return toJavadoc(nodes, { referenceTo: qualifiedReference, topHeading: isMember ? 4 : 2 }).flatMap(
    ({ text, verbatim }) => (verbatim ? text : wrap(text.split(' '), LINE_WIDTH)),
  );
}

/** `@see` takes a reference, an HTML link or a quoted text, and nothing else. */
function seeText(text: string): string {
  const reference = /^\{@link(?:plain)?\0([^{}]*)\}$/.exec(text)?.[1];
  if (reference !== undefined) return reference;
  if (text.startsWith(`<a${FIXED_SPACE}`)) return text;
  return `"${text.replace(/\{@\w+[\0 ]([^{}]*)\}/g, '$1').replaceAll('"', '&quot;')}"`;
}

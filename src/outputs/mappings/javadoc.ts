import { qualifiedReference } from '../../comments/qualified-reference.js';
import { FIXED_SPACE, type JavadocOptions, toJavadoc } from '../../comments/to-javadoc.js';
import type { Docs } from '../../model/api.js';
import type { Comment } from '../../model/comment.js';

/** A block tag up to its text, such as `@throws java.io.IOException`. Without a text it is left out. */
export type BlockTag = [start: string, text: Comment | undefined];

const OPTIONS: JavadocOptions = { referenceTo: qualifiedReference, topHeading: 4 };

export function javadocText(comment: Comment | undefined): string {
  return toJavadoc(comment?.nodes ?? [], OPTIONS)
    .map(({ text }) => text.replaceAll(FIXED_SPACE, ' '))
    .join('\n');
}

/** The whole comment of a declaration, without its delimiters. */
export function javadocOf(docs: Docs, ownTags: readonly BlockTag[] = []): string {
  const tagged = (tags: readonly BlockTag[]): string[] =>
    tags.flatMap(([start, text]) => (text ? `${start} ${javadocText(text)}`.trimEnd() : []));
  const tags = [
    ...tagged([
      ...docs.notes.map(({ tag, text }): BlockTag => [`@${tag}`, text]),
      ...docs.authors.map((text): BlockTag => ['@author', text]),
      ['@version', docs.version],
      ...ownTags,
    ]),
    ...docs.see.map((entry) => `@see ${seeText(javadocText(entry))}`),
    ...tagged([
      ['@since', docs.since],
      ['@deprecated', docs.deprecated],
    ]),
  ];
  return [javadocText(docs.description), tags.join('\n')].filter((part) => part !== '').join('\n\n');
}

/** `@see` takes a reference, an HTML link or a quoted text. */
function seeText(text: string): string {
  const reference = /^\{@link(?:plain)? ([^{}]*)\}$/.exec(text)?.[1];
  return reference ?? (text.startsWith('<a ') ? text : `"${text.replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"`);
}

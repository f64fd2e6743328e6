import { nearest } from '../../diagnostics/wording.js';
import type { Docs } from '../../model/api.js';
import { type Comment, type CommentNode, elementNode, textNode } from '../../model/comment.js';
import { createDocs, joinComments } from '../../model/create.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { BLOCK_TAG_NAMES, splitBlocks, splitFirstWord, type WrittenTag } from './blocks.js';
import { readProse } from './prose.js';
import { parseJavadocReference } from './references.js';

/** A `@param` or `@throws`. The name of a type parameter keeps its angle brackets. */
export interface NamedTag {
  name: LocatedText;
  text?: Comment;
}

export interface Javadoc {
  docs: Docs;
  parameters: NamedTag[];
  returns?: Comment;
  throws: NamedTag[];
}

/** Reads a doc comment, without its delimiters and asterisks, into the same tree as Markdown. */
export function readJavadoc(comment: LocatedText | undefined, context: CommentContext): Javadoc {
  const javadoc: Javadoc = { docs: createDocs(), parameters: [], throws: [] };
  if (!comment) return javadoc;
  const { description, tags, unknownTags } = splitBlocks(comment);
  for (const word of unknownTags) {
    const meant = nearest(word.value, BLOCK_TAG_NAMES);
    const message = `javadoc has no tag "@${word.value}". It is shown as text.`;
    if (meant)
      context.reporter.warn({ code: 'unknown-tag', at: word.locate(), message, hint: `Did you mean "@${meant}"?` });
  }
  const returned = (nodes: CommentNode[], text: LocatedText): void => {
    javadoc.returns = { nodes, origin: text.locate() };
  };
  javadoc.docs.description = filled(readProse(description, { ...context, returned }));
  for (const tag of tags) addTag(javadoc, tag, context);
  return javadoc;
}

/** The comment of a parameter, which has no block tags. Some writers repeat `@param name` at its start. */
export function readParameterDoc(comment: LocatedText | undefined, context: CommentContext): Comment | undefined {
  if (!comment) return undefined;
  const start = /^\s*(@param\s+\S+\s*)?/.exec(comment.value)?.[0].length ?? 0;
  return filled(readProse(sliceText(comment, start, comment.value.trimEnd().length), context));
}

function filled(comment: Comment): Comment | undefined {
  return comment.nodes.length > 0 ? comment : undefined;
}

function addTag(javadoc: Javadoc, { name, text }: WrittenTag, context: CommentContext): void {
  const { docs } = javadoc;
  const prose = (): Comment | undefined => filled(readProse(text, context));
  const add = (list: Comment[], comment: Comment | undefined): void => void (comment && list.push(comment));
  switch (name) {
    case 'param':
    case 'throws':
    case 'exception': {
      const [word, rest] = splitFirstWord(text);
      const list = name === 'param' ? javadoc.parameters : javadoc.throws;
      if (word.value !== '') list.push({ name: word, text: filled(readProse(rest, context)) });
      return;
    }
    case 'return':
      javadoc.returns = joinComments(javadoc.returns, prose());
      return;
    case 'deprecated':
      docs.deprecated = joinComments(docs.deprecated, prose()) ?? { nodes: [], origin: text.locate() };
      return;
    case 'since':
    case 'version':
      docs[name] = joinComments(docs[name], prose());
      return;
    case 'author':
      add(docs.authors, prose());
      return;
    case 'see':
      add(docs.see, readSee(text, context) ?? prose());
      return;
    default: {
      const note = prose();
      if (note) docs.notes.push({ tag: name, text: note });
    }
  }
}

/** A quoted text, a URL or a reference, the last two with a label or without. Anything else is prose. */
function readSee(text: LocatedText, context: CommentContext): Comment | undefined {
  const origin = text.locate();
  if (/^".*"$/s.test(text.value)) return filled(readProse(sliceText(text, 1, text.value.length - 1), context));
  const [word, rest] = splitFirstWord(text);
  const label = (): CommentNode[] | undefined => filled(readProse(rest, context))?.nodes;
  if (/^https?:\/\//.test(word.value)) {
    return { nodes: [elementNode('a', label() ?? [textNode(word.value)], { href: word.value })], origin };
  }
  const link = /[#.(]|^\p{Lu}/u.test(word.value) ? parseJavadocReference(word, context) : undefined;
  return link && { nodes: [{ ...link, label: label() }], origin };
}

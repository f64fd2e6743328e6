import { nearest } from '../../diagnostics/wording.js';
import type { Docs } from '../../model/api.js';
import { type Comment, type CommentNode, elementNode, textNode } from '../../model/comment.js';
import { createDocs, joinComments } from '../../model/create.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { BLOCK_TAG_NAMES, splitBlocks, splitFirstWord, trimmed, type WrittenTag } from './blocks.js';
import { readMarkdownProse } from './markdown.js';
import type { ProseContext } from './prose.js';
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
  const { description, tags, unknownTags } = splitBlocks(comment, context);
  for (const word of unknownTags) reportUnknownTag(word, context);
  const returned = (nodes: CommentNode[], text: LocatedText): void => {
    javadoc.returns = { nodes, origin: text.locate() };
  };
  javadoc.docs.description = nonEmpty(readText(description, { ...context, returned }));
  for (const tag of tags) addTag(javadoc, tag, context);
  return javadoc;
}

function reportUnknownTag(word: LocatedText, { reporter, file }: CommentContext): void {
  const meant = nearest(word.value, BLOCK_TAG_NAMES);
  const message = `javadoc has no tag "@${word.value}". It is shown ${file ? 'under that name' : 'as text'}.`;
  if (meant) reporter.warn({ code: 'unknown-tag', at: word.locate(), message, hint: `Did you mean "@${meant}"?` });
  else if (file) reporter.inform({ code: 'custom-tag', message, hint: 'The config key tags gives it a label.' });
}

/** The comment of a parameter, which has no block tags. Some writers repeat `@param name` at its start. */
export function readParameterDoc(comment: LocatedText | undefined, context: CommentContext): Comment | undefined {
  if (!comment) return undefined;
  const start = /^\s*(@param\s+\S+\s*)?/.exec(comment.value)?.[0].length ?? 0;
  return nonEmpty(readText(sliceText(comment, start, comment.value.trimEnd().length), context));
}

function readText(text: LocatedText, context: ProseContext): Comment {
  return context.isMarkdown ? readMarkdownProse(text, context) : readProse(text, context);
}

function nonEmpty(comment: Comment): Comment | undefined {
  return comment.nodes.length > 0 ? comment : undefined;
}

function addTag(javadoc: Javadoc, { name, text }: WrittenTag, context: CommentContext): void {
  const { docs } = javadoc;
  const prose = (): Comment | undefined => nonEmpty(readText(text, context));
  const add = (list: Comment[], comment: Comment | undefined): void => {
    if (comment) list.push(comment);
  };
  switch (name) {
    case 'param':
    case 'throws':
    case 'exception': {
      const [word, rest] = splitFirstWord(trimmed(text));
      const list = name === 'param' ? javadoc.parameters : javadoc.throws;
      if (word.value !== '') list.push({ name: word, text: nonEmpty(readText(rest, context)) });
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
      add(docs.see, readSee(trimmed(text), context) ?? prose());
      return;
    case 'apiNote':
    case 'implSpec':
    case 'implNote': {
      const note = prose();
      if (note) docs.notes.push({ tag: name, text: note });
      return;
    }
    case 'hidden':
      docs.isHidden = true;
      return;
    // These are for javadoc's pages of serialized forms and of modules.
    case 'serial':
    case 'serialData':
    case 'serialField':
    case 'uses':
    case 'provides':
      return;
    default: {
      const title = context.tags?.get(name)?.replace(/:$/, '') ?? (name === 'spec' ? 'External specifications' : name);
      const note = (name === 'spec' ? readUrl(trimmed(text), context) : undefined) ?? readText(text, context);
      if (title !== '') docs.otherTags = [...(docs.otherTags ?? []), { tag: name, title, text: note }];
    }
  }
}

/** Reads a URL with an optional label. */
function readUrl(text: LocatedText, context: CommentContext): Comment | undefined {
  const [{ value: href }, rest] = splitFirstWord(text);
  if (!/^https?:\/\//.test(href)) return undefined;
  const label = nonEmpty(readText(rest, context))?.nodes ?? [textNode(href)];
  return { nodes: [elementNode('a', label, { href })], origin: text.locate() };
}

/** Reads a `@see`: a quoted text, or a URL or reference with an optional label. Returns undefined for anything else. */
function readSee(text: LocatedText, context: CommentContext): Comment | undefined {
  const origin = text.locate();
  if (/^".*"$/s.test(text.value)) return nonEmpty(readText(sliceText(text, 1, text.value.length - 1), context));
  const [word, rest] = splitFirstWord(text);
  const url = readUrl(text, context);
  const isSurelyReference = context.file !== undefined || /[#.(]|^\p{Lu}/u.test(word.value);
  const link = !url && (isSurelyReference || rest.value === '') ? parseJavadocReference(word, context) : undefined;
  if (!link) return url;
  // A lone word in lower case may be a package.
  const reference = isSurelyReference ? link.reference : { ...link.reference, isTentative: true, orText: word.value };
  return { nodes: [{ ...link, reference, label: nonEmpty(readText(rest, context))?.nodes }], origin };
}

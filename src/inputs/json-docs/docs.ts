import { type MarkdownContext, readMarkdown } from '../../comments/markdown.js';
import { warnOfLoneBackslashes } from '../../io/json/diagnose.js';
import { asLines, type JsonNode, linesAsText, textOf, textsOf } from '../../io/json/nodes.js';
import type { Docs } from '../../model/api.js';
import { type Comment, elementNode, textNode, visitNodes } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import { parseLink, readLink } from './links.js';
import type { TypeReader } from './type-reader.js';

function commentContext(types: TypeReader): MarkdownContext {
  const { reporter, settings } = types.context;
  return { scope: types.scope, reporter, trustHtml: settings.trustHtml, readLink: (target) => readLink(target, types) };
}

export function readComment(text: LocatedText | undefined, types: TypeReader): Comment | undefined {
  if (text) warnOfLoneBackslashes(text, types.context.reporter);
  return text && readProse(text, types, readMarkdown);
}

export function readProse(text: LocatedText, types: TypeReader, read: typeof readMarkdown): Comment | undefined {
  const comment = read(text, commentContext(types));
  if (types.context.written) noteOtherNames(comment, text, types);
  return comment.nodes.length > 0 ? comment : undefined;
}

/** Notes the names that do not pass through `readLink`: URLs, and the references of `{@value}`. */
function noteOtherNames({ nodes }: Comment, comment: LocatedText, types: TypeReader): void {
  visitNodes(nodes, (node) => {
    if (node.type === 'element' && node.local) types.context.written?.urls.push({ url: node.local.text, comment });
    if (node.type !== 'link' || !node.reference.wantsValue) return;
    const { text, location } = node.reference;
    const locate: LocatedText['locate'] = (offset = 0, length = text.length - offset) => ({
      ...location,
      column: (location.column ?? 0) + offset,
      length,
    });
    readLink({ value: text, locate }, types);
  });
}

/** Reads the `comment` of an object, or the text that stands in place of the object. */
export function readCommentOf(node: JsonNode | undefined, types: TypeReader): Comment | undefined {
  return readComment(node?.type === 'object' ? linesAsText(node, 'comment') : asLines(node), types);
}

export function readDocs(node: JsonNode | undefined, types: TypeReader): Docs {
  return {
    description: readCommentOf(node, types),
    deprecated: readDeprecation(node, types),
    since: readComment(textOf(node, 'since'), types),
    version: readComment(textOf(node, 'version'), types),
    authors: textsOf(node, 'author').flatMap((text) => readComment(text, types) ?? []),
    see: textsOf(node, 'see').flatMap((text) => readSee(text, types) ?? []),
    notes: [],
  };
}

function readDeprecation(node: JsonNode | undefined, types: TypeReader): Comment | undefined {
  const text = textOf(node, 'deprecated');
  if (!text) return undefined;
  const flag = /^\s*(true|false)\s*$/i.exec(text.value)?.[1]?.toLowerCase();
  if (flag && text.type === 'string') {
    const message = `In quotes, this would be the text of the deprecation. It is read as ${flag}.`;
    types.context.reporter.warn({
      code: 'invalid-value',
      at: text.locate(),
      message,
      hint: `Write "deprecated": ${flag}`,
    });
  }
  if (flag === 'false') return undefined;
  return (!flag && readComment(text, types)) || { nodes: [], origin: text.locate() };
}

function readSee(text: LocatedText, types: TypeReader): Comment | undefined {
  const origin = text.locate();
  if (/^https?:\/\/\S+$/.test(text.value)) {
    return { nodes: [elementNode('a', [textNode(text.value)], { href: text.value })], origin };
  }
  return parseLink(text.value) ? { nodes: [readLink(text, types)], origin } : readComment(text, types);
}

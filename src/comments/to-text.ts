import { nestedName } from '../java/names.js';
import type { CommentNode, LinkNode } from '../model/comment.js';
import { refLabel } from '../model/members.js';
import { RAW_TEXT_TAGS } from './html-vocabulary.js';
import { isBlock } from './tidy.js';

/** The text of a link without a label. As in javadoc, the class is left out if it is the comment's own or the page's. */
export function linkText({ reference, target }: LinkNode, pageClass = reference.scope.className): string {
  const { scope, typeName, member, parameters, memberText, typeSuffix = '' } = reference;
  if (member === undefined && reference.typeText) return reference.typeText;
  if (target?.kind === 'package') return target.packageName;
  if (target?.kind === 'class') return nestedName(target.className) + typeSuffix;
  const className = target?.kind === 'member' ? target.member.className : typeName;
  if (member === undefined) return className === undefined ? reference.text : nestedName(className) + typeSuffix;
  const ref = target?.kind === 'member' ? target.member : { className: className ?? '', name: member, parameters };
  const label = memberText ?? refLabel(ref);
  const isOwn =
    memberText === undefined ? typeName === undefined || typeName === scope.className : className === pageClass;
  return isOwn || className === undefined || ref.name === '<init>' ? label : `${nestedName(className)}.${label}`;
}

/** The characters of the nodes, with their white space as it is. */
export function rawText(nodes: readonly CommentNode[]): string {
  let text = '';
  for (const node of nodes) text += textOf(node);
  return text;
}

function textOf(node: CommentNode): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'link') return node.label ? rawText(node.label) : linkText(node);
  if (RAW_TEXT_TAGS.has(node.tag)) return '';
  if (node.tag === 'br') return '\n';
  return isBlock(node) ? `\n${rawText(node.children)}\n` : rawText(node.children);
}

/** One line of plain text, for titles, previews and search. */
export function toText(nodes: readonly CommentNode[]): string {
  return rawText(nodes)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

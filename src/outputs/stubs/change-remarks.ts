import { sourceName } from '../../java/names.js';
import type { ClassDoc, Declaration, FieldDoc } from '../../model/api.js';
import { type CommentNode, codeNode, textNode } from '../../model/comment.js';

/** Paragraphs that say how a declaration differs from the compiled one, for example after an access widener. */
export function changeRemarks({
  widened,
  injected = [],
  addedBy,
  isGone,
}: Declaration & Pick<ClassDoc, 'injected'> & Pick<FieldDoc, 'addedBy'>): CommentNode[][] {
  return [
    ...(widened
      ? [[textNode(`Widened by ${widened.by}, from `), codeNode(widened.was || 'package-private'), textNode('.')]]
      : []),
    ...injected.map(({ className, by }) => [codeNode(sourceName(className)), textNode(` is injected by ${by}.`)]),
    ...(addedBy ? [[textNode(`Added by ${addedBy}.`)]] : []),
    ...(isGone ? [[textNode('The class files do not have this class.')]] : []),
  ];
}

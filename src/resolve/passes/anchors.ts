import type { Api } from '../../model/api.js';
import type { Comment, CommentNode } from '../../model/comment.js';
import { visitNodes } from '../../model/comment.js';
import { isField } from '../../model/members.js';
import { commentsOfClass, commentsOfDocs } from '../../model/traverse.js';

/** Makes the `id` attributes on each page unique. As in javadoc, a repeated id gets a number. */
export function numberAnchors(api: Api): void {
  for (const owner of api.classes.values())
    numberRepeats(commentsOfClass(owner), (anchor) =>
      owner.members.some((member) => isField(member) && member.name === anchor),
    );
  for (const { docs } of api.packages.values()) numberRepeats(commentsOfDocs(docs));
  for (const { text } of api.documents ?? []) numberRepeats([text]);
}

function numberRepeats(comments: readonly Comment[], isTaken?: (anchor: string) => boolean): void {
  const seen = new Map<string, CommentNode>();
  for (const { nodes, isInherited } of comments) {
    if (isInherited) continue;
    visitNodes(nodes, (node) => {
      if (node.type !== 'element' || node.anchor === undefined || seen.get(node.anchor) === node) return;
      const written = node.anchor;
      for (let count = 1; seen.has(node.anchor) || isTaken?.(node.anchor); count++) node.anchor = `${written}-${count}`;
      seen.set(node.anchor, node);
    });
  }
}

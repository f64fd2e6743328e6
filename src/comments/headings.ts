import { type CommentNode, visitNodes } from '../model/comment.js';

export function isHeading(tag: string): boolean {
  return /^h[1-6]$/.test(tag);
}

/** Renames heading tags so that the comment's highest heading gets the level `top`. Other tags stay. */
export function headingsFrom(top: number, nodes: readonly CommentNode[]): (tag: string) => string {
  let highest: number | undefined;
  return (tag) => {
    if (!isHeading(tag)) return tag;
    if (highest === undefined) {
      visitNodes(nodes, (node) => {
        if (node.type === 'element' && isHeading(node.tag)) highest = Math.min(highest ?? 6, Number(node.tag[1]));
      });
    }
    return `h${Math.min(Number(tag[1]) - (highest ?? 1) + top, 6)}`;
  };
}

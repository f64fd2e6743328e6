import { type CommentNode, type ElementNode, elementNode, textNode } from '../model/comment.js';
import { BLOCK_TAGS, CONTAINER_TAGS } from './html-vocabulary.js';

// Narrower than ElementNode, so that a node which is no block can still be an element.
type Block = ElementNode & { readonly brand: 'block' };

export function isBlock(node: CommentNode | undefined): node is Block {
  return node?.type === 'element' && BLOCK_TAGS.has(node.tag);
}

function isElement<Tag extends string>(node: CommentNode | undefined, tag: Tag): node is ElementNode & { tag: Tag } {
  return node?.type === 'element' && node.tag === tag;
}

/** Gives equal comments equal trees: no white space around blocks, no empty paragraph, no lone paragraph. */
export function tidy(nodes: CommentNode[]): CommentNode[] {
  const tidied = tidyBlock(nodes, undefined);
  const [first] = tidied;
  return tidied.length === 1 && isElement(first, 'p') && Object.keys(first.attributes).length === 0
    ? first.children
    : tidied;
}

function tidyBlock(nodes: CommentNode[], parent: string | undefined): CommentNode[] {
  const result: CommentNode[] = [];
  let strayItems: ElementNode | undefined;
  let index = -1;
  for (const node of nodes) {
    index++;
    if (node.type === 'text') {
      let { value } = node;
      if (index === 0 || isBlock(nodes[index - 1])) value = value.replace(/^[ \t\r\n]+/, '');
      if (index === nodes.length - 1 || isBlock(nodes[index + 1])) value = trimEnd(value);
      if (value !== '') result.push(value === node.value ? node : textNode(value));
      continue;
    }
    if (isBlock(node) && node.tag !== 'pre') node.children = tidyBlock(node.children, node.tag);
    if (isElement(node, 'p') && node.children.length === 0) continue;
    if (isElement(node, 'li') && !CONTAINER_TAGS.has(parent ?? '')) {
      if (!strayItems || result.at(-1) !== strayItems) {
        strayItems = elementNode('ul', [], {});
        result.push(strayItems);
      }
      strayItems.children.push(node);
    } else result.push(node);
  }
  // A list that has grown keeps room for more.
  return result.slice();
}

/** Unlike the built-in, it leaves a no-break space. */
function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

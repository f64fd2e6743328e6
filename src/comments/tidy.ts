import { type CommentNode, type ElementNode, elementNode, textNode } from '../model/comment.js';
import { BLOCK_TAGS, CONTAINER_TAGS } from './html-vocabulary.js';

// The brand makes this narrower than ElementNode. Otherwise TypeScript would conclude that a non-block is no element.
type Block = ElementNode & { readonly brand: 'block' };

export function isBlock(node: CommentNode | undefined): node is Block {
  return node?.type === 'element' && BLOCK_TAGS.has(node.tag);
}

function isElement<Tag extends string>(node: CommentNode | undefined, tag: Tag): node is ElementNode & { tag: Tag } {
  return node?.type === 'element' && node.tag === tag;
}

/** Normalises a tree: removes white space around blocks and empty paragraphs, and unwraps a single paragraph. */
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
  for (const [index, node] of nodes.entries()) {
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
  // An array that grew by `push` has spare capacity. The copy has none, which saves memory in a large model.
  return result.slice();
}

/** Unlike `String.trimEnd`, this keeps a no-break space. */
function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

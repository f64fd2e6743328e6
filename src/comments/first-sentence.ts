import { type CommentNode, textNode, withChildren } from '../model/comment.js';
import { RAW_TEXT_TAGS } from './html-vocabulary.js';
import { isBlock } from './tidy.js';
import { rawText } from './to-text.js';

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|cf|approx|incl))[.!?]["')\u2019\u201d]?(?=\s)|[\u3002\uff01\uff1f]/i;
const ATOMIC_TAGS: ReadonlySet<string> = new Set(['a', 'code', 'kbd', 'samp', 'tt']);

/** The summary of a comment: its first run of prose, up to the end of the first sentence. It holds no blocks. */
export function firstSentence(nodes: readonly CommentNode[]): CommentNode[] {
  const prose = firstProse(nodes, false);
  const [first] = prose;
  if (first?.type === 'element' && first.isSummary) return first.children.filter((node) => !isBlock(node));
  return cut(prose.length > 0 ? prose : firstProse(nodes, true)).nodes;
}

function firstProse(nodes: readonly CommentNode[], takeAnyBlock: boolean): CommentNode[] {
  let run: CommentNode[] = [];
  for (const node of nodes) {
    if (!isBlock(node)) {
      if (node.type !== 'element' || !RAW_TEXT_TAGS.has(node.tag)) run.push(node);
      continue;
    }
    if (hasWords(run)) return run;
    run = [];
    const inside = takeAnyBlock || !/^(h\d|pre|table)$/.test(node.tag) ? firstProse(node.children, takeAnyBlock) : [];
    if (inside.length > 0) return inside;
  }
  return hasWords(run) ? run : [];
}

function hasWords(nodes: readonly CommentNode[]): boolean {
  return nodes.some((node) => /\S/.test(rawText([node])));
}

function cut(nodes: readonly CommentNode[]): { nodes: CommentNode[]; ended: boolean } {
  const kept: CommentNode[] = [];
  for (const [index, node] of nodes.entries()) {
    if (isBlock(node)) return { nodes: kept, ended: true };
    if (node.type === 'text') {
      const next = nodes[index + 1];
      const endsLine = next?.type === 'element' && next.tag === 'br';
      // A colon at the end of a line introduces a list, which is not part of the summary.
      if (endsLine && node.value.endsWith(':')) return { nodes: [...kept, node], ended: true };
      const end = SENTENCE_END.exec(endsLine ? `${node.value}\n` : node.value);
      if (end) return { nodes: [...kept, textNode(node.value.slice(0, end.index + end[0].length))], ended: true };
    } else if (node.type === 'element' && !ATOMIC_TAGS.has(node.tag)) {
      const inside = cut(node.children);
      if (inside.ended) return { nodes: [...kept, withChildren(node, inside.nodes)], ended: true };
    }
    kept.push(node);
  }
  return { nodes: kept, ended: false };
}

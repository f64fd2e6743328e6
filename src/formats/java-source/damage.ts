import { CODE_BLOCKS, type SyntaxNode } from './node.js';
import { endOfBraces } from './scan.js';

export interface SyntaxFault {
  offset: number;
  /** The token that is missing, where the parser can tell. */
  missing?: string;
  /** What cannot be trusted: nothing, the outermost block of code around the fault, or the whole file. */
  harm: 'none' | 'block' | 'file';
}

export function findFaults(root: SyntaxNode, text: string): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  const waiting: [node: SyntaxNode, block: SyntaxNode | undefined][] = [[root, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, block] = next;
    const isMissing = node.start === node.end && node !== root && node.children.length === 0;
    if (node.type === ';' && node.text.length === 1 && node.text !== ';') {
      // The parser has put it in the place of a blank.
      faults.push({ offset: node.start, missing: ';', harm: 'none' });
    } else if (node.type === 'ERROR' || isMissing) {
      const isConfined = block !== undefined && endOfBraces(text, block.start) === block.end;
      // `a b c;` is also mended with a semicolon, but only one at the end of a line or a block was really forgotten.
      const isForgotten = node.type === ';' && /^[ \t]*(?:[\r\n}]|\/[/*]|$)/.test(text.slice(node.end, node.end + 200));
      const harm = isForgotten ? 'none' : isConfined ? 'block' : 'file';
      faults.push({ offset: node.start, missing: isMissing ? node.type : undefined, harm });
      continue;
    }
    for (const child of node.children) waiting.push([child, block ?? (CODE_BLOCKS.has(node.type) ? node : undefined)]);
  }
  // The parser also inserts tokens that the tree does not show.
  return faults.length > 0 ? faults.sort((a, b) => a.offset - b.offset) : [{ offset: 0, harm: 'file' }];
}

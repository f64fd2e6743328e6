import { CODE_BLOCKS, type SyntaxNode } from './node.js';
import { endOfBraces } from './scan.js';

export interface SyntaxFault {
  offset: number;
  /** The token that is missing, where the parser can tell. */
  missing?: string;
  /** The part of the tree that the fault makes unreliable: none, the outermost block around it, or the whole file. */
  damage: 'none' | 'block' | 'file';
}

export function findFaults(root: SyntaxNode, text: string): SyntaxFault[] {
  const faults: SyntaxFault[] = [];
  const waiting: [node: SyntaxNode, block: SyntaxNode | undefined][] = [[root, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, block] = next;
    const isMissing = node.start === node.end && node !== root && node.children.length === 0;
    if (node.type === ';' && node.text.length === 1 && node.text !== ';') {
      // `withEnumSemicolons` has put this semicolon in the place of a blank.
      faults.push({ offset: node.start, missing: ';', damage: 'none' });
    } else if (node.type === 'ERROR' || isMissing) {
      const isConfined = block !== undefined && endOfBraces(text, block.start) === block.end;
      // The parser also repairs `a b c;` with a semicolon, but only one at the end of a line or block was really
      // forgotten.
      const isForgotten = node.type === ';' && /^[ \t]*(?:[\r\n}]|\/[/*]|$)/.test(text.slice(node.end, node.end + 200));
      const damage = isForgotten ? 'none' : isConfined ? 'block' : 'file';
      faults.push({ offset: node.start, missing: isMissing ? node.type : undefined, damage });
      continue;
    }
    for (const child of node.children) waiting.push([child, block ?? (CODE_BLOCKS.has(node.type) ? node : undefined)]);
  }
  // The parser also inserts tokens that the tree does not show.
  return faults.length > 0 ? faults.sort((a, b) => a.offset - b.offset) : [{ offset: 0, damage: 'file' }];
}

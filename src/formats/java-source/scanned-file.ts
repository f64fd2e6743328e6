import { type ClassHeader, classHeadersIn } from './headers.js';
import type { Range } from './node.js';
import { topLevelClassesIn } from './scan.js';
import { skeletonOf } from './skeleton.js';

/** A file as it looks without the parser. */
export interface ScannedFile {
  text: string;
  /** The text without comments and blocks. */
  declarations: string;
  isBalanced: boolean;
  topLevelClasses: string[];
  headers: ClassHeader[];
  blocks: ScannedBlock[];
}

export interface ScannedBlock extends Range {
  /** What is declared between the block before and this one. */
  lead: string;
  mayHoldClass: boolean;
}

export function scanFile(text: string): ScannedFile {
  const skeleton = skeletonOf(text);
  const headers = classHeadersIn(skeleton.text);
  // The body of an enum constant, or of an anonymous class in a field, is a block too.
  const hasBodiesOfClasses = headers.some(({ name, parents }) => name === '' || parents.includes(name));
  const blocks = skeleton.blocks.map(({ start, end, offset }, position) => {
    const inside = classHeadersIn(text.slice(start, end));
    for (const header of inside) headers.push(header);
    const lead = skeleton.text.slice(skeleton.blocks[position - 1]?.offset, offset);
    return { start, end, lead, mayHoldClass: hasBodiesOfClasses || inside.length > 0 };
  });
  const { text: declarations, isBalanced } = skeleton;
  return { text, declarations, isBalanced, topLevelClasses: topLevelClassesIn(declarations), headers, blocks };
}

import { accessKind } from './access/index.js';
import { classFilesKind } from './class-files/index.js';
import type { Input, InputContent, InputContext, InputKind, InputKindName } from './input.js';
import { jsonDocsKind } from './json-docs/index.js';
import { mappingsKind } from './mappings/index.js';
import { unpickKind } from './unpick/index.js';

/** In the order in which they take their files: those with the surest signs go first. */
export const INPUT_KINDS: ReadonlyMap<InputKindName, InputKind> = new Map([
  ['classFiles', classFilesKind],
  ['access', accessKind],
  ['unpick', unpickKind],
  ['mappings', mappingsKind],
  ['jsonDocs', jsonDocsKind],
]);

export async function readInputs(inputs: readonly Input[], context: InputContext): Promise<InputContent[]> {
  const contents: InputContent[] = [];
  for (const input of inputs) {
    const content = await INPUT_KINDS.get(input.kind)?.read(input, context);
    if (content) contents.push(content);
  }
  return contents;
}

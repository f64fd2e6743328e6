import { nestedName } from '../../../java/names.js';
import { isVoid, type JavaType, rawName, writeType } from '../../../java/types.js';
import type { Parameter } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import type { Documented } from '../../../model/traverse.js';

/** One text that an element has or could have. */
export type TextSlot = { id: string; label: string; comment?: Comment } & (
  | { part: 'comment' }
  | { part: 'generics'; name: string }
  | { part: 'params' | 'name'; position: number; parameter: Parameter }
  | { part: 'return' | 'throws'; type: JavaType }
);

/** The texts in the order of the page. Each parameter has a slot for its name too. */
export function slotsOf(element: Documented): TextSlot[] {
  const { description } = ('remarks' in element && element.remarks) || element.docs;
  const slots: TextSlot[] = [{ part: 'comment', id: 'comment', label: 'Description', comment: description }];
  for (const { variable, description: comment } of 'typeParameters' in element ? element.typeParameters : []) {
    const { name } = variable;
    slots.push({ part: 'generics', id: `generics ${name}`, label: `Type parameter ${name}`, name, comment });
  }
  if (!('parameters' in element)) return slots;

  for (const [position, parameter] of element.parameters.entries()) {
    const { name, isUnnamed, type, description: comment } = parameter;
    const which = isUnnamed ? `${position + 1} (${labelOf(type)})` : name;
    slots.push(
      { part: 'name', id: `name ${position}`, label: `Name of parameter ${position + 1}`, position, parameter },
      { part: 'params', id: `params ${position}`, label: `Parameter ${which}`, position, parameter, comment },
    );
  }
  if (!isVoid(element.returnType))
    slots.push({ part: 'return', id: 'return', label: 'Returns', type: element.returnType, comment: element.returns });
  for (const { type, description: comment } of element.throws) {
    const id = `throws ${rawName(type)}`;
    if (!slots.some((slot) => slot.id === id))
      slots.push({ part: 'throws', id, label: `Throws ${labelOf(type)}`, type, comment });
  }
  return slots;
}

function labelOf(type: JavaType): string {
  return writeType(type, { name: ({ kind, name }) => (kind === 'class' ? nestedName(name) : name) });
}

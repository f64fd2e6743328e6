import type { ClassDoc, MethodDoc } from '../../model/api.js';
import { componentField, enumMethods, recordMethods } from '../implied-methods.js';
import { type Fields, getterFor } from './operators.js';

/** The methods that Java gives every enum and record. The file's own description of one replaces it. */
export function impliedMethods(owner: ClassDoc, fields: Fields): MethodDoc[] {
  if (owner.kind === 'enum') return enumMethods(owner);
  if (owner.kind !== 'record') return [];
  const accessors = owner.components.map((component) => {
    const field = fields.get(component.name) ?? componentField(component);
    return { ...getterFor(component.name, field), implied: true };
  });
  return [...accessors, ...recordMethods()];
}

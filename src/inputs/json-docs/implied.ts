import type { ClassDoc, FieldDoc, MethodDoc, Parameter } from '../../model/api.js';
import { createDocs, createField } from '../../model/create.js';
import type { Location } from '../../model/location.js';
import { enumMethods, recordMethods } from '../implied-methods.js';
import { type Fields, getterFor } from './operators.js';

export function componentField({ name, type, annotations, description }: Parameter, location?: Location): FieldDoc {
  return createField(name, type, {
    visibility: 'private',
    modifiers: ['final'],
    annotations: [...annotations],
    docs: createDocs(description),
    implied: true,
    location,
  });
}

/** The methods that Java gives every enum and record. A file may describe any of them itself. */
export function impliedMethods(owner: ClassDoc, fields: Fields): MethodDoc[] {
  if (owner.kind === 'enum') return enumMethods(owner);
  if (owner.kind !== 'record') return [];
  const accessors = owner.components.map((component) => {
    const field = fields.get(component.name) ?? componentField(component);
    return { ...getterFor(component.name, field), implied: true };
  });
  return [...accessors, ...recordMethods()];
}

import { OBJECT, STRING } from '../java/names.js';
import { arrayOf, classType } from '../java/types.js';
import type { ClassDoc, FieldDoc, MethodDoc, Parameter } from '../model/api.js';
import { plainComment } from '../model/comment.js';
import { createDocs, createField, createMethod, createParameter } from '../model/create.js';
import type { Location } from '../model/location.js';

// The members that Java gives every enum and every record, with a stock text.

function implied(name: string, description: string, known: Partial<MethodDoc>): MethodDoc {
  const docs = createDocs(plainComment(description));
  return createMethod(name, { visibility: 'public', implied: true, docs, ...known });
}

export function enumMethods(owner: ClassDoc): MethodDoc[] {
  const type = classType(owner.name);
  return [
    implied('values', 'Lists the constants of this enum, in the order of their declaration.', {
      modifiers: ['static'],
      returnType: arrayOf(type),
      returns: plainComment('A new array with every constant.'),
    }),
    implied('valueOf', 'Finds the constant of this enum that has exactly the given name.', {
      modifiers: ['static'],
      parameters: [createParameter('name', classType(STRING), { description: plainComment('The name, as declared.') })],
      returnType: type,
      returns: plainComment('The constant of that name. For any other name, an IllegalArgumentException is thrown.'),
    }),
  ];
}

export function recordMethods(): MethodDoc[] {
  const other = createParameter('o', classType(OBJECT), { description: plainComment('The object to compare with.') });
  return [
    implied('equals', 'Tells whether the other object is the same kind of record, with equal components.', {
      parameters: [other],
      returnType: { kind: 'primitive', name: 'boolean' },
      returns: plainComment('Whether the two are equal.'),
    }),
    implied('hashCode', 'Combines the hash codes of the components.', {
      returnType: { kind: 'primitive', name: 'int' },
      returns: plainComment('The hash code of this record.'),
    }),
    implied('toString', 'Describes this record by its name and its components.', {
      returnType: classType(STRING),
      returns: plainComment('The description.'),
    }),
  ];
}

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

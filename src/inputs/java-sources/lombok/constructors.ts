import type { Visibility } from '../../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import { isFinal, type LombokClass, type LombokField, parameterFor, saysNotNull } from './lombok-class.js';

/** The fields that a constructor can set. `@Builder.Default` moves an initial value out of the field. */
export function settableFields(owner: LombokClass): LombokField[] {
  return owner.instanceFields.filter(
    ({ doc, hasInitializer, annotations }) => !(isFinal(doc) && hasInitializer) || annotations.has('Builder.Default'),
  );
}

/** `nameOf` gives the name of a field's parameter. */
export function addConstructors(owner: LombokClass, nameOf: (field: LombokField) => string): void {
  const { annotations, doc } = owner;
  const add = (fields: readonly LombokField[], access: Visibility | 'none' = 'public', factory = ''): void => {
    if (access === 'none') return;
    const parameters = (): ReturnType<typeof parameterFor>[] =>
      fields.map((field) => parameterFor(field.doc, nameOf(field)));
    const visibility = factory !== '' || doc.kind === 'enum' ? 'private' : access;
    owner.add(CONSTRUCTOR_NAME, { visibility, parameters: parameters() });
    if (factory === '') return;
    const typeParameters = doc.typeParameters.map((each) => ({ ...each }));
    owner.add(factory, {
      visibility: access,
      modifiers: ['static'],
      typeParameters,
      parameters: parameters(),
      returnType: owner.type,
    });
  };
  const all = settableFields(owner);
  const required = all.filter(
    (field) =>
      (!field.hasInitializer || field.annotations.has('Builder.Default')) &&
      (isFinal(field.doc) || field.doc.annotations.some(saysNotNull)),
  );

  const requested = Object.entries({
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: all,
  });
  for (const [name, fields] of requested) {
    const annotation = annotations.get(name);
    if (annotation) add(fields, annotation.access('access'), annotation.text('staticName'));
  }
  // The other annotations make a constructor only for a class that has none.
  const hasOne = requested.some(([name]) => annotations.has(name)) || owner.hasMethod([CONSTRUCTOR_NAME]);
  if (hasOne || doc.kind === 'record') return;
  const value = annotations.get('Value');
  const data = annotations.get('Data');
  if (annotations.has('UtilityClass')) add([], 'private');
  else if (annotations.has('Builder')) add(all, 'package');
  else if (annotations.has('SuperBuilder')) return;
  else if (value) add(all, 'public', value.text('staticConstructor'));
  else if (data) add(required, 'public', data.text('staticConstructor'));
}

import { javaLiteral, quote } from '../java/literals.js';
import { nestedName } from '../java/names.js';
import { type Annotation, type AnnotationValue, asVarargs, type JavaType, typeText } from '../java/types.js';
import type { ClassDoc, Member, Parameter, TypeParameter } from './api.js';
import { declaredName, isField } from './members.js';

/** How an output writes the pieces of a declaration. Pages and stubs share the Java syntax around them. */
export interface Notation {
  type(type: JavaType): string;
  /** Writes anything that is not a type: names, literals, punctuation. */
  text(text: string): string;
  /** Marks up a parameter name that docgen made up. The name has already been through `text`. */
  guessedName?(written: string): string;
  /** Keeps a type and its name on one line. */
  together?(text: string): string;
}

export function writeAnnotation({ type, elements }: Annotation, notation: Notation): string {
  const isShort = elements.length === 1 && elements[0]?.name === 'value';
  const values = elements.map(
    ({ name, value }) => (isShort ? '' : notation.text(`${name} = `)) + writeValue(value, notation),
  );
  return `@${notation.type(type)}${values.length > 0 ? `(${values.join(', ')})` : ''}`;
}

/** Writes annotations on one line, each followed by a space. */
export function writeInline(annotations: readonly Annotation[], notation: Notation): string {
  return annotations.map((annotation) => `${writeAnnotation(annotation, notation)} `).join('');
}

export function writeValue(value: AnnotationValue, notation: Notation): string {
  switch (value.kind) {
    case 'constant':
      if (value.type.kind === 'unknown') return notation.text(value.value);
      return notation.text(javaLiteral(value.value, value.type) ?? quote(value.value, '"'));
    case 'field':
      return `${notation.type(value.owner)}.${notation.text(value.name)}`;
    case 'class':
      return `${notation.type(value.type)}.class`;
    case 'annotation':
      return writeAnnotation(value.annotation, notation);
    case 'array':
      return `{${value.values.map((each) => writeValue(each, notation)).join(', ')}}`;
  }
}

export function writeTypeParameters(parameters: readonly TypeParameter[], notation: Notation): string {
  if (parameters.length === 0) return '';
  const written = parameters.map(({ variable, bounds, annotations = [] }) => {
    const types = bounds.map((bound) => notation.type(bound)).join(notation.text(' & '));
    return writeInline(annotations, notation) + notation.text(variable.name) + (types ? ` extends ${types}` : '');
  });
  return `${notation.text('<')}${written.join(', ')}${notation.text('>')}`;
}

/**
 * `end` is the comma or parenthesis after the name. Eclipse reads everything between the last space and that character
 * as the parameter's name, so any markup has to enclose the space, the name and `end` together.
 */
export function writeParameter(
  parameter: Parameter,
  notation: Notation,
  annotations: readonly Annotation[] = parameter.annotations,
  end = '',
): string {
  const { varargs, isUnnamed } = parameter;
  const type = varargs ? asVarargs(notation.type(parameter.type)) : notation.type(parameter.type);
  const name = ` ${notation.text(parameter.name)}${end}`;
  const written = type + (isUnnamed && notation.guessedName ? notation.guessedName(name) : name);
  return writeInline(annotations, notation) + (notation.together?.(written) ?? written);
}

export const PLAIN_TEXT: Notation = { type: (type) => typeText(type, nestedName), text: (text) => text };

/** The part of a declaration before the name: the type parameters, and the field's type or the return type. */
export function leadingType(member: Member, notation: Notation): string {
  if (isField(member)) return notation.type(member.type);
  const returned = member.kind === 'method' ? notation.type(member.returnType) : '';
  return member.typeParameters.length === 0
    ? returned
    : `${writeTypeParameters(member.typeParameters, notation)} ${returned}`.trimEnd();
}

/** The parameter list in parentheses, without annotations. It is empty for a field. */
export function shortParameters(member: Member, notation: Notation): string {
  return isField(member)
    ? ''
    : `(${member.parameters.map((parameter) => writeParameter(parameter, notation, [])).join(', ')})`;
}

export function plainSignature(owner: ClassDoc, member: Member): string {
  const name = declaredName(owner.name, member.name);
  return `${leadingType(member, PLAIN_TEXT)} ${name}${shortParameters(member, PLAIN_TEXT)}`.trim();
}

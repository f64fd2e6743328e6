import { hasLiterals, javaLiteral, quote } from '../../java/literals.js';
import { accessLabel, kindKeyword, modifierWords } from '../../java/modifiers.js';
import { nestedName } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc, Declaration, FieldDoc, Member, PackageDoc, Parameter } from '../../model/api.js';
import { declaredName, isField, throwsClause } from '../../model/members.js';
import {
  leadingType,
  type Notation,
  PLAIN_TEXT,
  plainSignature,
  writeAnnotation,
  writeParameter,
  writeTypeParameters,
} from '../../model/notation.js';
import { Html } from './html.js';
import type { Markup } from './markup.js';

/** A signature longer than this puts each parameter on a line of its own. */
const LINE_WIDTH = 90;

function keyword(words: readonly string[]): string {
  return words.length > 0 ? `<span class="keyword">${words.join(' ')}</span> ` : '';
}

function annotationLines({ annotations = [] }: Declaration | PackageDoc, markup: Markup): string {
  return annotations.map((each) => `<span class="annotation">${writeAnnotation(each, markup)}</span>\n`).join('');
}

function parameterList(parameters: readonly Parameter[], notation: Notation, isLong = false): string {
  if (parameters.length === 0) return '()';
  const written = parameters.map((parameter, position) =>
    writeParameter(parameter, notation, parameter.annotations, position < parameters.length - 1 ? ',' : ')'),
  );
  if (!isLong) return `(${written.join(' ')}`;
  return `(${written.map((text) => `\n    <span class="parameter">${text}</span>`).join('')}`;
}

function clause(word: string, types: readonly JavaType[], markup: Markup): string {
  return types.length > 0 ? `\n${keyword([word])}${types.map((type) => markup.type(type)).join(', ')}` : '';
}

export function packageSignature(doc: PackageDoc, markup: Markup): Html | undefined {
  if (!doc.annotations?.length) return undefined;
  return new Html(`${annotationLines(doc, markup)}${keyword(['package'])}<b>${markup.text(doc.name)}</b>`);
}

/** Returns undefined if no input says what kind of type the class is. */
export function classSignature(owner: ClassDoc, markup: Markup): Html | undefined {
  const { kind, components } = owner;
  if (kind === undefined) return undefined;
  return new Html(
    annotationLines(owner, markup) +
      keyword([...modifierWords(owner.visibility, owner.modifiers), kindKeyword(kind)]) +
      `<b>${markup.text(nestedName(owner.name))}</b>${writeTypeParameters(owner.typeParameters, markup)}` +
      (kind === 'record' ? parameterList(components, markup, parameterList(components, PLAIN_TEXT).length > 60) : '') +
      clause('extends', owner.superclass ? [owner.superclass] : [], markup) +
      clause(kind === 'interface' ? 'extends' : 'implements', owner.interfaces, markup) +
      clause('permits', owner.permits ?? [], markup),
  );
}

export function memberSignature(owner: ClassDoc, member: Member, markup: Markup): Html {
  const words = modifierWords(member.visibility, member.modifiers);
  const generics = isField(member) ? '' : writeTypeParameters(member.typeParameters, markup);
  const type = isField(member) ? member.type : member.kind === 'method' && member.returnType;
  const name = `<b>${markup.text(declaredName(owner.name, member.name))}</b>`;
  const typeAndName = type ? markup.together(`${markup.type(type)} ${name}`) : name;
  const start = `${annotationLines(member, markup)}${keyword(words)}${generics && `${generics} `}${typeAndName}`;
  if (isField(member)) return new Html(start);
  const isLong = words.join(' ').length + plainSignature(owner, member).length > LINE_WIDTH;
  return new Html(
    start + parameterList(member.parameters, markup, isLong) + clause('throws', throwsClause(member.throws), markup),
  );
}

/** The left column of a summary. Like javadoc's, it leaves out `public`. */
export function summaryType(member: Member, markup: Markup): Html {
  return new Html(
    (keyword([...accessLabel(member.visibility), ...member.modifiers]) + leadingType(member, markup)).trimEnd(),
  );
}

/** A field's value as a Java literal. A value of a type without literals, such as a regex, or an invalid one stays as written. */
export function valueText({ value, type }: FieldDoc): string | undefined {
  if (value === undefined) return undefined;
  if (!hasLiterals(type)) return value === '' ? quote(value, '"') : value;
  return /^-?(NaN|Infinity)$/.test(value) && type.kind === 'primitive' ? value : (javaLiteral(value, type) ?? value);
}

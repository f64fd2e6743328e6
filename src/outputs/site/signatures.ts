import { hasLiterals, javaLiteral, quote } from '../../java/literals.js';
import { accessLabel, isInterfaceKind, kindKeyword, type Modifier, modifierWords } from '../../java/modifiers.js';
import { nestedName } from '../../java/names.js';
import type { Annotation, JavaType } from '../../java/types.js';
import type { ClassDoc, Declaration, FieldDoc, Member, PackageDoc, Parameter } from '../../model/api.js';
import { declaredName, isField, throwsClause } from '../../model/members.js';
import { writeAnnotation, writeParameter, writeTypeParameters } from '../../model/notation.js';
import { isNoise, withQualifiers } from './annotations.js';
import { Html, visibleLength } from './html.js';
import type { Markup } from './markup.js';

/** A signature longer than this puts each parameter on a line of its own. */
const LINE_WIDTH = 90;
/** The same for the components of a record. */
const COMPONENTS_WIDTH = 60;

function keyword(words: readonly string[]): string {
  return words.length > 0 ? `<span class="keyword">${words.join(' ')}</span> ` : '';
}

function annotationLines(annotations: readonly Annotation[], markup: Markup): string {
  return annotations
    .filter((each) => !isNoise(each))
    .map((each) => `<span class="annotation">${writeAnnotation(each, markup)}</span>\n`)
    .join('');
}

/** Each parameter with the comma or parenthesis after it. A summary has only the annotations that qualify a type. */
function writeParameters(parameters: readonly Parameter[], markup: Markup, isSummary = false): string[] {
  return parameters.map((parameter, position) => {
    const { type, others } = withQualifiers(parameter.type, parameter.annotations);
    const shown = isSummary ? [] : others.filter((each) => !isNoise(each));
    const qualified = type === parameter.type ? parameter : { ...parameter, type };
    return writeParameter(qualified, markup, shown, position < parameters.length - 1 ? ',' : ')');
  });
}

/** The parenthesis stays with the name before it, and is closed at once if there are no parameters. */
function opening(parameters: readonly Parameter[]): string {
  return parameters.length === 0 ? '()' : '(';
}

/** Parameters that need more than `room` characters get a line each. */
function parameterLines(parameters: readonly Parameter[], markup: Markup, room: number): string {
  const written = writeParameters(parameters, markup);
  const line = written.join(' ');
  return visibleLength(line) > room
    ? written.map((text) => `\n    <span class="parameter">${text}</span>`).join('')
    : line;
}

function clause(word: string, types: readonly JavaType[], markup: Markup): string {
  const written = types.map((type, position) =>
    markup.together(markup.type(type) + (position < types.length - 1 ? ',' : '')),
  );
  return types.length > 0 ? `\n${keyword([word])}${written.join(' ')}` : '';
}

export function packageSignature({ name, annotations = [] }: PackageDoc, markup: Markup): Html | undefined {
  const lines = annotationLines(annotations, markup);
  return lines === '' ? undefined : new Html(`${lines}${keyword(['package'])}<b>${markup.text(name)}</b>`);
}

/** Returns undefined if no input says what kind of type the class is. */
export function classSignature(owner: ClassDoc, markup: Markup): Html | undefined {
  const { kind, components } = owner;
  if (kind === undefined) return undefined;
  return new Html(
    annotationLines(owner.annotations, markup) +
      keyword([...modifierWords(owner.visibility, statedModifiers(owner, owner)), kindKeyword(kind)]) +
      `<b>${markup.text(nestedName(owner.name))}</b>${writeTypeParameters(owner.typeParameters, markup)}` +
      (kind === 'record' ? opening(components) + parameterLines(components, markup, COMPONENTS_WIDTH) : '') +
      clause('extends', owner.superclass ? [owner.superclass] : [], markup) +
      clause(kind === 'interface' ? 'extends' : 'implements', owner.interfaces, markup) +
      clause('permits', owner.permits ?? [], markup),
  );
}

/** An interface and its plain methods are abstract without saying so. */
function statedModifiers(owner: ClassDoc, { modifiers }: Declaration): Modifier[] {
  return isInterfaceKind(owner.kind) ? modifiers.filter((each) => each !== 'abstract') : modifiers;
}

/** The parts of a member's declaration before its name. A constructor has no type. */
function leadingParts(
  member: Member,
  markup: Markup,
): { others: readonly Annotation[]; generics: string; type: string } {
  const generics = isField(member) ? '' : writeTypeParameters(member.typeParameters, markup);
  if (member.kind === 'constructor') return { others: member.annotations, generics, type: '' };
  const { type, others } = withQualifiers(isField(member) ? member.type : member.returnType, member.annotations);
  return { others, generics, type: markup.type(type) };
}

export function memberSignature(owner: ClassDoc, member: Member, markup: Markup): Html {
  const isPublicAnyway = isInterfaceKind(owner.kind) && member.visibility === 'public';
  const words = modifierWords(isPublicAnyway ? undefined : member.visibility, statedModifiers(owner, member));
  const { others, generics, type } = leadingParts(member, markup);
  const name = `<b>${markup.text(declaredName(owner.name, member.name))}</b>`;
  const typeAndName = `${type && `${type} `}${name}${isField(member) ? '' : opening(member.parameters)}`;
  const start = `${keyword(words)}${generics && `${markup.together(generics)} `}${markup.together(typeAndName)}`;
  const rest = isField(member)
    ? ''
    : parameterLines(member.parameters, markup, LINE_WIDTH - visibleLength(start)) +
      clause('throws', throwsClause(member.throws), markup);
  return new Html(annotationLines(others, markup) + start + rest);
}

/** The left column of a summary. Like javadoc's, it leaves out `public`. */
export function summaryType(owner: ClassDoc, member: Member, markup: Markup): Html {
  const { generics, type } = leadingParts(member, markup);
  const types = [generics, type].filter(Boolean).map((each) => markup.together(each));
  const words = keyword([...accessLabel(member.visibility), ...statedModifiers(owner, member)]);
  return new Html((words + types.join(' ')).trimEnd());
}

/** The parameter list of a summary. It is empty for a field. */
export function summaryParameters(member: Member, markup: Markup): Html {
  return new Html(
    isField(member) ? '' : opening(member.parameters) + writeParameters(member.parameters, markup, true).join(' '),
  );
}

/** A field's value as a Java literal. A value of a type without literals, such as a regex, or an invalid one stays as written. */
export function valueText({ value, type }: FieldDoc): string | undefined {
  if (value === undefined) return undefined;
  if (!hasLiterals(type)) return value === '' ? quote(value, '"') : value;
  return /^-?(NaN|Infinity)$/.test(value) && type.kind === 'primitive' ? value : (javaLiteral(value, type) ?? value);
}

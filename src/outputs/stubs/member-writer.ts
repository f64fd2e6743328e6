import { type DocTag, parameterTags, resultTags } from '../../comments/doc-comment.js';
import { withConstants } from '../../comments/phrases.js';
import { hasLiterals, javaLiteral, quote } from '../../java/literals.js';
import { isInterfaceKind, modifierWords } from '../../java/modifiers.js';
import { outerOf, simpleName } from '../../java/names.js';
import { isInheritable } from '../../java/supertypes.js';
import { classType, erase, isVoid, type JavaType, rawName, substitute, typeText } from '../../java/types.js';
import type { FieldDoc, MethodDoc, Parameter, TypeParameter } from '../../model/api.js';
import { type CommentNode, codeNode, type LinkNode, type MemberRef, textNode } from '../../model/comment.js';
import { constructorsOf, isFromCode, isStatic, throwsClause } from '../../model/members.js';
import { writeParameter, writeTypeParameters, writeValue } from '../../model/notation.js';
import { isCanonicalConstructor } from '../../model/records.js';
import { typesOfMember } from '../../model/traverse.js';
import { fittedValue } from './annotation-values.js';
import type { Place } from './annotations.js';
import { changeRemarks } from './change-remarks.js';
import { type DocParts, docComment } from './doc-comment.js';
import type { JavaNotation } from './java-notation.js';
import { bodiesOfConstants, fieldModifiers, methodModifiers } from './modifiers.js';
import type { StubClass } from './plan.js';
import { argumentFor, elementDefault, unknownValue } from './values.js';

export const INDENT = '    ';
const LINE_WIDTH = 120;
const VOID_CLASS = classType('java.lang.Void');
const ANY: JavaType = { kind: 'wildcard' };

/** Writes the parts of one class as lines of Java, without the indent of the class's body. */
export class MemberWriter {
  constructor(
    private readonly owner: StubClass,
    private readonly notation: JavaNotation,
    /** The width of the indent that the lines will get. */
    private readonly depth: number,
  ) {}

  comment(parts: DocParts, depth = this.depth): string[] {
    return docComment(parts, (target) => this.notation.reference(target, this.owner.name), depth);
  }

  typeParameters(parameters: readonly TypeParameter[]): string {
    const legal = parameters
      .filter(({ variable }) => this.notation.canName(variable))
      .map((parameter) => ({
        ...parameter,
        annotations: this.notation.accepted('typeParameter', parameter.annotations ?? []),
        bounds: parameter.bounds.filter((bound) => this.notation.canName(bound)),
      }));
    return writeTypeParameters(legal, this.notation);
  }

  /** `start(a, b) end` on one line if that fits, or else with a line for each parameter. */
  withParameters(start: string, parameters: readonly Parameter[], end: string, place: Place = 'parameter'): string[] {
    const written = parameters.map((parameter) =>
      writeParameter(
        isVoid(parameter.type) ? { ...parameter, type: VOID_CLASS } : parameter,
        this.notation,
        this.notation.accepted(place, parameter.annotations),
      ),
    );
    const line = `${start}(${written.join(', ')})${end}`;
    if (this.depth + line.length <= LINE_WIDTH || written.length === 0) return [line];
    return `${start}(\n${written.map((each) => INDENT.repeat(2) + each).join(',\n')})${end}`.split('\n');
  }

  parameterTags(typeParameters: readonly TypeParameter[], parameters: readonly Parameter[]): DocTag[] {
    const nameable = typeParameters.filter(({ variable }) => this.notation.canName(variable));
    return parameterTags(nameable, parameters);
  }

  enumConstant(constant: FieldDoc, end: string): string[] {
    const { docs, annotations, name } = constant;
    const methods = bodiesOfConstants(this.owner).flatMap((method) =>
      this.methodCode({ ...method, modifiers: [] }, ''),
    );
    return [
      ...this.comment({ docs, remarks: changeRemarks(constant), isMember: true }),
      ...this.notation.annotationLines('field', annotations),
      ...(methods.length > 0 ? [`${name} {`, ...methods.map((line) => INDENT + line), `}${end}`] : [name + end]),
    ];
  }

  field(field: FieldDoc): string[] {
    const { type, value, docs } = field;
    const legalType = isVoid(type) ? VOID_CLASS : type;
    const literal = value !== undefined && hasLiterals(type) ? javaLiteral(value, type) : undefined;
    const remarks: CommentNode[][] =
      value !== undefined && literal === undefined ? [[textNode('Value: '), codeNode(value)]] : [];
    const takes = withConstants(undefined, field.constants);
    const words = fieldModifiers(field, this.owner);
    const isFinal = words.includes('final') || isInterfaceKind(this.owner.kind);
    const initialiser = literal ?? (isFinal ? unknownValue(legalType, this.notation) : undefined);
    remarks.push(...changeRemarks(field), ...(takes ? [takes.nodes] : []), ...this.faultyTypes([type]));
    const declaration = `${[...words, this.notation.type(legalType), field.name].join(' ')}${initialiser ? ` = ${initialiser}` : ''};`;
    return [
      ...this.comment({ docs, remarks, isMember: true }),
      ...this.notation.annotationLines('field', field.annotations),
      declaration,
    ];
  }

  callable(method: MethodDoc): string[] {
    const { docs, returns, returnConstants, returnType, typeParameters, parameters } = method;
    const thrown = method.throws.filter(
      (each) => this.notation.canName(each.type) && !this.owner.unthrowable.has(each),
    );
    const results = isVoid(returnType) ? { throws: thrown } : { returns, returnConstants, throws: thrown };
    const tags = [
      ...this.parameterTags(typeParameters, parameters),
      ...resultTags(results, (type) =>
        type.kind === 'class' ? this.notation.imports.nameOf(type.name) : rawName(type),
      ),
    ];
    const remarks = [
      ...(method.docsFrom ? [copiedFrom(method.docsFrom)] : []),
      ...(isVoid(returnType) && returns ? [returns.nodes] : []),
      ...method.throws
        .filter((each) => !thrown.includes(each))
        .map(({ type, description }) => [textNode(`Throws ${rawName(type)}: `), ...(description?.nodes ?? [])]),
      ...changeRemarks(method),
      ...this.faultyTypes(typesOfMember(method)),
    ];
    const names = new Set(throwsClause(thrown).map((type) => this.notation.type(type)));
    const clause = names.size > 0 ? ` throws ${[...names].join(', ')}` : '';
    return [
      ...this.comment({ docs, tags, remarks, isMember: true }),
      ...this.notation.annotationLines(method.kind, method.annotations),
      ...(method.kind === 'constructor' ? this.constructorCode(method, clause) : this.methodCode(method, clause)),
    ];
  }

  private methodCode(method: MethodDoc, clause: string): string[] {
    const { words, hasBody } = methodModifiers(method, this.owner);
    const returned = this.notation.type(method.returnType);
    const start = [...words, this.typeParameters(method.typeParameters), returned, method.name]
      .filter(Boolean)
      .join(' ');
    if (hasBody) return [...this.withParameters(start, method.parameters, `${clause} {`), ...this.body([])];
    const isAssumedElement = this.owner.kind === 'annotation' && this.owner.isKindUnknown;
    const value = method.defaultValue && fittedValue(method.defaultValue, method.returnType, this.notation.plan);
    const stated = value && this.notation.canWrite(value) ? writeValue(value, this.notation) : undefined;
    const fallback = stated ?? (isAssumedElement ? elementDefault(method.returnType, this.notation) : undefined);
    return this.withParameters(start, method.parameters, `${clause}${fallback ? ` default ${fallback}` : ''};`);
  }

  private constructorCode(method: MethodDoc, clause: string): string[] {
    const { owner } = this;
    const isCanonical = isCanonicalConstructor(method, owner);
    // A record's canonical constructor must be as visible as the record.
    const visibility =
      isCanonical && owner.visibility !== method.visibility ? 'public' : (method.visibility ?? 'public');
    const words = owner.kind === 'enum' ? [] : modifierWords(visibility, []);
    const start = [...words, this.typeParameters(method.typeParameters), simpleName(owner.name)]
      .filter(Boolean)
      .join(' ');
    const call = owner.kind === 'record' ? (isCanonical ? [] : this.call('this', owner.components)) : this.superCall();
    return [...this.withParameters(start, method.parameters, `${isCanonical ? '' : clause} {`), ...this.body(call)];
  }

  private superCall(): string[] {
    const { owner, notation } = this;
    const [parent] = owner.superclass ? notation.plan.hierarchy.supertypesOf(owner) : [];
    if (!parent?.doc) return [];
    const filler = notation.plan.classes.get(parent.doc.name)?.filler ?? [];
    const [simplest] = [...constructorsOf(parent.doc), ...filler.filter(({ kind }) => kind === 'constructor')]
      .filter((each) => isInheritable(each, parent.type.name, owner.name))
      .sort((a, b) => a.throws.length - b.throws.length || a.parameters.length - b.parameters.length);
    const outer = isFromCode(parent.doc) && !isStatic(parent.doc) ? outerOf(parent.doc.name) : undefined;
    const instance = outer === undefined ? '' : `(${argumentFor(parent.type.outer ?? classType(outer), notation)}).`;
    if (!simplest?.parameters.length) return instance ? this.call(`${instance}super`, []) : [];
    // No cast can name all the bounds of `M extends A & B`, so such a variable gets a bare null.
    const own = simplest.typeParameters.map(
      ({ variable, bounds }) => [variable.name, bounds.length > 1 ? ANY : erase(variable)] as const,
    );
    const bindings = new Map([...parent.bindings, ...own]);
    const isRaw = parent.type.arguments.length < parent.doc.typeParameters.length;
    const parameters = simplest.parameters.map(({ type }) => ({
      type: isRaw && own.length === 0 ? erase(type) : substitute(type, bindings),
    }));
    return this.call(`${instance}super`, parameters);
  }

  private call(keyword: string, parameters: readonly { type: JavaType }[]): string[] {
    return [`${keyword}(${parameters.map(({ type }) => argumentFor(type, this.notation)).join(', ')});`];
  }

  private body(statements: readonly string[]): string[] {
    const exception = this.notation.type(classType('java.lang.UnsupportedOperationException'));
    return [...[...statements, `throw new ${exception}("stub");`].map((line) => INDENT + line), '}'];
  }

  /** Remarks that give the types which the declaration had to replace, because Java cannot resolve them. */
  private faultyTypes(types: readonly JavaType[]): CommentNode[][] {
    const faulty = types.filter((type) => this.notation.isFaulty(type));
    const written = faulty.map((type) => typeText(type, simpleName));
    return [...new Set(written)].map((text) => [
      textNode('The docs give a type that Java cannot resolve here: '),
      codeNode(text),
    ]);
  }
}

function copiedFrom(member: MemberRef): CommentNode[] {
  const { className: typeName, name } = member;
  const reference = { text: name, location: { file: '' }, scope: { packageName: '' }, typeName, member: name };
  const link: LinkNode = { type: 'link', reference, target: { kind: 'member', member } };
  return [textNode('Description copied from '), link, textNode('.')];
}

/** A note in place of a member that Java cannot declare. */
export function leftOut(name: string, reason: string): string[] {
  return [`// Left out: ${quote(name, '"').replace(/\\(?=u)/g, '\\ ')} ${reason}.`];
}

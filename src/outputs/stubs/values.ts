import { javaLiteral } from '../../java/literals.js';
import { STRING } from '../../java/names.js';
import { boxOf, isClass, type JavaType, type PrimitiveName } from '../../java/types.js';
import type { JavaNotation } from './java-notation.js';

function zero(name: PrimitiveName): string {
  if (name === 'boolean') return 'false';
  if (name === 'byte' || name === 'short' || name === 'char') return `(${name}) 0`;
  return javaLiteral('0', { kind: 'primitive', name }) ?? '0';
}

/** An argument of exactly this type, so that it picks one overload. */
export function argumentFor(type: JavaType, notation: JavaNotation): string {
  if (type.kind === 'wildcard') return 'null';
  return type.kind === 'primitive' ? zero(type.name) : `(${notation.type(type)}) null`;
}

/**
 * An initialiser for a field whose value is unknown. It is not a constant expression, so neither javac nor a reader
 * takes it for the real value.
 */
export function unknownValue(type: JavaType, notation: JavaNotation): string {
  if (type.kind !== 'primitive') return 'null';
  return `(${notation.type(boxOf(type.name))}) null`;
}

/** A default for an element of a placeholder annotation, so that each use may leave it out. */
export function elementDefault(type: JavaType, notation: JavaNotation): string | undefined {
  if (type.kind === 'array') return '{}';
  if (type.kind !== 'class') return type.kind === 'primitive' ? zero(type.name) : undefined;
  if (isClass(type, STRING)) return '""';
  if (isClass(type, 'java.lang.Class')) return 'void.class';
  const { kind, members = [] } = notation.plan.hierarchy.find(type.name) ?? {};
  if (kind === 'annotation') return `@${notation.type(type)}`;
  const constant =
    members.find((each) => each.kind === 'enumConstant') ?? members.find((each) => each.kind === 'field');
  return constant && `${notation.type(type)}.${constant.name}`;
}

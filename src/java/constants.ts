import { constantText, javaLiteral } from './literals.js';
import { STRING } from './names.js';
import type { JavaType, PrimitiveName } from './types.js';
import { classType, isClass } from './types.js';

// The values of constant expressions, and Java's arithmetic on them.

export type ConstantKind = Exclude<PrimitiveName, 'void'> | 'String';

/** Whole numbers, a `char` and a `boolean` are bigints. */
export interface Constant {
  kind: ConstantKind;
  value: bigint | number | string;
}

const BITS = { byte: 8, short: 16, char: 16, int: 32, long: 64 } as const;

export function constantKindOf(type: JavaType): ConstantKind | undefined {
  if (type.kind === 'primitive') return type.name === 'void' ? undefined : type.name;
  return isClass(type, STRING) ? 'String' : undefined;
}

export function typeOfConstant({ kind }: Constant): JavaType {
  return kind === 'String' ? classType(STRING) : { kind: 'primitive', name: kind };
}

/** Returns the value as the model stores it: as text, without quotes or suffix. */
export function textOfConstant(constant: Constant): string {
  const { kind, value } = constant;
  return constantText(kind === 'char' || kind === 'boolean' ? Number(value) : value, typeOfConstant(constant));
}

/** Reads a value that the model stores as text. This is the inverse of `textOfConstant`. */
export function parseConstant(text: string, type: JavaType): Constant | undefined {
  const kind = constantKindOf(type);
  const literal = kind && javaLiteral(text, type);
  if (!kind || literal === undefined) return undefined;
  if (kind === 'String') return { kind, value: text };
  if (kind === 'char' || kind === 'boolean')
    return { kind, value: BigInt(kind === 'char' ? text.charCodeAt(0) : literal === 'true') };
  if (kind === 'float' || kind === 'double') return cast({ kind: 'double', value: Number.parseFloat(text) }, kind);
  const magnitude = BigInt(literal.replace(/^-|L$/g, ''));
  return cast({ kind: 'long', value: literal.startsWith('-') ? -magnitude : magnitude }, kind);
}

export function cast(constant: Constant, kind: ConstantKind): Constant | undefined {
  const { value } = constant;
  if (typeof value === 'string' || constant.kind === 'boolean' || kind === 'String' || kind === 'boolean')
    return constant.kind === kind ? constant : undefined;
  if (kind === 'float' || kind === 'double')
    return { kind, value: kind === 'float' ? Math.fround(Number(value)) : Number(value) };
  const whole = typeof value === 'bigint' ? value : saturated(value, kind === 'long' ? 64n : 32n);
  return { kind, value: kind === 'char' ? BigInt.asUintN(16, whole) : BigInt.asIntN(BITS[kind], whole) };
}

/** Java converts a floating-point number that is out of range to the nearest `int` or `long`. */
function saturated(value: number, bits: bigint): bigint {
  const limit = 1n << (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= Number(limit)) return value > 0 ? limit - 1n : -limit;
  return BigInt(Math.trunc(value));
}

/** The type in which an operator works on these operands. */
function promoted(...operands: Constant[]): ConstantKind {
  const kinds = operands.map(({ kind }) => kind);
  return (['String', 'boolean', 'double', 'float', 'long'] as const).find((kind) => kinds.includes(kind)) ?? 'int';
}

function booleanConstant(value: boolean): Constant {
  return { kind: 'boolean', value: BigInt(value) };
}

export function unary(operator: string, operand: Constant): Constant | undefined {
  const { kind, value } = operand;
  if (kind === 'boolean' || typeof value === 'string')
    return operator === '!' && kind === 'boolean' ? booleanConstant(!value) : undefined;
  const complement = typeof value === 'bigint' ? ~value : undefined;
  const result = { '-': -value, '+': value, '~': complement }[operator];
  return result === undefined ? undefined : cast({ kind, value: result }, promoted(operand));
}

export function binary(operator: string, left: Constant, right: Constant): Constant | undefined {
  const isShift = /^(<<|>>>?)$/.test(operator);
  const kind = isShift ? promoted(left) : promoted(left, right);
  if (kind === 'String' && operator === '+') return { kind, value: asString(left) + asString(right) };
  const a = cast(left, kind)?.value;
  const b = cast(right, kind)?.value;
  if (a === undefined || b === undefined) return undefined;
  const compared = { '==': a === b, '!=': a !== b, '<': a < b, '>': a > b, '<=': a <= b, '>=': a >= b }[operator];
  if (compared !== undefined) return booleanConstant(compared);
  const value =
    typeof a === 'bigint' && typeof b === 'bigint'
      ? onIntegers(operator, a, b, kind === 'long' ? 64 : 32)
      : onFloats(operator, Number(a), Number(b));
  if (value === undefined) return undefined;
  return kind === 'boolean' ? booleanConstant(value !== 0n) : cast({ kind, value }, kind);
}

function onIntegers(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  const shifts = { '<<': a << distance, '>>': a >> distance, '>>>': BigInt.asUintN(bits, a) >> distance };
  const logic = { '&': a & b, '&&': a & b, '|': a | b, '||': a | b, '^': a ^ b };
  const divisions = b === 0n ? {} : { '/': a / b, '%': a % b };
  const results: Partial<Record<string, bigint>> = {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    ...divisions,
    ...shifts,
    ...logic,
  };
  return results[operator];
}

function onFloats(operator: string, a: number, b: number): number | undefined {
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b }[operator];
}

/** The type of `c ? a : b` comes from both branches. */
export function conditional(condition: Constant, a: Constant, b: Constant): Constant | undefined {
  const fitsInto = (narrow: Constant, other: Constant): boolean =>
    other.kind === 'int' && cast(other, narrow.kind)?.value === other.value && narrow.kind !== 'long';
  const kind = a.kind === b.kind || fitsInto(a, b) ? a.kind : fitsInto(b, a) ? b.kind : promoted(a, b);
  return condition.kind === 'boolean' ? cast(condition.value ? a : b, kind) : undefined;
}

/** Converts a value to text as Java's `String.valueOf` does. */
export function asString(constant: Constant): string {
  const text = textOfConstant(constant);
  const size = Math.abs(Number(constant.value));
  if (typeof constant.value !== 'number' || size === 0 || !Number.isFinite(size) || (size >= 1e-3 && size < 1e7))
    return text;
  return Number(text)
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace(/e\+?/, 'E');
}

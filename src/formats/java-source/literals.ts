import { indentOf } from '../../io/source-file.js';
import type { Constant } from '../../java/constants.js';
import { cast } from '../../java/constants.js';
import { withoutUnicodeEscapes } from '../../java/literals.js';
import type { SyntaxNode } from './node.js';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r', '\n': '' };

/** Returns the value of a literal, or nothing if the node is `null` or not a literal. */
export function valueOfLiteral({ type, text }: SyntaxNode): Constant | undefined {
  if (type === 'true' || type === 'false') return { kind: 'boolean', value: BigInt(type === 'true') };
  if (type === 'string_literal')
    return { kind: 'String', value: unescaped(text.startsWith('"""') ? textBlock(text) : text.slice(1, -1)) };
  if (type === 'character_literal')
    return { kind: 'char', value: BigInt(unescaped(text.slice(1, -1)).charCodeAt(0) || 0) };
  const digits = text.replaceAll('_', '').toLowerCase();
  if (type.endsWith('integer_literal')) {
    const value = BigInt(digits.replace(/l$/, '').replace(/^0(?=[0-7]+$)/, '0o'));
    return cast({ kind: 'long', value }, digits.endsWith('l') ? 'long' : 'int');
  }
  if (!type.endsWith('floating_point_literal')) return undefined;
  const value = digits.startsWith('0x') ? hexadecimalFloat(digits) : Number.parseFloat(digits);
  return cast({ kind: 'double', value }, digits.endsWith('f') ? 'float' : 'double');
}

function hexadecimalFloat(digits: string): number {
  const [, whole = '', fraction = '', exponent = '0'] = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)/.exec(digits) ?? [];
  // The division comes first, because a single power of two could be too small for a double.
  return (Number(BigInt(`0x0${whole}${fraction}`)) / 16 ** fraction.length) * 2 ** Number(exponent);
}

function unescaped(text: string): string {
  return withoutUnicodeEscapes(text).replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|.)/gs, (_, key: string) =>
    /^[0-7]/.test(key) ? String.fromCharCode(Number.parseInt(key, 8)) : (ESCAPES[key] ?? key),
  );
}

/** Returns the content of a text block without its common indent. The line of the closing quotes counts towards it. */
function textBlock(literal: string): string {
  const lines = literal.slice(literal.indexOf('\n') + 1, -'"""'.length).split('\n');
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, indentOf(line)), Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

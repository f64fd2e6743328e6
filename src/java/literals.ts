import { STRING } from './names.js';
import { isClass, type JavaType } from './types.js';

const INTEGER_BITS = { byte: 8n, short: 16n, int: 32n, long: 64n } as const;
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r', '\\': '\\', '"': '"', "'": "'" }),
);
const SPECIAL_FLOATS: ReadonlyMap<string, string> = new Map(
  Object.entries({ NaN: '0.0', Infinity: '1.0', '-Infinity': '-1.0' }),
);

/** Whether Java has literals of this type. */
export function hasLiterals(type: JavaType): boolean {
  return type.kind === 'primitive' || isClass(type, STRING);
}

/** Turns a value without quotes or suffix into a Java literal. Returns undefined if the value does not fit the type. */
export function javaLiteral(value: string, type: JavaType): string | undefined {
  if (isClass(type, STRING)) return quote(value, '"');
  if (type.kind !== 'primitive') return undefined;
  switch (type.name) {
    case 'void':
      return undefined;
    case 'boolean':
      return /^(true|false)$/.test(value.trim()) ? value.trim() : undefined;
    case 'char':
      return value.length === 1 ? quote(value, "'") : undefined;
    case 'float':
    case 'double':
      return floatingLiteral(value.trim(), type.name);
    default:
      return integerLiteral(value.trim(), type.name);
  }
}

/** What a value of this type looks like, for a message. */
export function describeValues(type: JavaType): string {
  if (type.kind !== 'primitive') return 'text';
  if (type.name === 'boolean') return 'true or false';
  if (type.name === 'char') return 'exactly one character';
  if (type.name === 'float' || type.name === 'double' || type.name === 'void') {
    return `a decimal number within the range of a ${type.name}`;
  }
  const limit = 1n << (INTEGER_BITS[type.name] - 1n);
  return `a whole number from ${-limit} to ${limit - 1n}`;
}

export function quote(text: string, mark: '"' | "'"): string {
  const escaped = text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\\"']/gu, (char) => {
    if ((char === '"' || char === "'") && char !== mark) return char;
    return ESCAPES.has(char) ? `\\${ESCAPES.get(char)}` : unicodeEscape(char);
  });
  return `${mark}${escaped}${mark}`;
}

function integerLiteral(value: string, name: keyof typeof INTEGER_BITS): string | undefined {
  const match = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)(l?)$/i.exec(value.replace(/(?<=[\da-f])_+(?=[\da-f])/gi, ''));
  if (!match?.[2] || (match[3] && name !== 'long')) return undefined;
  const sign = match[1] === '-' ? '-' : '';
  const magnitude = BigInt(match[2]);
  const bits = INTEGER_BITS[name];
  const isDecimal = /^\d+$/.test(match[2]);
  // A hexadecimal or binary int or long is a bit pattern, and may fill the sign bit.
  const limit = !isDecimal && bits >= 32n ? 1n << bits : (1n << (bits - 1n)) + (sign ? 1n : 0n);
  if (magnitude >= limit) return undefined;
  return `${sign}${isDecimal ? magnitude : match[2]}${name === 'long' ? 'L' : ''}`;
}

function floatingLiteral(value: string, name: 'float' | 'double'): string | undefined {
  const suffix = name === 'float' ? 'f' : '';
  const dividend = SPECIAL_FLOATS.get(value);
  if (dividend) return `${dividend}${suffix} / 0.0${suffix}`;
  const match = /^\+?(-?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(value);
  if (!match?.[1] || !match[2]) return undefined;
  const number = name === 'float' ? Math.fround(Number(match[1])) : Number(match[1]);
  const underflows = number === 0 && /[1-9]/.test(match[2]);
  if (!Number.isFinite(number) || underflows) return undefined;
  return `${/[.e]/i.test(match[1]) ? match[1] : `${match[1]}.0`}${suffix}`;
}

export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Escapes all characters outside ASCII, so that javac reads the source the same way in any encoding. */
export function withUnicodeEscapes(source: string): string {
  return source.replace(/[\u0080-\uffff]/g, unicodeEscape);
}

export function withoutUnicodeEscapes(source: string): string {
  if (!source.includes('\\u')) return source;
  return source.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (whole, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : whole,
  );
}

/** Writes a constant as the model stores it, without quotes or suffix. */
export function constantText(value: number | bigint | string, type: JavaType): string {
  if (typeof value !== 'number' || type.kind !== 'primitive') return String(value);
  if (type.name === 'boolean') return String(value !== 0);
  if (type.name === 'char') return String.fromCharCode(value);
  if (type.name !== 'float' && type.name !== 'double') return String(value);
  if (Object.is(value, -0)) return '-0.0';
  const text = String(type.name === 'float' ? shortestFloat(value) : value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text.replace('e+', 'e');
}

/** The shortest decimal that reads back as the same float: `0.1`, and not 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

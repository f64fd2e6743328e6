import type { Constant } from './constants.js';
import { asString } from './constants.js';

const SPECIFIER = /%([-#+ 0,]*)(\d{0,3})(?:\.(\d\d?))?([a-zA-Z%])/g;

/**
 * Formats one constant as Java's `String.format` does. Returns undefined if the format does not suit the constant's
 * type, or uses a conversion that is not supported here.
 */
export function formatConstant(format: string, constant: Constant): string | undefined {
  let fits = true;
  const text = format.replace(
    SPECIFIER,
    (_, flags: string, width: string, precision: string | undefined, conversion: string) => {
      if (conversion === '%' || conversion === 'n') return conversion === '%' ? '%' : '\n';
      const body = convert(
        conversion.toLowerCase(),
        flags,
        precision === undefined ? undefined : Number(precision),
        constant,
      );
      fits &&= body !== undefined;
      const padded = pad(body ?? '', flags, Number(width));
      return conversion === conversion.toLowerCase() ? padded : padded.toUpperCase();
    },
  );
  return fits ? text : undefined;
}

function convert(
  conversion: string,
  flags: string,
  precision: number | undefined,
  constant: Constant,
): string | undefined {
  const { kind, value } = constant;
  if (conversion === 's' || (conversion === 'c' && kind === 'char') || (conversion === 'b' && kind === 'boolean'))
    return asString(constant).slice(0, precision);
  if (kind === 'char' || kind === 'boolean') return undefined;
  if (typeof value === 'bigint') {
    const bits = { byte: 8, short: 16, long: 64 }[kind as string] ?? 32;
    const unsigned = (radix: number, prefix: string): string =>
      (flags.includes('#') ? prefix : '') + BigInt.asUintN(bits, value).toString(radix);
    if (conversion === 'x') return unsigned(16, '0x');
    if (conversion === 'c')
      return kind !== 'long' && value >= 0n && value <= 0x10ffffn ? String.fromCodePoint(Number(value)) : undefined;
    if (conversion === 'o') return unsigned(8, '0');
    return conversion === 'd' ? signed(value.toString(), flags) : undefined;
  }
  if (typeof value !== 'number') return undefined;
  if (conversion === 'e') return signed(value.toExponential(precision ?? 6).replace(/(?<=e[+-])\d$/, '0$&'), flags);
  const digits = { minimumFractionDigits: precision ?? 6, maximumFractionDigits: precision ?? 6, useGrouping: false };
  return conversion === 'f' && (precision ?? 6) <= 20
    ? signed(value.toLocaleString('en-US', digits), flags)
    : undefined;
}

function signed(number: string, flags: string): string {
  const grouped = flags.includes(',')
    ? number.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : number;
  return number.startsWith('-') ? grouped : (/[+ ]/.exec(flags)?.[0] ?? '') + grouped;
}

function pad(text: string, flags: string, width: number): string {
  if (!flags.includes('0')) return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
  const lead = /^(?:[-+ ]|0x)?/.exec(text)?.[0] ?? '';
  return lead + text.slice(lead.length).padStart(width - lead.length, '0');
}

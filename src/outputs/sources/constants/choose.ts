import { type Constant, type ConstantKind, cast } from '../../../java/constants.js';
import type { ConstantField } from './fields.js';

/** Returns the type of the expression that joins the fields with `|`. */
export function kindOfAll([first, ...others]: readonly ConstantField[]): ConstantKind | undefined {
  if (others.length === 0) return first?.value.kind;
  return [first, ...others].some((each) => each?.value.kind === 'long') ? 'long' : 'int';
}

/**
 * Returns the field with this value, or the flags that add up to it. If two fields have the value, neither is chosen.
 */
export function fieldsFor(wanted: Constant, all: readonly ConstantField[], areFlags: boolean): ConstantField[] {
  const valued = all.flatMap((field) => {
    const converted = cast(field.value, wanted.kind);
    const isExact = converted && Object.is(cast(converted, field.value.kind)?.value, field.value.value);
    // Casting there and back detects most lost bits, but -1 survives a trip from short to char, so the signs are
    // compared too.
    return isExact && Number(converted.value) < 0 === Number(field.value.value) < 0
      ? { field, value: converted.value }
      : [];
  });
  const equal = valued.filter(({ value }) => Object.is(value, wanted.value));
  if (equal.length > 0) return equal.length === 1 ? equal.map(({ field }) => field) : [];
  const bits = wanted.value;
  if (!areFlags || typeof bits !== 'bigint' || wanted.kind === 'boolean') return [];

  const isUnique = (value: unknown): boolean => valued.filter((each) => each.value === value).length === 1;
  const flags = valued.flatMap(({ field, value }) =>
    typeof value === 'bigint' && typeof field.value.value === 'bigint' && (value & ~bits) === 0n && isUnique(value)
      ? { field, value }
      : [],
  );
  const chosen: typeof flags = [];
  let left = bits;
  for (const flag of flags.toSorted((a, b) => countBits(b.value) - countBits(a.value))) {
    if ((flag.value & left) === 0n) continue;
    chosen.push(flag);
    left &= ~flag.value;
  }
  return left === 0n ? chosen.sort((a, b) => Number(a.value - b.value)).map(({ field }) => field) : [];
}

function countBits(value: bigint): number {
  return BigInt.asUintN(64, value).toString(2).replaceAll('0', '').length;
}

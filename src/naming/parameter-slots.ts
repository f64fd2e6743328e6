import type { Reporter } from '../diagnostics/reporter.js';
import { listOf } from '../diagnostics/wording.js';
import type { MethodMapping, ParameterMapping } from '../formats/mappings/model.js';
import { withTrueSlots } from '../formats/mappings/syntax/tsrg-positions.js';
import { slotsOf } from '../java/descriptors.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import type { JavaType } from '../java/types.js';

export interface Placement {
  /** The mapping of each parameter, by its position in the descriptor. */
  parameters: (ParameterMapping | undefined)[];
  slots: number[];
  /** True only if an input says that the method is static, or if the indices fit no instance method. */
  isStatic: boolean;
  /** No input says whether the method is static, and the parameters' positions depend on that. */
  isGuess: boolean;
}

/**
 * Matches the parameters of a mapping, which are numbered by slot, to those of the descriptor. Slots start at 0 in a
 * static method and at 1 otherwise. Most mappings do not say which a method is, so the numbering that fits better wins.
 */
export function placeParameters(
  mapping: MethodMapping,
  types: readonly JavaType[],
  isCompiledStatic: boolean | undefined,
  reporter: Reporter,
): Placement {
  const method = isCompiledStatic === undefined ? mapping : withTrueSlots(mapping, isCompiledStatic);
  const isStatic = isCompiledStatic ?? method.isStatic;
  const isConstructor = method.names[0] === CONSTRUCTOR_NAME;
  const { parameters } = method;
  const asInstance = slotsOf(types, false);
  // Parchment's export numbers the parameters of a record's constructor by position, even after a long.
  const other = isConstructor ? types.map((_, position) => position + 1) : slotsOf(types, true);
  const misfits = (slots: readonly number[]): ParameterMapping[] =>
    parameters.filter(({ slot }) => !slots.includes(slot));
  const slots = (isStatic ?? misfits(other).length < misfits(asInstance).length) ? other : asInstance;
  const unplaced = misfits(slots);
  for (const { slot, location, names } of unplaced) {
    const offered =
      slots.length === 0
        ? 'It has none.'
        : `They are at ${listOf(slots.map(String), 'and')}; a long or a double takes two slots.`;
    const message = `Index ${slot}${names[0] ? ` (${names[0]})` : ''} fits no parameter of ${method.names[0]}${method.descriptor}.`;
    reporter.warn({ code: 'no-such-slot', at: location, message, hint: offered });
  }
  const isProven = unplaced.length === 0 || parameters.some(({ slot }) => slot === 0);
  return {
    parameters: slots.map((slot) => parameters.find((parameter) => parameter.slot === slot)),
    slots: isConstructor ? asInstance : slots,
    isStatic: isStatic ?? (slots[0] === 0 && isProven),
    isGuess: isStatic === undefined && !isConstructor && !method.isByPosition && parameters.length > 0,
  };
}

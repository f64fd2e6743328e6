import { parseMethodDescriptor, slotsOf } from '../../../java/descriptors.js';
import type { MethodMapping } from '../model.js';

// Forge numbers the parameters of TSRG v2 by position from 0. Fabric's mapping-io numbers them by slot.

/** The slot of each parameter, if the method is an instance method and if it is static. */
interface Layouts {
  asInstance: number[];
  asStatic: number[];
}

function layoutsOf({ descriptor }: MethodMapping): Layouts {
  const types = parseMethodDescriptor(descriptor)?.parameters ?? [];
  return { asInstance: slotsOf(types, false), asStatic: slotsOf(types, true) };
}

/** Whether the index is too large to be a position, and is a valid slot. */
function isOnlyASlot(index: number, { asInstance, asStatic }: Layouts): boolean {
  return index >= asInstance.length && (asInstance.includes(index) || asStatic.includes(index));
}

/**
 * Converts the parameter indices of one file to slots, in place. If any index can only be a slot, the whole file
 * already uses slots.
 */
export function turnPositionsIntoSlots(methods: readonly MethodMapping[]): void {
  const laidOut = methods
    .filter(({ parameters }) => parameters.length > 0)
    .map((method) => ({ method, layouts: layoutsOf(method) }));
  if (laidOut.some(({ method, layouts }) => method.parameters.some(({ slot }) => isOnlyASlot(slot, layouts)))) return;
  for (const { method, layouts } of laidOut) {
    method.isByPosition = true;
    const slots = method.isStatic ? layouts.asStatic : layouts.asInstance;
    for (const parameter of method.parameters) parameter.slot = slots[parameter.slot] ?? parameter.slot;
  }
}

/** Recomputes slots that came from positions, once another input has said whether the method is static. */
export function withTrueSlots(method: MethodMapping, isStatic: boolean): MethodMapping {
  if (!method.isByPosition || isStatic === (method.isStatic ?? false)) return method;
  const { asInstance, asStatic } = layoutsOf(method);
  const from = isStatic ? asInstance : asStatic;
  const to = isStatic ? asStatic : asInstance;
  const parameters = method.parameters.map((each) => ({ ...each, slot: to[from.indexOf(each.slot)] ?? each.slot }));
  return { ...method, isStatic: isStatic || undefined, parameters };
}

/** The index to write for each parameter. It is undefined if no index would be read back as the parameter's slot. */
export function positionsOf(method: MethodMapping): { isStatic: boolean; positions: (number | undefined)[] } {
  if (method.parameters.length === 0) return { isStatic: method.isStatic ?? false, positions: [] };
  const layouts = layoutsOf(method);
  const fitting = (slots: number[]): number => method.parameters.filter(({ slot }) => slots.includes(slot)).length;
  const isStatic =
    method.isStatic ?? (method.names[0] !== '<init>' && fitting(layouts.asStatic) > fitting(layouts.asInstance));
  const slots = isStatic ? layouts.asStatic : layouts.asInstance;
  const positions = method.parameters.map(({ slot }) => {
    if (slots.includes(slot)) return slots.indexOf(slot);
    return slot >= slots.length && !isOnlyASlot(slot, layouts) ? slot : undefined;
  });
  return { isStatic, positions };
}

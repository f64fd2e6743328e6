import { fieldDescriptorOf, parseMethodDescriptor, slotsOf } from '../../../java/descriptors.js';
import type { NameAndType } from '../cursor.js';
import { ACCESS, hasFlag } from '../model.js';
import type { Rewrite } from './context.js';
import { type ClassEditor, u2, u4 } from './editor.js';
import type { VariableNames } from './names.js';

/** A method in its old names, and the offsets of its parts. */
export interface MethodLayout extends NameAndType {
  access: number;
  /** The offset of the count of its attributes. */
  attributes: number;
  /** The start of `MethodParameters`. */
  parameters?: number;
  code?: { start: number; attributes: number; end: number };
  /** The method's `LocalVariableTable` and `LocalVariableTypeTable` attributes. */
  tables: { start: number; isGeneric: boolean }[];
}

const MANDATED = 0x8000;
const ROW_BYTES = 10;

/**
 * Writes the names of a method's variables. Decompilers differ in where they look for a parameter's name, so it goes
 * into both `LocalVariableTable` and `MethodParameters`.
 */
export function nameVariables(method: MethodLayout, end: number, rewrite: Rewrite): void {
  const wanted = rewrite.names.variablesOf(rewrite.className, method);
  if (!wanted) {
    renameVariables(method, { parameters: [], locals: [] }, [], rewrite);
    return;
  }
  const types = parseMethodDescriptor(method.descriptor)?.parameters ?? [];
  const slots = slotsOf(types, hasFlag(method, 'static'));
  const present = renameVariables(method, wanted, slots, rewrite);
  if (!wanted.parameters.some(Boolean)) return;

  const named = slots.map((slot, position) => wanted.parameters[position] ?? present.get(slot));
  const rows = types.map((type, position) => ({
    slot: slots[position] ?? 0,
    name: named[position],
    descriptor: fieldDescriptorOf(type) ?? '',
  }));
  if (!hasFlag(method, 'static')) rows.unshift({ slot: 0, name: 'this', descriptor: `L${rewrite.className};` });
  const missing = rows.flatMap(({ name, ...row }) =>
    name === undefined || present.has(row.slot) ? [] : { ...row, name },
  );
  addRows(method, missing, rewrite);
  if (method.parameters === undefined && wanted.hidden) addParameters(method, end, named, wanted.hidden, rewrite);
}

/**
 * Renames the variables and their types. Returns, by slot, the old names of those that are live from the first
 * instruction.
 */
function renameVariables(
  { tables, parameters }: MethodLayout,
  wanted: VariableNames,
  slots: readonly number[],
  { editor, names }: Rewrite,
): Map<number, string> {
  const { cursor } = editor;
  const present = new Map<number, string>();
  // The JVM matches the rows of the two tables by name too, so a variable must get the same name in both.
  const chosen = new Map<number, string | undefined>();
  for (const table of tables.toSorted((a, b) => Number(a.isGeneric) - Number(b.isGeneric))) {
    for (let row = 0; row < cursor.u2At(table.start); row++) {
      const offset = table.start + 2 + row * ROW_BYTES;
      const start = cursor.u2At(offset);
      const slot = cursor.u2At(offset + 8);
      const key = (start << 16) | slot;
      if (!table.isGeneric) {
        const local = wanted.locals.find(
          (each) => each.slot === slot && (each.row >= 0 ? each.row === row : each.start < 0 || each.start === start),
        );
        chosen.set(key, start === 0 && slots.includes(slot) ? wanted.parameters[slots.indexOf(slot)] : local?.name);
      }
      const old = editor.renameText((name) => chosen.get(key) ?? name, offset + 4);
      editor.renameText((type) => (table.isGeneric ? names.signature(type) : names.descriptor(type)), offset + 6);
      if (start === 0 && !table.isGeneric) present.set(slot, old);
    }
  }
  if (parameters !== undefined) renameParameters(parameters, wanted.parameters, editor);
  return present;
}

function renameParameters(start: number, wanted: VariableNames['parameters'], editor: ClassEditor): void {
  const { cursor } = editor;
  const count = cursor.bytes[start] ?? 0;
  for (let position = 0; position < count; position++) {
    const offset = start + 1 + position * 4;
    const name = count === wanted.length ? wanted[position] : undefined;
    if (cursor.u2At(offset) !== 0) editor.renameText((old) => name ?? old, offset);
    else if (name !== undefined) editor.replace(offset, offset + 2, u2(editor.indexOfText(name)));
  }
}

function addRows(
  { code, tables }: MethodLayout,
  rows: readonly (NameAndType & { slot: number })[],
  { editor, names }: Rewrite,
): void {
  if (!code || rows.length === 0) return;
  const { cursor } = editor;
  const length = cursor.u2At(code.start + 6);
  const bytes = rows
    .map(({ slot, name, descriptor }) =>
      u2(0, length, editor.indexOfText(name), editor.indexOfText(names.descriptor(descriptor)), slot),
    )
    .join('');
  const table = tables.find(({ isGeneric }) => !isGeneric)?.start;
  if (table === undefined) {
    editor.setU2(code.attributes, cursor.u2At(code.attributes) + 1);
    const added = attribute(editor.indexOfText('LocalVariableTable'), u2(rows.length) + bytes);
    editor.grow(code.start - 4, editor.replace(code.end, code.end, added));
  } else {
    const end = table + 2 + cursor.u2At(table) * ROW_BYTES;
    editor.setU2(table, cursor.u2At(table) + rows.length);
    editor.replace(end, end, bytes);
    for (const start of [table, code.start]) editor.grow(start - 4, bytes.length);
  }
}

/**
 * Adds a `MethodParameters` attribute. Kotlin's compiler fails on an entry without a name, so unnamed parameters get
 * reflection's `argN`.
 */
function addParameters(
  { attributes }: MethodLayout,
  end: number,
  named: VariableNames['parameters'],
  hidden: NonNullable<VariableNames['hidden']>,
  { editor }: Rewrite,
): void {
  const flag = hidden.areMandated ? MANDATED : ACCESS.synthetic;
  const entries = named.map((name, position) =>
    u2(editor.indexOfText(name ?? `arg${position}`), position < hidden.count ? flag : 0),
  );
  editor.setU2(attributes, editor.cursor.u2At(attributes) + 1);
  const bytes = String.fromCharCode(named.length) + entries.join('');
  editor.replace(end, end, attribute(editor.indexOfText('MethodParameters'), bytes));
}

function attribute(name: number, bytes: string): string {
  return u2(name) + u4(bytes.length) + bytes;
}

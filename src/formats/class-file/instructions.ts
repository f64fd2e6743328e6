import { type Cursor, MalformedClass } from './cursor.js';

export const OPCODE = {
  constant: 0x12,
  wideConstant: 0x13,
  load: 0x15,
  loadShort: 0x1a,
  loadThis: 0x2a,
  lastLoad: 0x2d,
  increment: 0x84,
  tableSwitch: 0xaa,
  lookupSwitch: 0xab,
  return: 0xac,
  lastReturn: 0xb1,
  getStatic: 0xb2,
  getField: 0xb4,
  putField: 0xb5,
  invokeVirtual: 0xb6,
  invokeSpecial: 0xb7,
  invokeInterface: 0xb9,
  invokeDynamic: 0xba,
  new: 0xbb,
  checkCast: 0xc0,
  wide: 0xc4,
  newMatrix: 0xc5,
} as const;

/** How many bytes of operands follow an opcode, for each range of opcodes that has any. */
const OPERANDS: readonly [first: number, last: number, bytes: number][] = [
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x12, 0x12, 1],
  [0x13, 0x14, 2],
  [0x15, 0x19, 1],
  [0x36, 0x3a, 1],
  [0x84, 0x84, 2],
  [0x99, 0xa8, 2],
  [0xa9, 0xa9, 1],
  [0xb2, 0xb8, 2],
  [0xb9, 0xba, 4],
  [0xbb, 0xbb, 2],
  [0xbc, 0xbc, 1],
  [0xbd, 0xbd, 2],
  [0xc0, 0xc1, 2],
  [0xc5, 0xc5, 3],
  [0xc6, 0xc7, 2],
  [0xc8, 0xc9, 4],
];
const OPERAND_BYTES = Array.from(
  { length: 0xca },
  (_, opcode) => OPERANDS.find(([first, last]) => opcode >= first && opcode <= last)?.[2] ?? 0,
);

export interface Instruction {
  opcode: number;
  /** Where its operands start in the file, after the padding of a switch. */
  operands: number;
  /** The index of the constant that it names, or 0. */
  constant: number;
}

/** Reads from the start of a `Code` attribute, and leaves the cursor at its exception table. */
export function readInstructions(cursor: Cursor): Instruction[] {
  cursor.skip(4);
  const length = cursor.u4();
  const start = cursor.position;
  const instructions: Instruction[] = [];
  while (cursor.position < start + length) {
    const opcode = cursor.u1();
    const isSwitch = opcode === OPCODE.tableSwitch || opcode === OPCODE.lookupSwitch;
    if (isSwitch) cursor.skip((start - cursor.position) & 3);
    const operands = cursor.position;
    cursor.skip(bytesLeft(opcode, cursor));
    instructions.push({ opcode, operands, constant: constantOf(opcode, operands, cursor) });
  }
  return instructions;
}

/**
 * How many bytes of the instruction remain. For `wide` and the switches, it reads the operands that give the length.
 */
function bytesLeft(opcode: number, cursor: Cursor): number {
  if (opcode === OPCODE.wide) return cursor.u1() === OPCODE.increment ? 4 : 2;
  if (opcode === OPCODE.lookupSwitch || opcode === OPCODE.tableSwitch) {
    cursor.skip(4);
    const first = cursor.u4();
    return opcode === OPCODE.lookupSwitch ? first * 8 : (((cursor.u4() - first) >>> 0) + 1) * 4;
  }
  const bytes = OPERAND_BYTES[opcode];
  if (bytes === undefined) throw new MalformedClass(`its code has the unknown instruction ${opcode}`);
  return bytes;
}

function constantOf(opcode: number, operands: number, cursor: Cursor): number {
  if (opcode === OPCODE.constant) return cursor.bytes[operands] ?? 0;
  const namesOne = opcode >= OPCODE.getStatic && opcode <= OPCODE.newMatrix && (OPERAND_BYTES[opcode] ?? 0) > 1;
  return namesOne || opcode === OPCODE.wideConstant ? cursor.u2At(operands) : 0;
}

/**
 * Calls `read` at the start of each attribute of a field or method, and leaves the cursor at the attributes of the
 * class.
 */
export function forEachMemberAttribute(cursor: Cursor, read: (attribute: string, member: string) => void): void {
  cursor.position = cursor.poolEnd + 6;
  cursor.skip(cursor.u2() * 2);
  for (const _ of ['fields', 'methods']) {
    for (let left = cursor.u2(); left > 0; left--) {
      const member = cursor.text(cursor.u2At(cursor.skip(6) + 2));
      cursor.attributes((attribute) => read(attribute, member));
    }
  }
}

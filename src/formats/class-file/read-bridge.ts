import type { Cursor } from './cursor.js';
import type { MethodInfo } from './model.js';

const OPCODE = {
  load: 0x15,
  loadShort: 0x1a,
  loadThis: 0x2a,
  lastLoad: 0x2d,
  return: 0xac,
  lastReturn: 0xb1,
  invokeVirtual: 0xb6,
  invokeSpecial: 0xb7,
  invokeInterface: 0xb9,
  checkCast: 0xc0,
} as const;

/**
 * At the start of a `Code` attribute: the method that it calls on `this`, if it only loads and casts its arguments, calls,
 * and returns. The flag for a bridge proves less, since obfuscators drop it.
 */
export function readForwardedCall(cursor: Cursor): MethodInfo['forwardsTo'] {
  cursor.skip(4);
  const end = cursor.u4() + cursor.position;
  if (cursor.u1() !== OPCODE.loadThis) return undefined;
  let called: MethodInfo['forwardsTo'];
  while (cursor.position < end) {
    const opcode = cursor.u1();
    if (opcode >= OPCODE.return && opcode <= OPCODE.lastReturn) return called;
    const isCall =
      opcode === OPCODE.invokeVirtual || opcode === OPCODE.invokeSpecial || opcode === OPCODE.invokeInterface;
    if (isCall && !called) {
      called = cursor.methodRef();
      if (opcode === OPCODE.invokeInterface) cursor.skip(2);
    } else if (opcode === OPCODE.checkCast) cursor.skip(2);
    else if (called || opcode < OPCODE.load || opcode > OPCODE.lastLoad) return undefined;
    else if (opcode < OPCODE.loadShort) cursor.skip(1);
  }
  return undefined;
}

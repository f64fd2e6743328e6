import type { Cursor } from './cursor.js';
import { OPCODE } from './instructions.js';
import type { MethodInfo } from './model.js';

/**
 * Reads a `Code` attribute from its start. If the code only loads and casts its arguments, calls a method on `this` and
 * returns, this gives the called method. Bridges are recognised this way because obfuscators drop their flag.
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
      const { name, descriptor } = cursor.memberRef();
      called = { name, descriptor };
      if (opcode === OPCODE.invokeInterface) cursor.skip(2);
    } else if (opcode === OPCODE.checkCast) cursor.skip(2);
    else if (called || opcode < OPCODE.load || opcode > OPCODE.lastLoad) return undefined;
    else if (opcode < OPCODE.loadShort) cursor.skip(1);
  }
  return undefined;
}

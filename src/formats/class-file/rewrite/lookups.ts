import { toInternalName } from '../../../java/descriptors.js';
import { Cursor, TAG } from '../cursor.js';
import { forEachMemberAttribute, type Instruction, OPCODE, readInstructions } from '../instructions.js';

/** A class, or a member of it, that code looks up by a string literal. */
export interface Lookup {
  className: string;
  member?: { name: string; kind: 'field' | 'method' };
}

/** The JDK's methods that take a name, by what they find. */
const FINDERS = {
  class: ['forName', 'loadClass', 'findClass'],
  field: [
    'getField',
    'getDeclaredField',
    'newUpdater',
    'findVarHandle',
    'findStaticVarHandle',
    'findGetter',
    'findSetter',
    'findStaticGetter',
    'findStaticSetter',
  ],
  method: ['getMethod', 'getDeclaredMethod', 'findVirtual', 'findStatic', 'findSpecial'],
};
const KINDS = ['class', 'field', 'method'] as const;
const ANY_FINDER = new RegExp(Object.values(FINDERS).flat().join('|'));
/** The arguments that follow the name in `Class.forName(name, false, getClass().getClassLoader())` take this many. */
const MAX_INSTRUCTIONS_AFTER_NAME = 4;

/** Finds calls such as `Class.forName("a.Box")` and `Box.class.getDeclaredField("size")`. */
export function readLookups(bytes: Uint8Array): Lookup[] {
  if (!ANY_FINDER.test(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'))) return [];
  const cursor = new Cursor(bytes);
  const found: Lookup[] = [];
  forEachMemberAttribute(cursor, (attribute) => {
    if (attribute === 'Code') for (const lookup of lookupsIn(readInstructions(cursor), cursor)) found.push(lookup);
  });
  return found;
}

function* lookupsIn(instructions: readonly Instruction[], cursor: Cursor): Generator<Lookup> {
  /** The first of the classes that the last instructions have put on the stack. */
  let owner: string | undefined;
  let literal: { text: string; owner?: string; position: number } | undefined;
  for (const [position, { opcode, constant }] of instructions.entries()) {
    const tag = cursor.tagOf(constant);
    if (tag === TAG.class && (opcode === OPCODE.constant || opcode === OPCODE.wideConstant)) {
      owner ??= cursor.className(constant);
      continue;
    }
    if (tag === TAG.string) literal = { text: cursor.literal(constant), owner, position };
    owner = undefined;
    if (tag !== TAG.method || !literal) continue;
    const called = cursor.memberRef(constant);
    const kind = called.owner.startsWith('java/') && KINDS.find((each) => FINDERS[each].includes(called.name));
    if (!kind) continue;
    if (kind !== 'class') {
      if (literal.owner) yield { className: literal.owner, member: { name: literal.text, kind } };
    } else if (position - literal.position <= MAX_INSTRUCTIONS_AFTER_NAME + 1) {
      owner = toInternalName(literal.text);
      yield { className: owner };
    }
    literal = undefined;
  }
}

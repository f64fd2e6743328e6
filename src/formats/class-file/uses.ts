import { Cursor, type MemberReference, TAG } from './cursor.js';
import { forEachMemberAttribute, type Instruction, OPCODE, readInstructions } from './instructions.js';

/**
 * The classes and members whose access the JVM checks when it runs a class. It does not check names in descriptors or
 * signatures.
 */
export interface CodeUses {
  classes: Set<string>;
  members: MemberUse[];
}

export interface MemberUse extends MemberReference {
  /**
   * The member is used on an object of the named class, which need not be `this`. The bytecode of `super.size` looks
   * the same.
   */
  isOnObject: boolean;
}

export function readUses(bytes: Uint8Array): CodeUses {
  const cursor = new Cursor(bytes);
  const instructions: Pick<Instruction, 'opcode' | 'constant'>[] = [];
  const named = new Set<number>();
  forEachMemberAttribute(cursor, (attribute) => {
    if (attribute !== 'Code') return;
    for (const instruction of readInstructions(cursor)) if (instruction.constant > 0) instructions.push(instruction);
    for (const handler of cursor.list(() => cursor.skip(8))) named.add(cursor.u2At(handler + 6));
  });
  for (const { constant } of instructions) named.add(constant);
  const usedBy = (...opcodes: number[]): number[] =>
    instructions.filter(({ opcode }) => opcodes.includes(opcode)).map(({ constant }) => constant);
  const onObjects = new Set(usedBy(OPCODE.getField, OPCODE.putField, OPCODE.invokeVirtual));
  const created = new Set(usedBy(OPCODE.new).map((index) => cursor.className(index)));

  const handled = cursor.indicesOf(TAG.handle).map((index) => cursor.u2At(cursor.locate(index, TAG.handle) + 1));
  const isMember = (index: number): boolean =>
    cursor.tagOf(index) >= TAG.field && cursor.tagOf(index) <= TAG.interfaceMethod;
  const members = [...new Set([...named, ...handled])].filter(isMember).map((index) => {
    const reference = cursor.memberRef(index);
    const isOnObject = reference.name === '<init>' ? created.has(reference.owner) : onObjects.has(index);
    return { ...reference, isOnObject };
  });
  const classes = [...named]
    .filter((index) => cursor.tagOf(index) === TAG.class)
    .map((index) => cursor.className(index));
  const elementOf = (name: string): string => name.replace(/^\[+L(.*);$/, '$1');
  return { classes: new Set([...classes, ...members.map(({ owner }) => owner)].map(elementOf)), members };
}

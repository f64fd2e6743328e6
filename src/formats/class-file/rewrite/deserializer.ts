import { getOrCompute } from '../../../util/maps.js';
import { TAG } from '../cursor.js';
import { type Instruction, OPCODE, readInstructions } from '../instructions.js';
import { nameOfSite, type PoolRewrite, readSite } from './bootstraps.js';
import type { Rewrite } from './context.js';
import { u4 } from './editor.js';
import { type ConstantPlace, placeOfOperand } from './literals.js';

/**
 * Renames the strings in the compiler's `$deserializeLambda$` method. That method switches on the hash and the name of
 * a lambda's implementation method, compares the lambda's other names with strings, and then creates the lambda.
 */
export function renameDeserializer(start: number, rewrite: PoolRewrite): void {
  const { editor, names, literals } = rewrite;
  const { cursor } = editor;
  cursor.position = start;
  const instructions = readInstructions(cursor);
  const methodNames = new Map<string, Set<string>>();
  const wanted: [ConstantPlace, string][] = [];
  const labels: ConstantPlace[] = [];
  let compared: { getter: string; place: ConstantPlace }[] = [];
  for (const [position, instruction] of instructions.entries()) {
    const before = instructions[position - 1];
    if (cursor.tagOf(instruction.constant) === TAG.string) {
      const getter = before?.opcode === OPCODE.invokeVirtual ? cursor.memberRef(before.constant).name : undefined;
      const isLabel =
        getter === 'getImplMethodName' || (!getter && instructions[position + 1]?.opcode === OPCODE.invokeVirtual);
      if (isLabel) labels.push(placeOfOperand(instruction));
      else if (getter) compared.push({ getter, place: placeOfOperand(instruction) });
    } else if (instruction.opcode === OPCODE.invokeDynamic) {
      const site = readSite(instruction.constant, rewrite);
      const target = cursor.handle(site.arguments[1]?.index ?? 0);
      getOrCompute(methodNames, target.name, () => new Set<string>()).add(names.member(target));
      for (const { getter, place } of compared) {
        const old = cursor.literal(place.index);
        if (getter === 'getFunctionalInterfaceMethodName') wanted.push([place, nameOfSite(site, rewrite)]);
        else wanted.push([place, old.startsWith('(') ? names.descriptor(old) : names.className(old)]);
      }
      compared = [];
    }
  }

  const renamed = [...methodNames].map(([old, [name = old]]) => [old, name] as const);
  const newNames = new Map(renamed);
  for (const place of labels)
    wanted.push([place, newNames.get(cursor.literal(place.index)) ?? cursor.literal(place.index)]);
  const hashes = new Map(renamed.map(([old, name]) => [hashOf(old), hashOf(name)]));
  // The switch can only be rewritten if each old case becomes exactly one new case.
  const keepsCases =
    [...methodNames.values()].every(({ size }) => size === 1) &&
    renamed.every(([old, name]) => hashes.get(hashOf(old)) === hashOf(name)) &&
    new Set(hashes.values()).size === hashes.size;
  const onHash = instructions.find(({ opcode }) => opcode === OPCODE.lookupSwitch || opcode === OPCODE.tableSwitch);
  const canRehash = onHash?.opcode !== OPCODE.tableSwitch || [...hashes].every(([old, hash]) => old === hash);
  if (!keepsCases || !canRehash || !literals.change(wanted))
    rewrite.warn(
      'The lambdas of this class can no longer be deserialized: its code for that cannot take the new names.',
    );
  else if (onHash?.opcode === OPCODE.lookupSwitch) rehash(onHash, hashes, rewrite);
}

function rehash({ operands }: Instruction, hashes: ReadonlyMap<number, number>, { editor }: Rewrite): void {
  const { cursor } = editor;
  cursor.position = operands + 4;
  const cases = cursor.list(() => ({ key: cursor.u4() | 0, jump: cursor.u4() }), cursor.u4());
  const sorted = cases.map(({ key, jump }) => ({ key: hashes.get(key) ?? key, jump })).sort((a, b) => a.key - b.key);
  editor.replace(operands + 8, cursor.position, sorted.map(({ key, jump }) => u4(key) + u4(jump)).join(''));
}

/** Java's `String.hashCode`. */
function hashOf(text: string): number {
  return text.split('').reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0, 0);
}

import { TAG } from '../cursor.js';
import { type Instruction, OPCODE, readInstructions } from '../instructions.js';
import type { ClassLayout } from './declarations.js';
import { type ClassEditor, u2 } from './editor.js';

/** A place in the file that holds the index of a constant. */
export interface ConstantPlace {
  offset: number;
  index: number;
  /** The index has one byte. */
  isShort?: boolean;
}

export function placeOfOperand({ opcode, operands, constant }: Instruction): ConstantPlace {
  return { offset: operands, index: constant, isShort: opcode === OPCODE.constant };
}

/**
 * Changes the string constants that hold names. The code may use the same constant as a plain literal, which must not
 * change.
 */
export class Literals {
  private readonly texts = new Map<number, string>();
  private readonly changed = new Set<number>();
  private all?: ConstantPlace[];

  constructor(
    private readonly editor: ClassEditor,
    private readonly layout: ClassLayout,
    private readonly bootstraps: readonly { arguments: readonly ConstantPlace[] }[],
  ) {}

  /**
   * Gives all the places their new texts, or none of them, and returns whether it did. It fails if an instruction with
   * a one-byte index would need a constant beyond 255.
   */
  change(wanted: readonly (readonly [ConstantPlace, string])[]): boolean {
    const { editor } = this;
    const changes = wanted.filter(
      ([{ offset, index }, text]) => !this.changed.has(offset) && editor.cursor.literal(index) !== text,
    );
    const textAt = new Map(changes.map(([{ offset }, text]) => [offset, text]));
    const moves = changes
      .filter(([{ index }, text]) =>
        this.places().some((use) => use.index === index && textAt.get(use.offset) !== text),
      )
      .map(([place, text]) => ({ ...place, index: editor.add(TAG.string, u2(editor.indexOfText(text))) }));
    if (moves.some(({ index, isShort }) => isShort && index > 0xff)) return false;
    for (const { offset, index, isShort } of moves)
      editor.replace(offset, offset + (isShort ? 1 : 2), isShort ? String.fromCharCode(index) : u2(index));
    for (const [{ offset, index }, text] of changes) {
      this.changed.add(offset);
      if (!moves.some((move) => move.offset === offset)) this.texts.set(index, text);
    }
    return true;
  }

  /** Sets the text of every string constant. */
  write(): void {
    const { editor } = this;
    const { cursor } = editor;
    for (const index of cursor.indicesOf(TAG.string))
      editor.setText(cursor.locate(index, TAG.string), this.texts.get(index) ?? cursor.literal(index));
  }

  private places(): ConstantPlace[] {
    const { cursor } = this.editor;
    this.all ??= [
      ...this.bootstraps.flatMap((each) => each.arguments),
      ...this.layout.constantValues.map((offset) => ({ offset, index: cursor.u2At(offset) })),
      ...this.layout.code.flatMap(({ start }) => {
        cursor.position = start;
        return readInstructions(cursor).map(placeOfOperand);
      }),
    ].filter(({ index }) => cursor.tagOf(index) === TAG.string);
    return this.all;
  }
}

import { decodeText } from '../../io/decode.js';
import type { LocatedText, Location } from '../../model/location.js';

/** One name that is replaced. `from` and `to` are without the escapes of JSON. */
export interface NameEdit {
  at: Location;
  from: string;
  to: string;
}

export function editOf(text: LocatedText, to: string): NameEdit {
  return { at: text.locate(0, text.value.length), from: text.value, to };
}

/** A file's text with its byte-order mark and its own line ends. */
export class EditedText {
  readonly text: string;
  private readonly encoding: string;
  private readonly lineStarts: number[];

  /** The bytes have to decode without loss. */
  constructor(
    bytes: Uint8Array,
    private readonly isJson: boolean,
  ) {
    const read = decodeText(bytes);
    this.encoding = ['utf-8', 'utf-16le'].find((each) => decodeText(bytes, each) === read) ?? 'utf-16be';
    this.text = new TextDecoder(this.encoding, { ignoreBOM: true }).decode(bytes);
    const lineEnds = [...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length);
    this.lineStarts = [this.text.search(/[^\ufeff]|$/), ...lineEnds];
  }

  offsetOf({ line = 1, column = 1 }: Location): number {
    return (this.lineStarts[line - 1] ?? 0) + column - 1;
  }

  /** Whether the name stands at its place as one piece. That of a mended link or of `Outer<T>.Inner` does not. */
  holds({ at, from }: NameEdit): boolean {
    const start = this.offsetOf(at);
    const characters = this.charactersOf(this.text.slice(start, start + (at.length ?? 0)));
    return characters.map((each) => (each.length > 1 ? JSON.parse(`"${each}"`) : each)).join('') === from;
  }

  /** What a new name shares with the old at either end keeps its escapes. */
  with(edits: readonly NameEdit[]): string {
    let result = '';
    let done = 0;
    for (const { at, from, to } of edits.toSorted((a, b) => this.offsetOf(a.at) - this.offsetOf(b.at))) {
      const start = this.offsetOf(at);
      const written = this.charactersOf(this.text.slice(start, start + (at.length ?? 0)));
      const most = Math.min(from.length, to.length);
      let head = 0;
      while (head < most && from[head] === to[head]) head++;
      let tail = 0;
      while (head + tail < most && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
      const middle = to.slice(head, to.length - tail);
      result += this.text.slice(done, start) + written.slice(0, head).join('');
      result += this.isJson ? JSON.stringify(middle).slice(1, -1) : middle;
      result += written.slice(from.length - tail).join('');
      done = start + (at.length ?? 0);
    }
    return result + this.text.slice(done);
  }

  encode(text: string): Buffer {
    if (this.encoding === 'utf-8') return Buffer.from(text);
    const bytes = Buffer.from(text, 'utf16le');
    return this.encoding === 'utf-16le' ? bytes : bytes.swap16();
  }

  private charactersOf(written: string): string[] {
    return written.match(this.isJson ? /\\u[\da-fA-F]{4}|\\["\\/bfnrt]|./gs : /./gs) ?? [];
  }
}

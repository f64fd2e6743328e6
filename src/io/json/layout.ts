/** A guess at where a bracket went wrong. The parser notices only much later, and the indents show it at once. */
export interface Suspect {
  offset: number;
  /** The line whose indent gives it away. */
  evidence: number;
}

/** Follows the brackets of a JSON text, and holds them against its indents. */
export class Layout {
  /** The first bracket that the indents say was closed, and is not. */
  unclosed?: Suspect;
  /** The first that closes what the indents say goes on. */
  closedEarly?: Suspect;
  private readonly open: { offset: number; indent: number; isIndented: boolean }[] = [];
  private closed?: { offset: number; indent: number };
  private lineStart = 0;
  private scanned = 0;

  constructor(private readonly text: string) {}

  /** At each key, and at each item of an array. */
  item(offset: number): void {
    const indent = this.indentOfLine(offset);
    const parent = this.open.at(-1);
    if (parent && offset === this.lineStart + indent) {
      if (indent > parent.indent) parent.isIndented = true;
      else if (this.open.length > 1 && this.open[0]?.isIndented)
        this.unclosed ??= { offset: parent.offset, evidence: offset };
      if (this.closed && indent > this.closed.indent)
        this.closedEarly ??= { offset: this.closed.offset, evidence: offset };
    }
    this.closed = undefined;
  }

  begin(offset: number): void {
    this.open.push({ offset, indent: this.indentOfLine(offset), isIndented: false });
  }

  end(offset: number): void {
    const opened = this.open.pop();
    if (!opened) return;
    const indent = this.indentOfLine(offset);
    if (offset === this.lineStart + indent && indent < opened.indent)
      this.unclosed ??= { offset: opened.offset, evidence: offset };
    if (offset === this.lineStart + indent && indent > opened.indent) this.closedEarly ??= { offset, evidence: offset };
    this.closed = { offset, indent: opened.indent };
  }

  /** Offsets only grow, so the text is gone through once. */
  private indentOfLine(offset: number): number {
    for (; this.scanned < offset; this.scanned++)
      if (this.text[this.scanned] === '\n') this.lineStart = this.scanned + 1;
    let end = this.lineStart;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return end - this.lineStart;
  }
}

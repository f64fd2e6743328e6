/**
 * A bracket that is probably wrong. The parser notices such a mistake only much later, but the indents show where it
 * is.
 */
export interface Suspect {
  offset: number;
  /** An offset in the line whose indent shows the mistake. */
  evidence: number;
}

/** Compares the brackets of a JSON text with its indents. */
export class Layout {
  /** The first bracket that should have been closed, going by the indents, and was not. */
  unclosed?: Suspect;
  /** The first bracket that closes an object or array which, going by the indents, continues. */
  closedEarly?: Suspect;
  private readonly open: { offset: number; indent: number; isIndented: boolean }[] = [];
  private closed?: { offset: number; indent: number };
  private lineStart = 0;
  private scanned = 0;

  constructor(private readonly text: string) {}

  /** Called for each key, and for each item of an array. */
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

  /** Calls come with growing offsets, so the text is scanned only once. */
  private indentOfLine(offset: number): number {
    for (; this.scanned < offset; this.scanned++)
      if (this.text[this.scanned] === '\n') this.lineStart = this.scanned + 1;
    let end = this.lineStart;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return end - this.lineStart;
  }
}

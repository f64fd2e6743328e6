import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { SyntaxFault } from '../../formats/java-source/damage.js';
import type { DocComment } from '../../formats/java-source/doc-comments.js';
import type { SourceText } from '../../formats/java-source/encoding.js';
import type { Range, SyntaxNode } from '../../formats/java-source/node.js';
import { isInCode, type Outline, outlineOf, type SourceClass } from '../../formats/java-source/outline.js';
import type { SyntaxTree } from '../../formats/java-source/parser.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { TypeResolver } from '../../formats/java-source/type-resolver.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { SourceFile } from '../../io/source-file.js';
import type { Location } from '../../model/location.js';
import type { JavaFile } from './transformer.js';

/** An edit that cannot be made. Only a user's transformer asks for one. */
export class EditError extends Error {}

/** A parsed source, and the edits that are planned for it. */
export class EditedFile implements JavaFile {
  readonly path: string;
  readonly syntax: SyntaxNode;
  readonly outline: Outline;
  readonly types: TypeResolver;
  /** After a syntax error, local and anonymous classes are left out, because their numbers may be wrong. */
  readonly classes: readonly SourceClass[];
  readonly lineEnd: string;
  readonly text: string;
  /** Escapes new text, so that it is safe in a file whose encoding is not known. */
  readonly escapeText: (text: string) => string;
  private readonly damagedOffsets: readonly number[];
  private readonly edits: (Range & { text: string })[] = [];

  constructor(
    private readonly entry: Entry,
    { text, escapeText }: SourceText,
    private readonly tree: SyntaxTree,
    faults: readonly SyntaxFault[],
    index: SourceIndex,
    private readonly reporter: Reporter,
  ) {
    this.path = entry.path;
    this.text = text;
    this.escapeText = escapeText;
    this.syntax = tree.root;
    this.outline = outlineOf(tree.root);
    this.types = index.resolverFor(this.outline);
    this.damagedOffsets = faults.filter(({ damage }) => damage !== 'none').map(({ offset }) => offset);
    this.classes = this.outline.classes.filter((each) => this.damagedOffsets.length === 0 || !isInCode(each));
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  isDamaged({ start, end }: Range): boolean {
    return this.damagedOffsets.some((offset) => offset >= start && offset <= end);
  }

  docCommentOf(declaration: SyntaxNode): DocComment | undefined {
    return this.tree.docComments.get(declaration.start);
  }

  /** The white space that starts the line of this offset. */
  indentAt(offset: number): string {
    let start = offset;
    while (start > 0 && !'\r\n'.includes(this.text.charAt(start - 1))) start--;
    return /^\ufeff?([ \t]*)/.exec(this.text.slice(start, offset))?.[1] ?? '';
  }

  replace(start: number, end: number, text: string): void {
    if (![start, end].every(Number.isInteger) || start < 0 || end < start || end > this.text.length) {
      throw new EditError(`${start} to ${end} is no range of this file`);
    }
    this.edits.push({ start, end, text });
  }

  /** Texts that go to one place stand in the order in which they were inserted. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  warn(message: string, at: Range): void {
    this.report({ code: 'transformer', message }, at);
  }

  report(finding: Finding, at: Range): void {
    warnInSource(this.entry, this.text, finding, at, this.reporter);
  }

  result(): string {
    let result = '';
    let position = 0;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (start < position) throw new EditError(`two edits overlap at offset ${start}`);
      result += this.text.slice(position, start) + text;
      position = end;
    }
    return result + this.text.slice(position);
  }
}

export function warnInSource(entry: Entry, text: string, finding: Finding, range: Range, reporter: Reporter): void {
  // Lines and columns are counted in a text without a byte order mark, whose line ends are all `\n`.
  const plain = (part: string): string => part.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const source = new SourceFile(entry.name, plain(text));
  const at: Location = source.locate(plain(text.slice(0, range.start)).length, range.end - range.start);
  reporter.remember(source);
  reporter.warn({ ...finding, at });
}

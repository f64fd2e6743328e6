import { checkDescriptor, reportMalformed, reportOrphan } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { nearest, quoted } from '../../../diagnostics/wording.js';
import { commentOf, indentOf, linesOf, type SourceFile, wordsOf } from '../../../io/source-file.js';
import { isFieldDescriptor, isMethodDescriptor } from '../../../java/descriptors.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import type { Losses } from '../losses.js';
import { type ClassMapping, type Mapped, type Mappings, type MethodMapping, NAMED } from '../model.js';
import { checkClassName, readSlot } from './builder.js';
import { commentLines, textOfLines } from './text.js';

const DEFINITION = /^(package|class|field|method|param|parameter)[ \t]/;

export function looksLikeSimple(text: string): boolean {
  const first = /^[ \t]*[^\s#].*/m.exec(text)?.[0].trim() ?? '';
  return isDefinition(first.replace(/#.*/, '')) && !/;$|\{$/.test(first.replace(/^(field|method)\s.*/, ''));
}

/** Parchment's simple input format: definition lines, each followed by the lines of its javadoc. */
export function readSimple(source: SourceFile, reporter: Reporter): Mappings {
  const reader = new SimpleReader(reporter);
  for (const line of linesOf(source)) reader.line(line);
  return reader.finish();
}

export function writeSimple({ packages, classes }: Mappings, losses: Losses): string {
  const entry = (depth: number, element: Mapped, ...words: (string | number | undefined)[]): string[] => [
    '  '.repeat(depth) + words.join(' ').trimEnd(),
    ...commentLines(element).map((line) => line && '  '.repeat(depth + 1) + asProse(line, losses)),
  ];
  return textOfLines([
    ...packages.flatMap((each) => entry(0, each, 'package', each.names[0])),
    ...classes.flatMap((owner) => [
      ...entry(0, owner, 'class', owner.names[0]),
      ...owner.fields.flatMap((field) => entry(1, field, 'field', field.names[0], field.descriptor)),
      ...owner.methods.flatMap((method) => [
        ...entry(1, method, 'method', method.names[0], method.descriptor),
        ...method.parameters.flatMap((each) => entry(2, each, 'param', each.slot, each.names[0])),
      ]),
    ]),
  ]);
}

/** Escapes a line of javadoc, so that it is not read back as a `#` comment or a definition. */
function asProse(line: string, losses: Losses): string {
  const escaped = line.replace(/(?<!\S|@see\s+|\{@\w+\s+)#|(?<=\\)#/g, '\\#');
  if (!isDefinition(escaped.trimStart().replace(/#.*/, ''))) return escaped;
  losses.add('keywordLine');
  return escaped.replace(/[a-z]/, (letter) => `&#${letter.charCodeAt(0)};`);
}

/**
 * The keyword alone is not enough, because a line of javadoc may start with one too: "class of the item", "field of
 * view".
 */
function isDefinition(line: string): boolean {
  if (!DEFINITION.test(line)) return false;
  const [keyword = '', first = '', second, ...more] = line.trim().split(/\s+/);
  if (keyword.startsWith('param')) return /^-?\d+$/.test(first) || second === undefined;
  if (keyword === 'package' || keyword === 'class') return second === undefined || first.includes('/');
  return (
    second === undefined ||
    /^[([]|^L\S+[/;]|^[A-Z]$/.test(second) ||
    (more.length === 0 && /^[A-Z]|^(int|long|boolean)$/.test(second))
  );
}

class SimpleReader {
  private readonly mappings: Mappings = { namespaces: [NAMED], packages: [], classes: [] };
  private owner?: ClassMapping;
  private method?: MethodMapping;
  private latest?: Mapped;
  private javadoc: LocatedText[] = [];
  /** How many inline tags the javadoc so far has left open. */
  private openTags = 0;

  constructor(private readonly reporter: Reporter) {}

  line(line: LocatedText): void {
    const indent = indentOf(line.value);
    const text = line.value.slice(indent);
    const uncommented = text.replace(/#.*/, '');
    if (isDefinition(uncommented)) {
      const definition = sliceText(line, indent, indent + uncommented.trimEnd().length);
      this.warnIfProse(definition, indent);
      this.endJavadoc();
      this.define(definition);
      return;
    }
    const kept = line.value.slice(0, this.commentStart(line.value)).trimEnd();
    if (kept === '' && text !== '') return;
    this.warnIfDefinition(sliceText(line, indent, kept.length));
    if (this.latest) this.javadoc.push({ ...line, value: kept.replaceAll('\\#', '#') });
    else if (kept !== '') {
      const message = 'This text stands before any definition that it could describe.';
      this.reporter.error({ code: 'orphan-line', at: line.locate(indent), message, hint: 'Start a comment with #.' });
      this.latest = { names: [] };
    }
  }

  finish(): Mappings {
    this.endJavadoc();
    return this.mappings;
  }

  /** Warns if a definition is probably the end of a wrapped sentence, such as "class itself". */
  private warnIfProse(line: LocatedText, indent: number): void {
    const before = this.javadoc.at(-1)?.value ?? '';
    if (before === '' || indentOf(before) > indent) return;
    const [, keyword, name = ''] = /^(class|package)\s+(\p{Ll}{2,}[,.]?)$/u.exec(line.value) ?? [];
    const isInSentence = /[\p{L},]$/u.test(before);
    const isOdd = keyword === 'class' && name.length > 3 && this.owner?.names[0]?.includes('/');
    if (!keyword || !(isInSentence || isOdd)) return;
    const message = `This is read as the ${keyword} ${quoted(name)}, and takes the lines below it.`;
    const hint = 'If it is part of a sentence, break the line before another word.';
    this.reporter.warn({ code: 'ambiguous-line', at: line.locate(), message, hint });
  }

  /** Warns if a line of javadoc is probably a definition with a misspelt or missing keyword. */
  private warnIfDefinition(line: LocatedText): void {
    const [word = '', name = '', detail, extra] = line.value.split(/\s+/);
    const meant = extra === undefined ? nearest(word, ['class', 'field', 'method', 'param', 'package']) : undefined;
    const fitsKeyword =
      meant === 'param' ? /^\d+$/.test(name) : detail === undefined ? /\w\/\w/.test(name) : isFieldDescriptor(detail);
    const descriptor = /\(\S*$/.exec(line.value)?.[0] ?? '';
    if (!(meant && fitsKeyword) && !isMethodDescriptor(descriptor)) return;
    const message = 'This looks like a definition, and is read as text.';
    const hint = meant ? `Did you mean "${meant}"?` : 'A method is defined as: method name descriptor';
    this.reporter.warn({ code: 'ambiguous-line', at: line.locate(), message, hint });
  }

  /**
   * The offset at which a `#` comment starts. A `#` inside a word, an inline tag or the reference of a `@see` is part
   * of the javadoc.
   */
  private commentStart(line: string): number {
    for (const { 0: token, index } of line.matchAll(/\{@?|\}|(?<!\S|@see\s+)#/g)) {
      if (token === '#' && this.openTags === 0) return index;
      if (token === '{@' || (token === '{' && this.openTags > 0)) this.openTags++;
      else if (token === '}' && this.openTags > 0) this.openTags--;
    }
    return line.length;
  }

  /**
   * Attaches the collected javadoc to the latest definition. Only the common indent is removed, so that code in a
   * `<pre>` keeps its shape.
   */
  private endJavadoc(): void {
    const filled = this.javadoc.filter(({ value }) => value !== '');
    const indent = filled.reduce((least, { value }) => Math.min(least, indentOf(value)), Number.POSITIVE_INFINITY);
    if (this.latest && filled.length > 0)
      this.latest.comment = commentOf(this.javadoc.map((line) => sliceText(line, indent)));
    this.javadoc = [];
    this.openTags = 0;
  }

  private define(line: LocatedText): void {
    const { reporter, mappings } = this;
    const [keyword = line, name, detail, ...extra] = wordsOf(line);
    const element = { names: [name?.value], location: name?.locate() };
    this.latest = element;
    if (keyword.value === 'package' || keyword.value === 'class') {
      this.method = undefined;
      this.owner = keyword.value === 'class' ? { ...element, fields: [], methods: [] } : undefined;
      this.latest = this.owner ?? element;
      if (!name || detail) reportMalformed(line, `${keyword.value} name`, reporter);
      else if (checkClassName(name, reporter)) {
        if (this.owner) mappings.classes.push(this.owner);
        else mappings.packages.push(element);
      }
    } else if (keyword.value === 'field' || keyword.value === 'method') {
      const member = { ...element, descriptor: detail?.value ?? '' };
      this.method = keyword.value === 'method' ? { ...member, parameters: [] } : undefined;
      this.latest = this.method ?? member;
      if (!this.owner) reportOrphan(keyword, 'class', reporter);
      else if (!detail || extra.length > 0) reportMalformed(line, `${keyword.value} name descriptor`, reporter);
      else if (checkDescriptor(detail, keyword.value, reporter)) {
        if (this.method) this.owner.methods.push(this.method);
        else this.owner.fields.push(member);
      }
    } else if (!this.method) reportOrphan(keyword, 'method', reporter);
    else if (!name || extra.length > 0) reportMalformed(line, `${keyword.value} index name`, reporter);
    else {
      const parameter = { ...element, names: [detail?.value], slot: readSlot(name, reporter) ?? -1 };
      this.latest = parameter;
      if (parameter.slot >= 0) this.method.parameters.push(parameter);
    }
  }
}

import { checkDescriptor, reportMalformed, reportOrphan } from '../../../diagnostics/lines.js';
import { Reporter } from '../../../diagnostics/reporter.js';
import { didYouMean, quoted } from '../../../diagnostics/wording.js';
import { commentOf, indentOf, linesOf, type SourceFile } from '../../../io/source-file.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import { addToGroup } from '../../../util/maps.js';
import {
  type ClassMapping,
  type Mapped,
  type Mappings,
  type MethodMapping,
  NAMED,
  SOURCE_AND_TARGET,
} from '../model.js';
import { checkClassName, checkMemberName, readSlot } from './builder.js';
import { columnsOf, unescaped } from './text.js';

const KEYWORDS = ['CLASS', 'FIELD', 'METHOD', 'ARG', 'COMMENT'];

export function looksLikeEnigma(text: string): boolean {
  return /^(\s*#.*\n)*\s*CLASS[ \t]+\S+/i.test(text) && /^\s*CLASS[ \t]/m.test(text);
}

/** Enigma escapes backslashes in comments. Parchment, whose files have one column of names, does not. */
export type Dialect = 'enigma' | 'parchment';

/**
 * Joins a set of `.mapping` files. If any of them has a second name for an element, the set is in Enigma's dialect and
 * renames from `source` to `target`.
 */
export function joinEnigma(files: readonly EnigmaFile[], dialect?: Dialect): Mappings {
  const renames = files.some((file) => file.renames);
  const hasEscapes = renames || (dialect ? dialect === 'enigma' : files.every((file) => file.doublesEveryBackslash));
  const classes = files.flatMap((file) => file.classes({ renames, hasEscapes }));
  return { namespaces: renames ? [...SOURCE_AND_TARGET] : [NAMED], packages: [], classes };
}

/** How to read a `.mapping` file. This depends on all the files of its set. */
interface ReadOptions {
  renames: boolean;
  hasEscapes: boolean;
}

/**
 * One parsed `.mapping` file. Its classes are finished later, once `joinEnigma` has seen the other files of the set.
 */
export class EnigmaFile {
  readonly renames: boolean;
  readonly doublesEveryBackslash: boolean;
  private unfinished?: EnigmaReader;
  private finished?: { options: ReadOptions; classes: ClassMapping[] };

  constructor(
    readonly source: SourceFile,
    reporter: Reporter,
  ) {
    this.unfinished = new EnigmaReader(reporter).read(source);
    this.renames = this.unfinished.renames;
    this.doublesEveryBackslash = this.unfinished.doublesEveryBackslash();
  }

  classes(options: ReadOptions): ClassMapping[] {
    if (this.finished?.options.renames !== options.renames || this.finished.options.hasEscapes !== options.hasEscapes) {
      // Callers may have cached the earlier classes, so those must not change. Other options need a fresh parse.
      const reader = this.unfinished ?? new EnigmaReader(new Reporter()).read(this.source);
      this.finished = { options, classes: reader.finish(options) };
      this.unfinished = undefined;
    }
    return this.finished.classes;
  }
}

/** A CLASS, FIELD, METHOD or ARG line, under which COMMENT lines can follow. */
interface Definition {
  indent: string;
  element: Mapped;
}

class EnigmaReader {
  private readonly classes: ClassMapping[] = [];
  private readonly comments = new Map<Mapped, LocatedText[]>();
  renames = false;
  /** The classes around the current line, each with its indent. */
  private readonly open: { indent: number; mapping: ClassMapping }[] = [];
  private method?: MethodMapping;
  /** The latest definition, and those that it is indented under. */
  private readonly definitions: Definition[] = [];

  constructor(private readonly reporter: Reporter) {}

  read(source: SourceFile): this {
    for (const line of linesOf(source)) {
      const indent = indentOf(line.value);
      if (indent === line.value.length || line.value[indent] === '#') continue;
      const end = indent + line.value.slice(indent).search(/\s|$/);
      const keyword = sliceText(line, indent, end);
      const margin = line.value.slice(0, indent);
      if (keyword.value.toUpperCase() === 'COMMENT') this.comment(keyword, sliceText(line, end + 1), margin);
      else {
        const element = this.definition(keyword, sliceText(line, indent), indent);
        this.definitions.length = this.indexAbove(margin) + 1;
        this.definitions.push({ indent: margin, element });
      }
    }
    return this;
  }

  finish({ renames, hasEscapes }: ReadOptions): ClassMapping[] {
    for (const [element, lines] of this.comments)
      element.comment = commentOf(hasEscapes ? lines.map(unescaped) : lines);
    const { classes } = this;
    if (!renames) return classes;
    // An ARG line has only the new name.
    for (const { parameters } of classes.flatMap(({ methods }) => methods)) {
      for (const parameter of parameters) parameter.names.unshift(undefined);
    }
    return classes;
  }

  doublesEveryBackslash(): boolean {
    return [...this.comments.values()].every((lines) =>
      lines.every(({ value }) => !value.replaceAll('\\\\', '').includes('\\')),
    );
  }

  /**
   * The index of the definition that a line with this indent is nested under. If mixed tabs and spaces make two indents
   * incomparable, the later line counts as the deeper.
   */
  private indexAbove(indent: string): number {
    return this.definitions.findLastIndex((each) => !each.indent.startsWith(indent));
  }

  /** A comment that is not indented under any definition belongs to the latest one. */
  private comment(keyword: LocatedText, text: LocatedText, indent: string): void {
    const owner = this.definitions.at(this.indexAbove(indent));
    if (owner) addToGroup(this.comments, owner.element, text);
    else reportOrphan(keyword, 'CLASS', this.reporter);
  }

  /** An invalid line returns an element too, so that the lines below it are dropped with it and not each reported. */
  private definition(keyword: LocatedText, line: LocatedText, indent: number): Mapped {
    const all = columnsOf(line).slice(1);
    const mark = all.find(({ value }) => value.startsWith('ACC:'));
    const words = all.filter((word) => word !== mark);
    const kind = keyword.value.toUpperCase();
    let element: Mapped | undefined;
    if (kind === 'CLASS') element = this.class(words, line, indent);
    else if (kind === 'FIELD' || kind === 'METHOD') element = this.member(keyword, words, line, indent);
    else if (kind === 'ARG') element = this.parameter(keyword, words, line);
    else {
      const message = `${quoted(keyword.value)} is not a keyword of this format. The line is skipped.`;
      this.reporter.warn({ code: 'unknown-line', at: keyword.locate(), message, hint: didYouMean(kind, KEYWORDS) });
    }
    if (element && mark) element.access = mark.value.slice('ACC:'.length);
    return element ?? { names: [] };
  }

  private class(words: LocatedText[], line: LocatedText, indent: number): Mapped {
    this.closeClasses(indent);
    const outer = this.open.at(-1)?.mapping.names;
    const [name, renamed] = words;
    const nested = (own: string | undefined, around: string | undefined): string | undefined =>
      own && around && !own.includes('/') && !own.startsWith(`${around}$`) ? `${around}$${own}` : own;
    const names = [nested(name?.value, outer?.[0])];
    const newName = renamed?.value === '-' ? undefined : renamed?.value;
    if (newName ?? outer?.[1]) names.push(nested(newName ?? name?.value.split('$').at(-1), outer?.[1] ?? outer?.[0]));
    const mapping: ClassMapping = { names, fields: [], methods: [], location: name?.locate() };
    this.open.push({ indent, mapping });
    this.method = undefined;

    this.renames ||= renamed !== undefined;
    if (!name || words.length > 2) reportMalformed(line, 'CLASS name', this.reporter);
    else if (words.every((word) => checkClassName(word, this.reporter))) this.classes.push(mapping);
    return mapping;
  }

  private member(keyword: LocatedText, words: LocatedText[], line: LocatedText, indent: number): Mapped {
    const kind = keyword.value.toUpperCase() === 'FIELD' ? 'field' : 'method';
    // A member that is not indented still belongs to the latest top-level class.
    this.closeClasses(indent, 1);
    const owner = this.open.at(-1)?.mapping;
    const descriptor = words.at(-1);
    const names = words.slice(0, -1).map(({ value }, column) => (column > 0 && value === '-' ? undefined : value));
    const location = words[0]?.locate();
    const field = { names, descriptor: descriptor?.value ?? '', location };
    this.method = kind === 'method' ? { names, descriptor: field.descriptor, location, parameters: [] } : undefined;

    if (!owner) reportOrphan(keyword, 'CLASS', this.reporter);
    else if (!descriptor || words.length < 2 || words.length > 3)
      reportMalformed(line, `${keyword.value} name descriptor`, this.reporter);
    else if (
      checkDescriptor(descriptor, kind, this.reporter) &&
      words.slice(0, -1).every((word) => checkMemberName(word, this.reporter))
    ) {
      this.renames ||= words.length === 3;
      if (this.method) owner.methods.push(this.method);
      else owner.fields.push(field);
    }
    return this.method ?? field;
  }

  private parameter(
    keyword: LocatedText,
    [index, name, ...extra]: LocatedText[],
    line: LocatedText,
  ): Mapped | undefined {
    if (!this.method) reportOrphan(keyword, 'METHOD', this.reporter);
    else if (!index || extra.length > 0) reportMalformed(line, 'ARG index name', this.reporter);
    else {
      const slot = readSlot(index, this.reporter);
      if (slot === undefined) return undefined;
      const parameter = { slot, names: [name?.value], location: index.locate() };
      this.method.parameters.push(parameter);
      return parameter;
    }
    return undefined;
  }

  private closeClasses(indent: number, keep = 0): void {
    while (this.open.length > keep && (this.open.at(-1)?.indent ?? 0) >= indent) this.open.pop();
  }
}

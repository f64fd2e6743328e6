import { checkDescriptor, reportMalformed, reportOrphan } from '../../diagnostics/lines.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { commentOf, indentOf, linesOf, type SourceFile, wordsOf } from '../../io/source-file.js';
import { fromInternalName, parseMethodDescriptor } from '../../java/descriptors.js';
import { type LocatedText, type Location, sliceText } from '../../model/location.js';

/** What unpick files say. Class names have dots. */
export interface UnpickDefinitions {
  groups: UnpickGroup[];
  uses: UnpickUse[];
}

export interface UnpickGroup {
  name: string;
  type?: string;
  areFlags: boolean;
  documentation?: LocatedText;
  entries: UnpickEntry[];
}

export type UnpickEntry = { location: Location } & (
  | { owner: string; field: string; value?: string }
  | { expression: string }
);

interface Target {
  className: string;
  member?: string;
  descriptor?: string;
}

export interface UnpickUse extends Target {
  /**
   * What takes the constants: the parameter at this position, a field's or a method's returned `value`, or everything
   * `annotated` with the class.
   */
  part: number | 'value' | 'annotated';
  group: string;
  location: Location;
}

const GROUP_TYPES = ['int', 'long', 'float', 'double', 'String', 'Class'];
const FIELD_EXPRESSION = /^((?:[\p{L}_$][\p{L}\p{N}_$]*\.)+)([\p{L}_$][\p{L}\p{N}_$]*|\*)(?::\w+)*$/u;

export function looksLikeUnpick(text: string): boolean {
  return /^\s*(v\d+|unpick +v\d+)[ \t]*(#.*)?(\n|$)/.test(text);
}

/** Reads unpick v2, v3 and v4. */
export function readUnpick(sources: readonly SourceFile[], reporter: Reporter): UnpickDefinitions {
  const reader = new UnpickReader(reporter);
  for (const source of sources) reader.read(source);
  return { groups: reader.groups, uses: reader.uses };
}

class UnpickReader {
  readonly groups: UnpickGroup[] = [];
  readonly uses: UnpickUse[] = [];
  private group?: UnpickGroup;
  private method?: Target;
  private documentation: LocatedText[] = [];

  constructor(private readonly reporter: Reporter) {}

  read(source: SourceFile): void {
    const [header = source.slice(), ...lines] = linesOf(source);
    const version = withoutComment(header).value.trim().replace(/\s+/, ' ');
    if (!['v2', 'unpick v3', 'unpick v4'].includes(version)) {
      const message = `Expected "v2", "unpick v3" or "unpick v4" on the first line, found ${quoted(version)}.`;
      this.reporter.error({ code: 'unsupported-version', at: header.locate(), message });
      return;
    }
    this.group = undefined;
    this.method = undefined;
    for (const line of lines) {
      const code = withoutComment(line);
      const [keyword, ...words] = wordsOf(code);
      if (line.value.startsWith('#:')) this.documentation.push(sliceText(line, line.value.startsWith('#: ') ? 3 : 2));
      else if (!keyword) this.documentation = [];
      else if (this.group && indentOf(line.value) > 0)
        this.groupLine(this.group, sliceText(code, indentOf(code.value), code.value.trimEnd().length));
      else this.statement(keyword, words, code, version === 'v2');
    }
  }

  private statement(keyword: LocatedText, words: LocatedText[], line: LocatedText, isV2: boolean): void {
    const { value } = keyword;
    this.group = undefined;
    if (value === 'param' || value === 'return') this.methodPart(keyword, words, line);
    else if (value === 'target_method') this.targetMethod(line);
    else {
      this.method = undefined;
      if (isV2 && (value === 'constant' || value === 'flag')) this.constant(keyword, words, line);
      else if (!isV2 && value === 'group') this.startGroup(words, line);
      else if (!isV2 && value === 'target_field') this.targetField(words, line);
      else if (!isV2 && value === 'target_annotation') this.targetAnnotation(words, line);
      else {
        const message = `${quoted(value)} is not a keyword of this version of unpick.`;
        this.reporter.error({ code: 'malformed-line', at: keyword.locate(), message });
      }
    }
    this.documentation = [];
  }

  private constant(keyword: LocatedText, words: LocatedText[], line: LocatedText): void {
    const [group, owner, field, value] = words;
    if (!group || !owner || !field || (words.length !== 3 && words.length !== 5)) {
      reportMalformed(line, `${keyword.value} group class field [value descriptor]`, this.reporter);
      return;
    }
    const className = fromInternalName(owner.value);
    const entry = { owner: className, field: field.value, value: value?.value, location: field.locate() };
    this.groups.push({ name: group.value, areFlags: keyword.value === 'flag', entries: [entry] });
  }

  private startGroup([type, name, ...extra]: LocatedText[], line: LocatedText): void {
    const documentation = commentOf(this.documentation);
    this.group = { name: name?.value ?? '', type: type?.value, areFlags: false, entries: [], documentation };
    if (!GROUP_TYPES.includes(type?.value ?? '') || extra.length > 0)
      reportMalformed(line, `group ${GROUP_TYPES.join('|')} [name]`, this.reporter);
    // A group without a name applies to literals in any code and to no declaration, so there is nothing to document.
    else if (name) this.groups.push(this.group);
  }

  private groupLine(group: UnpickGroup, line: LocatedText): void {
    const [, owner, field = ''] = FIELD_EXPRESSION.exec(line.value) ?? [];
    if (line.value === '@flags') group.areFlags = true;
    else if (owner) group.entries.push({ owner: owner.slice(0, -1), field, location: line.locate() });
    else if (!line.value.startsWith('@')) group.entries.push({ expression: line.value, location: line.locate() });
    else if (!/^@(strict$|format\s|scope\s)/.test(line.value)) {
      reportMalformed(line, '@flags, @strict, @format or @scope', this.reporter);
    }
  }

  private targetMethod(line: LocatedText): void {
    const [, owner = '', member = '', descriptor] = /^\s*\S+\s+(\S+)\s+([^\s(]+)\s*(\(\S*)\s*$/.exec(line.value) ?? [];
    this.method = { className: fromInternalName(owner), member, descriptor };
    const start = line.value.indexOf('(');
    if (!descriptor) reportMalformed(line, 'target_method class name descriptor', this.reporter);
    else checkDescriptor(sliceText(line, start, start + descriptor.length), 'method', this.reporter);
  }

  private methodPart(keyword: LocatedText, words: LocatedText[], line: LocatedText): void {
    const { reporter } = this;
    const isReturn = keyword.value === 'return';
    const [index] = words;
    const group = words.at(-1);
    const count = parseMethodDescriptor(this.method?.descriptor ?? '')?.parameters.length;
    if (!this.method) reportOrphan(keyword, 'target_method', reporter);
    else if (!index || !group || words.length !== (isReturn ? 1 : 2) || (!isReturn && !/^\d+$/.test(index.value))) {
      reportMalformed(line, isReturn ? 'return group' : 'param position group', reporter);
    } else if (count !== undefined && !isReturn && Number(index.value) >= count) {
      const message = `Position ${index.value} is past the last parameter of this method.`;
      const hint = 'unpick counts positions from 0, not slots.';
      reporter.warn({ code: 'no-such-slot', at: index.locate(), message, hint });
    } else if (count !== undefined) this.use(this.method, isReturn ? 'value' : Number(index.value), group);
  }

  private targetField([owner, field, descriptor, group, ...extra]: LocatedText[], line: LocatedText): void {
    const { reporter } = this;
    if (!owner || !field || !descriptor || !group || extra.length > 0)
      reportMalformed(line, 'target_field class name descriptor group', reporter);
    else if (checkDescriptor(descriptor, 'field', reporter))
      this.use({ className: owner.value, member: field.value }, 'value', group);
  }

  private targetAnnotation([annotation, group, ...extra]: LocatedText[], line: LocatedText): void {
    if (!annotation || !group || extra.length > 0)
      reportMalformed(line, 'target_annotation class group', this.reporter);
    else this.use({ className: annotation.value }, 'annotated', group);
  }

  private use(target: Target, part: UnpickUse['part'], group: LocatedText): void {
    this.uses.push({ ...target, part, group: group.value, location: group.locate() });
  }
}

/** Cuts a line at its `#` comment. A `#` inside a string or character literal starts no comment. */
function withoutComment(line: LocatedText): LocatedText {
  const code = /^(?:"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])'|[^#])*/.exec(line.value)?.[0] ?? '';
  return sliceText(line, 0, code.length);
}

import { reportMalformed, reportUnowned } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { countIfAny } from '../../../diagnostics/wording.js';
import { commentOf, indentOf, linesOf, type SourceFile } from '../../../io/source-file.js';
import {
  fieldDescriptorOf,
  fromInternalName,
  parseFieldDescriptor,
  parseMethodDescriptor,
  renameDescriptor,
  toInternalName,
} from '../../../java/descriptors.js';
import { classType, isPrimitiveName, type JavaType, writeType } from '../../../java/types.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import { groupBy } from '../../../util/maps.js';
import { type ClassMapping, type Mapped, type Mappings, NAMED } from '../model.js';
import { MappingsBuilder } from './builder.js';
import { commentLines, firstLinesOf, textOfLines } from './text.js';

/**
 * ProGuard has the readable names on the left. The obfuscated ones are called `official`, as in Fabric's files, so that
 * the two can be joined.
 */
export const PROGUARD_NAMESPACES = [NAMED, 'official'] as const;

const CLASS = /^([^\s:]+)\s+->\s+([^\s:]+)\s*:(?:\s*#.*)?$/;
const MEMBER =
  /^(?<lines>\d+:\d+:)?(?<type>[^\s:]+)\s+(?<name>[^\s(]+)(?:\((?<parameters>[^()]*)\)(?<origin>(?::\d+){0,2}))?\s+->\s+(?<renamed>\S+)(?:\s+#.*)?$/;
/** R8 keeps data of its own in comments. */
const METADATA = /^\{.*["']id["']\s*:.*\}$/;
const RESIDUAL_SIGNATURE = /^(?=.*r8\.residualsignature).*["']signature["']\s*:\s*["']([^"']+)/;

export function looksLikeProguard(text: string): boolean {
  const [first = '', second] = firstLinesOf(text).map((line) => line.trim());
  return CLASS.test(first) && (second === undefined || CLASS.test(second) || MEMBER.test(second));
}

export function readProguard(source: SourceFile, reporter: Reporter): Mappings {
  const reader = new ProguardReader(reporter);
  for (const line of linesOf(source)) reader.line(sliceText(line, indentOf(line.value), line.value.trimEnd().length));
  return reader.finish();
}

/** One line of a field or method. A method has a line for each range of line numbers in its code. */
interface MemberLine {
  line: LocatedText;
  /** The readable name. It is qualified with its original class if an optimiser has moved the member. */
  name: string;
  renamed: string;
  descriptor: string;
  /** The line numbers at the start of the line, such as `12:15:`. */
  range?: string;
  /** The line also has the line numbers of the original source, after the parameters. */
  hasOrigin: boolean;
  /**
   * R8's residual signature: the compiled member's descriptor, in obfuscated names. R8 gives it where the types differ
   * from the source's.
   */
  residual?: string;
  comment: LocatedText[];
}

interface ClassLines {
  mapping: ClassMapping;
  members: MemberLine[];
  comment: LocatedText[];
}

class ProguardReader {
  private readonly builder: MappingsBuilder;
  private readonly classes: ClassLines[] = [];
  private latest?: ClassLines | MemberLine;
  private readonly skipped = { remarks: 0, ranges: 0, inlined: 0, metadata: 0 };

  constructor(private readonly reporter: Reporter) {
    this.builder = new MappingsBuilder(reporter);
  }

  line(line: LocatedText): void {
    if (line.value === '') return;
    if (line.value.startsWith('#')) {
      this.remark(sliceText(line, line.value.startsWith('# ') ? 2 : 1));
      return;
    }
    this.latest = undefined;
    const [, from, to] = CLASS.exec(line.value) ?? [];
    const member = from ? undefined : MEMBER.exec(line.value)?.groups;
    const owner = this.classes.at(-1);
    if (from && to) {
      const mapping = this.builder.class([at(line, toInternalName(from)), at(line, toInternalName(to))]);
      this.latest = { mapping, members: [], comment: [] };
      this.classes.push(this.latest);
    } else if (!member) reportMalformed(line, 'class -> name:, or: type member -> name', this.reporter);
    else if (!owner) reportUnowned(line, 'class', this.reporter);
    else {
      this.latest = memberLine(line, member);
      owner.members.push(this.latest);
      if (this.latest.range) this.skipped.ranges++;
    }
  }

  finish(): Mappings {
    const readable = new Map(this.classes.map(({ mapping: { names } }) => [names[1], names[0]]));
    for (const { mapping, members, comment } of this.classes) {
      mapping.comment ??= commentOf(comment);
      const compiled = members.filter((member, index) => !isInlinedInto(member, members[index + 1]));
      this.skipped.inlined += members.length - compiled.length;
      this.addMembers(mapping, compiled, (name) => readable.get(name) ?? name);
    }
    const { remarks, ranges, inlined, metadata } = this.skipped;
    const skipped = [
      ...countIfAny(remarks, 'remark'),
      ...countIfAny(ranges, 'range of line numbers', 'ranges of line numbers'),
      ...countIfAny(inlined, 'inlined call'),
      ...countIfAny(metadata, "line of R8's own data", "lines of R8's own data"),
    ];
    return { ...this.builder.finish(PROGUARD_NAMESPACES), skipped };
  }

  private remark(text: LocatedText): void {
    const { latest, skipped } = this;
    if (METADATA.test(text.value)) {
      skipped.metadata++;
      if (latest && 'renamed' in latest) latest.residual ??= RESIDUAL_SIGNATURE.exec(text.value)?.[1];
    } else if (latest) latest.comment.push(text);
    else skipped.remarks++;
  }

  private addMembers(
    owner: ClassMapping,
    members: readonly MemberLine[],
    readable: (className: string) => string,
  ): void {
    const taken = new Set<string>();
    const groups = [
      ...groupBy(members, ({ name, descriptor, renamed }) => `${name} ${descriptor} ${renamed}`).values(),
    ];
    const isMoved = ([first]: MemberLine[]): boolean => first?.name.includes('.') === true;
    for (const group of groups.sort((a, b) => Number(isMoved(a)) - Number(isMoved(b)))) {
      const [first] = group;
      if (!first) continue;
      const { line, renamed } = first;
      const name = first.name.slice(first.name.lastIndexOf('.') + 1);
      const residual = group.find((each) => each.residual)?.residual;
      const descriptor = residual ? renameDescriptor(residual, readable) : first.descriptor;
      const keys = [`${name} ${descriptor}`, `-> ${renamed} ${descriptor}`];
      // A moved member is skipped if it clashes with one of the class's own, or if it is a constructor that became an
      // ordinary method.
      const isUnusable = keys.some((key) => taken.has(key)) || (name.startsWith('<') && name !== renamed);
      if (isMoved(group) && isUnusable) {
        this.skipped.inlined += group.length;
        continue;
      }
      for (const key of keys) taken.add(key);
      const kind = first.descriptor.startsWith('(') ? 'method' : 'field';
      const added = this.builder[kind](owner, [at(line, name), at(line, renamed)], at(line, descriptor));
      added.comment = commentOf(group.flatMap(({ comment }) => comment));
    }
  }
}

function memberLine(line: LocatedText, parts: Record<string, string | undefined>): MemberLine {
  const { lines: range, type = '', name = '', parameters, origin, renamed = '' } = parts;
  const types = parameters?.trim() ? parameters.split(',') : [];
  const descriptor = (parameters === undefined ? '' : `(${types.map(descriptorOf).join('')})`) + descriptorOf(type);
  return { line, name, renamed, descriptor, range, hasOrigin: Boolean(origin), comment: [] };
}

/**
 * Lines with one range and one new name are a stack of inlined calls, of which only the last is in the class file.
 * Without original line numbers they are overloads that start on one line, as a bridge and its method may.
 */
function isInlinedInto(member: MemberLine, next: MemberLine | undefined): boolean {
  if (member.range === undefined || member.range !== next?.range || member.renamed !== next.renamed) return false;
  return member.hasOrigin || next.hasOrigin;
}

/** Gives a text that was computed from a line the location of that line. */
function at(line: LocatedText, value: string): LocatedText {
  return { value, locate: () => line.locate() };
}

function descriptorOf(written: string): string {
  const type = written.trim();
  const name = type.split('[]', 1)[0] ?? '';
  const element = fieldDescriptorOf(isPrimitiveName(name) ? { kind: 'primitive', name } : classType(name));
  return `${type.slice(name.length).replaceAll('[]', '[')}${element}`;
}

export function writeProguard({ classes }: Mappings): string {
  const typeText = (type: JavaType | undefined): string => (type ? writeType(type, { name: ({ name }) => name }) : '');
  const entry = (element: Mapped, indent: string, line: string): string[] => [
    indent + line,
    ...commentLines(element).map((text) => `${indent}# ${text}`.trimEnd()),
  ];
  return textOfLines(
    classes.flatMap((owner) => [
      ...entry(owner, '', `${fromInternalName(owner.names.join(' -> '))}:`),
      ...owner.fields.flatMap((field) =>
        entry(field, '    ', `${typeText(parseFieldDescriptor(field.descriptor ?? ''))} ${field.names.join(' -> ')}`),
      ),
      ...owner.methods.flatMap((method) => {
        const { returnType, parameters = [] } = parseMethodDescriptor(method.descriptor) ?? {};
        const [from, to] = method.names;
        return entry(method, '    ', `${typeText(returnType)} ${from}(${parameters.map(typeText).join(',')}) -> ${to}`);
      }),
    ]),
  );
}

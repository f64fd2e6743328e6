import { reportMalformed, reportUnowned } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { commentOf, indentOf, linesOf, type SourceFile } from '../../../io/source-file.js';
import {
  fieldDescriptorOf,
  fromInternalName,
  parseFieldDescriptor,
  parseMethodDescriptor,
  toInternalName,
} from '../../../java/descriptors.js';
import { classType, isPrimitiveName, type JavaType, writeType } from '../../../java/types.js';
import { addToGroup } from '../../../model/groups.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import { type ClassMapping, type Mapped, type Mappings, NAMED } from '../model.js';
import { MappingsBuilder } from './builder.js';
import { commentLines, firstLinesOf, textOfLines } from './text.js';

/** The readable names stand on the left. Fabric's files call the obfuscated ones `official`, so they join on it. */
export const PROGUARD_NAMESPACES = [NAMED, 'official'] as const;

const CLASS = /^([^\s:]+)\s+->\s+([^\s:]+)\s*:(?:\s*#.*)?$/;
const MEMBER =
  /^(?<lines>\d+:\d+:)?(?<type>[^\s:]+)\s+(?<name>[^\s(]+)(?:\((?<parameters>[^()]*)\)(?<origin>(?::\d+){0,2}))?\s+->\s+(?<renamed>\S+)(?:\s+#.*)?$/;
/** R8 keeps data of its own in comments. */
const METADATA = /^\{.*["']id["']\s*:.*\}$/;

export function looksLikeProguard(text: string): boolean {
  const [first = '', second] = firstLinesOf(text).map((line) => line.trim());
  return CLASS.test(first) && (second === undefined || CLASS.test(second) || MEMBER.test(second));
}

export function readProguard(source: SourceFile, reporter: Reporter): Mappings {
  const reader = new ProguardReader(reporter);
  for (const line of linesOf(source)) reader.line(sliceText(line, indentOf(line.value), line.value.trimEnd().length));
  return reader.finish();
}

class ProguardReader {
  private readonly builder: MappingsBuilder;
  private readonly comments = new Map<Mapped, LocatedText[]>();
  private owner?: ClassMapping;
  private latest?: Mapped;
  /** A method has a line for each run of line numbers. */
  private listed = new Set<string>();
  /** The method just added, if the next line can still show that it was only inlined there. */
  private perhapsInlined?: { key: string; place: string };

  constructor(private readonly reporter: Reporter) {
    this.builder = new MappingsBuilder(reporter);
  }

  line(line: LocatedText): void {
    if (line.value === '') return;
    if (line.value.startsWith('#')) {
      const text = sliceText(line, line.value.startsWith('# ') ? 2 : 1);
      if (this.latest && !METADATA.test(text.value)) addToGroup(this.comments, this.latest, text);
      return;
    }
    this.latest = undefined;
    const [, from, to] = CLASS.exec(line.value) ?? [];
    const member = from ? undefined : MEMBER.exec(line.value)?.groups;
    if (from && to) {
      this.owner = this.builder.class([at(line, toInternalName(from)), at(line, toInternalName(to))]);
      this.latest = this.owner;
      this.listed = new Set();
      this.perhapsInlined = undefined;
    } else if (!member) reportMalformed(line, 'class -> name:, or: type member -> name', this.reporter);
    else if (!this.owner) reportUnowned(line, 'class', this.reporter);
    else this.member(line, member, this.owner);
  }

  finish(): Mappings {
    for (const [element, lines] of this.comments) element.comment = commentOf(lines);
    return this.builder.finish(PROGUARD_NAMESPACES);
  }

  private member(line: LocatedText, parts: Record<string, string | undefined>, owner: ClassMapping): void {
    const { lines, type = '', name = '', parameters, origin, renamed = '' } = parts;
    // Lines with one range and one new name are a stack of inlined calls, and only the last is a method of this class.
    const place = `${lines}${renamed}`;
    if (this.perhapsInlined?.place === place) {
      owner.methods.pop();
      this.listed.delete(this.perhapsInlined.key);
    }
    this.perhapsInlined = undefined;
    if (name.includes('.')) return;

    const names = [at(line, name), at(line, renamed)] as const;
    if (parameters === undefined) {
      this.latest = this.builder.field(owner, names, at(line, descriptorOf(type)));
      return;
    }
    const types = parameters.trim() === '' ? [] : parameters.split(',');
    const descriptor = `(${types.map(descriptorOf).join('')})${descriptorOf(type)}`;
    const key = name + descriptor;
    if (this.listed.has(key)) return;
    this.listed.add(key);
    this.latest = this.builder.method(owner, names, at(line, descriptor));
    if (lines && origin && owner.methods.at(-1) === this.latest) this.perhapsInlined = { key, place };
  }
}

/** Text that is worked out from a line, and is reported there. */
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

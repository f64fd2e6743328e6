import type { Reporter } from '../../../diagnostics/reporter.js';
import { compareExactly } from '../../../java/names.js';
import type { LocatedText } from '../../../model/location.js';
import type { FieldMapping, Mappings } from '../model.js';
import { MappingsBuilder, type Names } from './builder.js';

// The binary format of mappings-util. In a class name or a descriptor, a byte below 0x20 stands for a package prefix.

const MAGIC = Buffer.from('ACMF');
const VERSION = 2;
const MAX_PREFIXES = 31;
const TYPE_OF_LETTER: ReadonlyMap<string, string> = new Map(
  Object.entries({ A: 'Ljava/lang/Object;', G: 'Ljava/lang/String;', R: 'Ljava/util/List;' }),
);
const LETTER_OF_TYPE = new Map([...TYPE_OF_LETTER].map(([letter, type]) => [type, letter]));

/** Compacted stores a string's length in one byte, and uses control characters for package prefixes. */
export const UNWRITABLE_IN_COMPACTED = {
  test: (name: string) => /\p{Cc}/u.test(name) || Buffer.byteLength(name) > 255,
};

class Damaged extends Error {}

export function looksLikeCompacted(bytes: Uint8Array): boolean {
  return MAGIC.equals(bytes.subarray(0, MAGIC.length)) && (bytes[MAGIC.length] ?? 0) < 9;
}

export function readCompacted(file: string, bytes: Uint8Array, reporter: Reporter): Mappings | undefined {
  const reader = new CompactedReader(file, Buffer.from(bytes));
  try {
    return reader.read(new MappingsBuilder(reporter));
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
    const message = `Cannot read these Compacted mappings at byte ${reader.offset}: ${error.message}.`;
    reporter.error({ code: 'malformed-file', at: { file }, message });
    return undefined;
  }
}

class CompactedReader {
  offset = 0;
  private prefixes: string[] = [];

  constructor(
    private readonly file: string,
    private readonly bytes: Buffer,
  ) {}

  read(builder: MappingsBuilder): Mappings {
    if (!MAGIC.equals(this.bytes.subarray(0, MAGIC.length))) throw new Damaged(`they do not start with ${MAGIC}`);
    this.offset = MAGIC.length;
    const version = this.byte();
    if (version > VERSION) throw new Damaged(`they have version ${version}, and docgen reads 1 and 2`);
    const namespaces = this.strings(this.byte());
    if (namespaces.length === 0) throw new Damaged('they have no namespace');
    if (version > 1) this.prefixes = this.strings(this.byte());
    for (let classes = this.take(4).readUInt32BE(); classes > 0; classes--) {
      const owner = builder.class(this.names(this.strings(namespaces.length).map((name) => this.expanded(name))));
      for (let members = this.varint(); members > 0; members--) {
        const names = this.names(this.strings(namespaces.length));
        const descriptor = this.located(this.descriptor());
        if (descriptor.value.startsWith('(')) builder.method(owner, names, descriptor);
        else builder.field(owner, names, descriptor);
      }
    }
    if (this.offset < this.bytes.length) throw new Damaged('there is more after the last class');
    return builder.finish(namespaces);
  }

  /** An empty name means the same name as in the namespace before. */
  private names([first = '', ...rest]: string[]): Names {
    let previous = first;
    const others = rest.map((name) => {
      previous = name || previous;
      return this.located(previous);
    });
    return [this.located(first), ...others];
  }

  /** The format stores no length for a descriptor, so it is read until its syntax is complete. */
  private descriptor(): string {
    let text = '';
    for (let isInParameters = false; ; ) {
      const letter = String.fromCharCode(this.byte());
      text += letter === 'L' ? `L${this.restOfClassType()}` : (TYPE_OF_LETTER.get(letter) ?? letter);
      if (letter === '(' || letter === ')') isInParameters = letter === '(';
      else if (letter !== '[' && !isInParameters) return text;
    }
  }

  private restOfClassType(): string {
    const end = this.bytes.indexOf(';', this.offset);
    return this.expanded(this.take((end < 0 ? this.bytes.length : end) + 1 - this.offset).toString());
  }

  private expanded(text: string): string {
    return text.replace(/[^ -\uffff]/g, (code) => {
      const prefix = this.prefixes[code.charCodeAt(0)];
      if (prefix === undefined) throw new Damaged(`there is no package prefix ${code.charCodeAt(0)}`);
      return prefix;
    });
  }

  private varint(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new Damaged('a count of members is too large');
  }

  private strings(count: number): string[] {
    return Array.from({ length: count }, () => this.take(this.byte()).toString());
  }

  private byte(): number {
    return this.take(1).readUInt8();
  }

  private take(length: number): Buffer {
    if (this.offset + length > this.bytes.length) throw new Damaged('the file ends too early');
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  private located(value: string): LocatedText {
    return { value, locate: () => ({ file: this.file }) };
  }
}

export function writeCompacted(mappings: Mappings): Uint8Array {
  const { namespaces, classes } = mappings;
  const prefixes = commonPackages(mappings);
  const compact = (name: string): string => {
    const index = prefixes.findIndex((prefix) => name.startsWith(`${prefix}/`));
    return index < 0 ? name : String.fromCharCode(index) + name.slice(prefixes[index]?.length);
  };
  const strings = (texts: readonly string[]): Uint8Array[] =>
    texts.flatMap((text) => [Uint8Array.of(Buffer.byteLength(text)), Buffer.from(text)]);
  const namesOf = ({ names }: FieldMapping): string[] =>
    names.map((name = '', column) => (name === names[column - 1] ? '' : name));
  const compactType = (type: string, name: string): string => LETTER_OF_TYPE.get(type) ?? `L${compact(name)};`;
  const member = (each: FieldMapping): Uint8Array[] => [
    ...strings(namesOf(each)),
    Buffer.from(each.descriptor?.replace(/L([^;]+);/g, compactType) ?? ''),
  ];
  const classCount = Buffer.alloc(4);
  classCount.writeUInt32BE(classes.length);
  return Buffer.concat([
    MAGIC,
    Uint8Array.of(VERSION, namespaces.length),
    ...strings(namespaces),
    Uint8Array.of(prefixes.length),
    ...strings(prefixes),
    classCount,
    ...classes.map((owner) =>
      Buffer.concat([
        ...strings(namesOf(owner).map(compact)),
        varint(owner.methods.length + owner.fields.length),
        ...[...owner.methods, ...owner.fields].flatMap(member),
      ]),
    ),
  ]);
}

/** The packages that most class names start with, longest first. */
function commonPackages({ classes }: Mappings): string[] {
  const counts = new Map<string, number>();
  for (const name of classes.flatMap(({ names }) => names.flatMap((each) => each ?? []))) {
    for (const { index } of name.matchAll(/\//g)) {
      const prefix = name.slice(0, index);
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    }
  }
  return [...counts]
    .sort(([a, first], [b, second]) => second - first || compareExactly(a, b))
    .slice(0, MAX_PREFIXES)
    .map(([prefix]) => prefix)
    .sort((a, b) => b.length - a.length);
}

function varint(value: number): Uint8Array {
  return value < 0x80 ? Uint8Array.of(value) : Uint8Array.of((value & 0x7f) | 0x80, ...varint(value >>> 7));
}

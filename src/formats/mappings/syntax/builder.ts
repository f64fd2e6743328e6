import { checkDescriptor, checkNameOf } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { quoted } from '../../../diagnostics/wording.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import { reportRepeat } from '../merger.js';
import type { ClassMapping, FieldMapping, Mapped, Mappings, MethodMapping } from '../model.js';

/** An element's names as written, one for each namespace. An empty text stands for a missing name. */
export type Names = readonly [LocatedText, ...LocatedText[]];

/**
 * Collects what a reader finds, and reports invalid names and descriptors. An invalid element is returned but not kept,
 * so that the reader can attach the lines below it without reporting each of them too.
 */
export class MappingsBuilder {
  private readonly packages: Mapped[] = [];
  private readonly classes = new Map<string, ClassMapping>();

  constructor(private readonly reporter: Reporter) {}

  /** A `/` may end each name, and `.` is the unnamed package. */
  package(written: Names): void {
    const names = written.map((name) => sliceText(name, 0, name.value.replace(/\/$/, '').length));
    if (names.every((name) => name.value === '.' || checkClassName(name, this.reporter)))
      this.packages.push({ names: names.map(({ value }) => value), location: written[0].locate() });
  }

  /** A class may be named many times: flat formats repeat it for each member. */
  class(names: Names): ClassMapping {
    const [first] = names;
    const mapping = this.classes.get(first.value) ?? { names: [], fields: [], methods: [], location: first.locate() };
    if (!this.areValid(names, checkClassName)) return mapping;
    for (const [column, name] of names.entries()) {
      const known = mapping.names[column];
      if (known === undefined) mapping.names[column] = name.value || undefined;
      else if (name.value && name.value !== known) {
        const later = { names: [], location: name.locate() };
        reportRepeat({ kind: 'name', earlier: mapping, later, names: [known, name.value] }, this.reporter);
      }
    }
    this.classes.set(first.value, mapping);
    return mapping;
  }

  field(owner: ClassMapping, names: Names, descriptor?: LocatedText): FieldMapping {
    const field = { names: valuesOf(names), location: names[0].locate(), descriptor: descriptor?.value };
    const isTyped = !descriptor || checkDescriptor(descriptor, 'field', this.reporter);
    if (this.areValid(names, checkMemberName) && isTyped) owner.fields.push(field);
    return field;
  }

  method(owner: ClassMapping, names: Names, descriptor: LocatedText): MethodMapping {
    const method = {
      names: valuesOf(names),
      location: names[0].locate(),
      descriptor: descriptor.value,
      parameters: [],
    };
    const isTyped = checkDescriptor(descriptor, 'method', this.reporter);
    if (this.areValid(names, checkMemberName) && isTyped) owner.methods.push(method);
    return method;
  }

  finish(namespaces: readonly string[]): Mappings {
    return { namespaces: [...namespaces], packages: this.packages, classes: [...this.classes.values()] };
  }

  private areValid(names: Names, check: typeof checkClassName): boolean {
    return names.every((name, column) => (column > 0 && name.value === '') || check(name, this.reporter));
  }
}

export function elementOf(names: readonly LocatedText[]): Mapped {
  return { names: valuesOf(names), location: names[0]?.locate() };
}

function valuesOf(names: readonly LocatedText[]): Mapped['names'] {
  return names.map(({ value }) => value || undefined);
}

// Each check reports an invalid name, and returns whether the name is valid.

export function checkClassName(name: LocatedText, reporter: Reporter): boolean {
  const isValid = /^[^./;[\s]+(\/[^./;[\s]+)*$/.test(name.value);
  return checkNameOf('class or package', name, isValid, reporter, 'Write it with slashes: com/example/Box$Lid');
}

export function checkMemberName(name: LocatedText, reporter: Reporter): boolean {
  return checkNameOf('field or method', name, /^[^./;[]+$/.test(name.value), reporter);
}

export function readSlot(text: LocatedText, reporter: Reporter): number | undefined {
  if (/^\d{1,3}$/.test(text.value) && Number(text.value) <= 255) return Number(text.value);
  const message = `Expected a parameter index from 0 to 255, found ${quoted(text.value)}.`;
  reporter.error({ code: 'invalid-index', at: text.locate(), message });
  return undefined;
}

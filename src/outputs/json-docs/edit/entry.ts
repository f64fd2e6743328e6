import type { Node } from 'jsonc-parser';
import { isShortMethod } from '../../../formats/json-docs/short-form.js';
import type { TypeWriter } from '../../../formats/json-docs/type-writer.js';
import { child, entriesOf } from '../../../io/json/nodes.js';
import { peekJson } from '../../../io/json/parse.js';
import { type JavaType, rawName } from '../../../java/types.js';
import type { ClassDoc, Member, Parameter } from '../../../model/api.js';
import type { Location } from '../../../model/location.js';
import { allMembersOf, isCallable, isField } from '../../../model/members.js';
import { DocumentWriter } from '../document.js';
import { type JsonPath, type JsonText, keysOf } from '../json-text.js';
import { sectionOf } from '../short-document.js';
import type { TextSlot } from './slots.js';

/** A member, a class, or with neither the package. */
export interface EntrySubject {
  owner?: ClassDoc;
  member?: Member;
}

/** Where a text belongs in the file. */
interface TextPlace {
  /** Leads to the text, or to the object that has it as its `comment`. */
  path: JsonPath;
  /** Adds what the entry needs before it can hold the text. */
  prepare?(): void;
}

/** The entry of one element in its file, in whichever form it has. If the file has none, a short one is added. */
export class DocsEntry {
  private readonly path: JsonPath;
  /** The entry declares its element. */
  readonly isFull: boolean;

  constructor(
    private readonly json: JsonText,
    private readonly subject: EntrySubject,
    private readonly types: TypeWriter,
    /** Where this file describes the member, if it does. */
    location: Location | undefined,
  ) {
    const { owner, member } = subject;
    const found = member && location && this.find(member, location);
    this.path = found ?? (owner && member ? this.newPath(owner, member) : owner ? ['class'] : []);
    const [section, position] = found ?? [];
    const root = peekJson(json.text);
    const entry = entriesOf(entriesOf(root)[Number(section)]?.node)[Number(position)];
    if (member?.kind === 'method')
      this.isFull = root !== undefined && entry !== undefined && !isShortMethod(entry, root);
    else if (member) this.isFull = json.at(this.path.slice(0, 1))?.type === 'array';
    else this.isFull = child(child(root, 'class'), 'type') !== undefined;
  }

  /** The text that the file has, as it is written. */
  textOf(slot: TextSlot): string | undefined {
    const node = this.nodeOf(slot);
    const lines = (node?.type === 'array' ? (node.children ?? []) : [node]).map((each) => each?.value ?? '');
    return lines.join('\n') || undefined;
  }

  /** Whether a place in the file lies within the text. */
  holds(slot: TextSlot, location: Partial<Location>): boolean {
    const node = this.nodeOf(slot);
    return node !== undefined && this.json.covers(node, location);
  }

  /** The field whose comment is the text of this parameter, because `$params` names it. */
  fieldBehind(slot: TextSlot): string | undefined {
    if (slot.part !== 'params' || this.json.at([...this.path, 'params'])) return undefined;
    const names = this.json.at([...this.path, '$params']) ?? this.json.at([...this.path, '$fields']);
    return (names?.children?.[slot.position] ?? names)?.value;
  }

  /** `texts` are the new ones, by the ids of their slots. */
  write(slots: readonly TextSlot[], texts: ReadonlyMap<string, string>): void {
    const names = slots.filter((slot) => slot.part === 'name');
    // Names alone are keys only where no input has any, and the entry lists them all.
    const namesAll =
      !this.isFull &&
      !this.json.at([...this.path, 'params']) &&
      names.every((slot) => 'parameter' in slot && slot.parameter.isUnnamed && texts.get(slot.id));
    for (const slot of slots) {
      const text = texts.get(slot.id);
      if (text === undefined || (text === '' && this.textOf(slot) === undefined)) continue;
      if (slot.part !== 'comment') this.json.expand(this.path, 'comment');
      if (this.isFull && !this.json.at(this.path)) this.json.add(this.path, this.declaration());
      if (slot.part === 'name' && namesAll) this.json.add([...this.path, 'params', text], '');
      else {
        const place = namesAll && slot.part === 'params' ? this.part('params', slot.position) : this.placeOf(slot);
        place.prepare?.();
        this.json.setText(this.textPath(slot, place), text);
      }
    }
  }

  private nodeOf(slot: TextSlot): Node | undefined {
    return this.json.at(this.textPath(slot, this.placeOf(slot)));
  }

  private textPath({ part }: TextSlot, { path }: TextPlace): JsonPath {
    if (part === 'name') return [...path, 'name'];
    // An item of an array is never a comment, though it may be a text: that of `throws` is then its type.
    const needsObject = part !== 'comment' && (this.isFull || this.json.at(path.slice(0, -1))?.type === 'array');
    return needsObject || this.json.at(path)?.type === 'object' ? [...path, 'comment'] : path;
  }

  private placeOf(slot: TextSlot): TextPlace {
    switch (slot.part) {
      case 'comment':
        return { path: this.path };
      case 'generics':
        return this.typeParameterPlace(slot.name);
      case 'return':
        return this.part('return', undefined, this.isFull ? { type: this.types.type(slot.type) } : undefined);
      case 'throws':
        return this.thrownPlace(slot.type);
      default:
        return this.parameterPlace(slot);
    }
  }

  /** `start` is the value that a missing part starts with. */
  private part(name: string, key: string | number | undefined, start?: object): TextPlace {
    const path = [...this.path, name, ...(key === undefined ? [] : [key])];
    return { path, prepare: start && (() => this.json.add(path, start)) };
  }

  private typeParameterPlace(name: string): TextPlace {
    // In a file that declares its class, a bare name with only `generics` would declare a method.
    const needsMark = this.subject.member?.kind === 'method' && !this.isFull && this.json.at(['class', 'type']);
    const prepare = needsMark ? (): void => this.json.add([...this.path, 'params'], {}) : undefined;
    return { ...this.part('generics', name), prepare };
  }

  private parameterPlace(slot: TextSlot & { position: number; parameter: Parameter }): TextPlace {
    const { json, subject } = this;
    const { position, parameter } = slot;
    const field = this.fieldBehind(slot);
    if (field !== undefined) return { path: ['fields', field] };
    const list = [...this.path, 'params'];
    if (this.isFull || json.at(list)?.type === 'array') {
      const { params = [] } = this.declaration();
      const prepare = (): void => {
        for (const [index, each] of params.slice(0, position + 1).entries()) json.add([...list, index], each);
      };
      return { path: [...list, position], prepare };
    }

    const keys = keysOf(json.at(list));
    const keyOf = ({ name, aliases = [] }: Parameter, index: number): string | undefined =>
      [String(index + 1), name, ...aliases].find((key) => keys.includes(key));
    const path = [...list, keyOf(parameter, position) ?? (parameter.isUnnamed ? String(position + 1) : parameter.name)];
    const earlier = subject.member && isCallable(subject.member) ? subject.member.parameters.slice(0, position) : [];
    const prepare = (): void => {
      // The keys stay in the order of the parameters, because an entry that lists them all may name them by it.
      json.add(path, slot.part === 'name' ? {} : '', earlier.filter(keyOf).length);
      if (slot.part === 'name') json.expand(path, 'comment');
    };
    return { path, prepare };
  }

  private thrownPlace(type: JavaType): TextPlace {
    const list = this.json.at([...this.path, 'throws']);
    const written = this.types.type(type);
    const lastName = (name: string): string => name.replace(/.*[.$]/, '');
    const indexAmong = (names: readonly string[]): number =>
      names.includes(written)
        ? names.indexOf(written)
        : names.findIndex((name) => lastName(name) === lastName(rawName(type)));
    if (!this.isFull && list?.type !== 'array')
      return this.part('throws', keysOf(list)[indexAmong(keysOf(list))] ?? written);

    const items = list?.children ?? [];
    const index = indexAmong(
      items.map(({ value }, at) => value ?? this.json.at([...this.path, 'throws', at, 'type'])?.value ?? ''),
    );
    if (index < 0) return this.part('throws', items.length, { type: written });
    const { path } = this.part('throws', index);
    return { path, prepare: () => this.json.expand(path, 'type') };
  }

  /** The member in the full form, without texts. */
  private declaration(): { params?: object[] } {
    const { owner, member } = this.subject;
    if (!owner || !member) return {};
    const { enumerations, constructors, methods } = new DocumentWriter(owner, this.types).sections([member]);
    const entry = enumerations[0] ?? constructors[0] ?? methods[0]?.[1][0] ?? {};
    return JSON.parse(JSON.stringify(entry, (key, value) => (key === 'comment' ? undefined : value)));
  }

  /** An implied member has the location of what implies it, which is in another section. */
  private find(member: Member, location: Location): JsonPath | undefined {
    const indexIn = (path: JsonPath): number =>
      this.json.at(path)?.children?.findIndex((each) => this.json.covers(each, location)) ?? -1;
    const section = indexIn([]);
    const sections = isField(member) ? ['fields', 'enumerations'] : [sectionOf(member)];
    if (!sections.includes(keysOf(this.json.at([]))[section] ?? '') || indexIn([section]) < 0) return undefined;
    const path = [section, indexIn([section])];
    const hasOverloads = this.json.at(path)?.type === 'array' && this.json.at([...path, 0])?.type === 'object';
    return hasOverloads ? [...path, Math.max(indexIn(path), 0)] : path;
  }

  /** Constants and constructors in the full form are an array, which cannot hold a short entry. */
  private newPath(owner: ClassDoc, member: Member): JsonPath {
    const section = sectionOf(member);
    const present = this.json.at([section]);
    return [
      section,
      present?.type === 'array' ? (present.children?.length ?? 0) : this.types.key(member, allMembersOf(owner)),
    ];
  }
}

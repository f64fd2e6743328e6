import type { Reporter } from '../../diagnostics/reporter.js';
import { aliasesByClass } from '../../formats/json-docs/type-writer.js';
import { placeKey, type WrittenNames, type WrittenType } from '../../formats/json-docs/written-names.js';
import type { ClassIndex, NameScope } from '../../java/class-index.js';
import { sourceName } from '../../java/names.js';
import { asVarargs, classType, erase, type JavaType, renameClasses, typesWithin } from '../../java/types.js';
import type { ClassDoc, Member, ShortEntry } from '../../model/api.js';
import type { MemberRef } from '../../model/comment.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import type { LocatedText, Location } from '../../model/location.js';
import type { NameEdit } from './edits.js';
import type { Reading } from './reading.js';
import { fullText, type Habits, respell, spellAnew } from './spelling.js';
import { parametersOf } from './version.js';

/** The lookups that the passes make, which an output cannot import. */
export interface Lookups {
  findMember(
    owner: ClassDoc,
    query: { name: string; parameters?: readonly string[] },
    hierarchy: Hierarchy,
  ): { found?: MemberRef };
  membersMeantBy(entry: ShortEntry, owner: ClassDoc): Member[];
  groupMembers(className: string, lists: Member[][], reporter: Reporter): Member[][];
}

/** Collects the edits to the docs, and makes those to the names of classes and packages. */
export class DocsRewrite {
  readonly edits: NameEdit[] = [];
  private readonly habits: Habits;
  private readonly newIndex: ClassIndex;
  /** The classes that a member's declaration has shown some names to mean, by `placeKey`. */
  private readonly meant = new Map<string, string>();

  constructor(
    readonly reading: Reading,
    readonly written: WrittenNames<Member>,
    readonly lookups: Lookups,
    private readonly aliases: ReadonlyMap<string, string>,
    /** The values that the variables have with the new version. */
    readonly variables: ReadonlyMap<string, string>,
  ) {
    const texts = new Set([...written.types.values()].map(({ text }) => text));
    const byClass = aliasesByClass(aliases);
    const places = [...texts, ...written.files.keys()].join(' ');
    this.habits = {
      variables: new Map([...variables].filter(([key]) => places.includes(`{${key}}`))),
      aliases: [...byClass.values()].some((alias) => texts.has(alias)) ? byClass : new Map(),
      usePlaceholders: [...texts].some((text) => /^\{(pkg|this)\}/.test(text)),
    };
    const documented = [...written.files.keys()].flatMap((file) => this.newScopeOf({ file }).className ?? []);
    this.newIndex = reading.succession.now.indexWith(documented);
  }

  scopeOf({ file }: Location): NameScope {
    const { packageName = '', className } = this.written.files.get(file) ?? {};
    const { index } = this.reading;
    return {
      packageName,
      className: className && index.describes(className) ? index.binaryName(className) : className,
    };
  }

  newScopeOf(at: Location): NameScope {
    return this.reading.newScope(this.scopeOf(at));
  }

  add(edit: NameEdit): void {
    if (edit.from !== edit.to) this.edits.push(edit);
  }

  /** The first name in a text. */
  typeIn(text: LocatedText): WrittenType | undefined {
    return this.written.types.get(placeKey(text.locate(Math.max(text.value.search(/\S/), 0), 0)));
  }

  /** Says that a text means this class of the new version, whatever the reader took it for. */
  redirect({ at }: WrittenType, className: string): void {
    this.meant.set(placeKey(at), className);
  }

  /** A key or a link may name a declared type by the end of its name, which need not resolve by itself. */
  matchDeclared(text: LocatedText, declared: readonly JavaType[]): void {
    const written = this.typeIn(text);
    if (!written || written.type.kind === 'variable') return;
    const endsAsWritten = (name: string): boolean =>
      `.${sourceName(name)}`.endsWith(`.${written.text.replaceAll('$', '.')}`);
    const [className] = declared
      .flatMap((type) => typesWithin(erase(type)))
      .flatMap((type) => (type.kind === 'class' && endsAsWritten(type.name) ? type.name : []));
    if (className === undefined || fullText(written.type) === sourceName(className)) return;
    const renamed = this.reading.succession.newClass(className);
    if (endsAsWritten(renamed)) this.written.types.delete(placeKey(written.at));
    else this.redirect(written, renamed);
  }

  spellClass(className: string, at: Location): string {
    return spellAnew(classType(className), this.newScopeOf(at).className, this.habits);
  }

  /** The parentheses that tell a method of the new version from its overloads. */
  spellParameters(method: Member, at: Location): string {
    const types = parametersOf(method).map(({ type, varargs }) => {
      const text = spellAnew(erase(type), this.newScopeOf(at).className, this.habits);
      return varargs ? asVarargs(text) : text;
    });
    return `(${types.join(', ')})`;
  }

  /** This comes after the members, which can correct what a name means. */
  carryTypes(): void {
    const { reading, habits, newIndex: index, variables } = this;
    const rename = (name: string): string =>
      !reading.index.has(name) && (reading.index.isPackagePrefix(name) || reading.succession.packages.has(name))
        ? reading.newPackage(name)
        : reading.newClass(name);
    for (const [place, written] of this.written.types) {
      const { text, at, type } = written;
      const meant = this.meant.get(place);
      if (meant === undefined && type.kind !== 'class' && type.kind !== 'array') continue;
      // An alias of the config may have been set to its new class already.
      if (type.kind === 'class' && !this.aliases.has(text)) reading.meetClass(type.name, at);
      const wanted = meant === undefined ? renameClasses(type, rename) : classType(meant);
      const isLeft =
        wanted.kind === 'class' &&
        !reading.succession.now.classes.has(wanted.name) &&
        reading.succession.isLeft(wanted.name);
      // What is not renamed keeps its variable, even if that gets another value.
      const keepsVariable = text.includes('{') && fullText(wanted) === fullText(type) && !/^\{(pkg|this)\}/.test(text);
      if (keepsVariable || (isLeft && !text.includes('{'))) continue;
      const setting = { index, variables, scope: this.newScopeOf(at) };
      this.add({
        at,
        from: text,
        to: respell(written, wanted, setting, { habits, oldScope: this.scopeOf(at) }),
      });
    }
  }
}

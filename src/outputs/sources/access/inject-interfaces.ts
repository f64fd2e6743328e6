import { interfaceListOf, isType } from '../../../formats/java-source/node.js';
import type { SourceClass } from '../../../formats/java-source/outline.js';
import { isSameErasure } from '../../../java/erasures.js';
import { isInterfaceKind } from '../../../java/modifiers.js';
import { compareExactly, sourceName } from '../../../java/names.js';
import { type ClassType, classType, writeType } from '../../../java/types.js';
import type { Injection } from '../../../model/access-rules.js';
import { groupBy } from '../../../util/maps.js';
import type { EditedFile } from '../edited-file.js';
import type { ImportEditor } from '../imports.js';

/** Adds interfaces to the headers of classes. */
export class InterfaceInjector {
  /** The interfaces that were injected into a class of the sources. They may need stubs. */
  readonly injected: ClassType[] = [];
  private readonly byClass: Map<string, Injection[]>;

  /** `marker` is the binary name of an annotation to put on each added interface. */
  constructor(
    injections: readonly Injection[],
    private readonly marker: string | undefined,
  ) {
    this.byClass = groupBy(injections, (each) => each.className);
  }

  transform(file: EditedFile, imports: ImportEditor): void {
    for (const owner of file.classes) {
      const types = this.byClass.get(owner.name)?.map(({ type }) => type) ?? [];
      if (types.length === 0) continue;
      if (owner.place === 'anonymous' || owner.kind === 'annotation') {
        const what = owner.kind === 'annotation' ? 'an annotation' : 'an anonymous class';
        file.report(
          { code: 'invalid-injection', message: `Java cannot add an interface to ${what}.` },
          { start: owner.node.start, end: owner.node.start + 1 },
        );
      } else this.inject(file, owner, types, imports);
    }
  }

  private inject(file: EditedFile, owner: SourceClass, types: readonly ClassType[], imports: ImportEditor): void {
    const { node, headerScope, kind } = owner;
    this.injected.push(...types);
    const list = interfaceListOf(node);
    const present = list?.children.filter(isType).map((each) => file.types.resolve(each, headerScope)) ?? [];
    const names = types
      .filter(({ name }, index) => types.findIndex((other) => other.name === name) === index)
      .filter(({ name }) => !present.some((type) => isSameErasure(type, classType(name))))
      .sort((a, b) => compareExactly(a.name, b.name))
      // A supertype cannot have wildcards, though a class file's signature can.
      .map((type) => (type.arguments.some(({ kind }) => kind === 'wildcard') ? classType(type.name) : type))
      .map((type) =>
        writeType(type, {
          name: (each) => (each === type ? imports.nameFor(each.name, headerScope) : sourceName(each.name)),
        }),
      )
      .sort(compareExactly);
    if (names.length === 0) return;
    const marker = this.marker && `@${imports.nameFor(this.marker, headerScope)} `;
    // Java wants the annotation of a qualified type before its last name.
    const text = names
      .map((name) => (marker ? name.replace(/^(?:[^<]*\.)?/, (start) => start + marker) : name))
      .join(', ');
    if (list) file.insert(list.end, `, ${file.escapeText(text)}`);
    else {
      const before = node.children.findLast(({ field, type }) => field !== 'body' && type !== 'permits') ?? node;
      file.insert(before.end, ` ${isInterfaceKind(kind) ? 'extends' : 'implements'} ${file.escapeText(text)}`);
    }
  }
}

import { CONSTRUCTOR_NAME } from '../../java/names.js';
import { type JavaType, substitute } from '../../java/types.js';
import type { Api, MethodDoc } from '../../model/api.js';
import type { Comment } from '../../model/comment.js';
import { isCallable, isField, isStatic, memberKey, refKey } from '../../model/members.js';
import { type Ancestor, isInherited } from '../classes/class-world.js';
import type { SourceMethod } from '../classes/outline.js';
import { areSameErasures, onlyOne } from '../classes/signatures.js';
import type { TypeResolver } from '../classes/type-resolver.js';
import type { DocText, MethodDocs, ParameterDocs } from './doc-text.js';
import type { MappedDocs } from './mapped-docs.js';
import { printLines, printSlots, type Slot, slotsOfClass, slotsOfDocs, slotsOfMethod } from './model-text.js';

/** The names and docs for a declaration: a mapping's as it has them, unless another input has a say. */
export class DocLookup {
  constructor(
    private readonly api: Api,
    private readonly mapped: MappedDocs,
  ) {}

  ofPackage(name: string): DocText | undefined {
    const doc = this.api.packages.get(name);
    return this.print(doc && slotsOfDocs(doc.docs), false) ?? this.mapped.ofPackage(name);
  }

  ofClass(name: string): DocText | undefined {
    const doc = this.api.classes.get(name);
    return this.print(doc && slotsOfClass(doc), false) ?? this.mapped.ofClass(name);
  }

  ofField(className: string, name: string): DocText | undefined {
    const doc = this.api.classes.get(className)?.members.find((each) => isField(each) && each.name === name);
    return this.print(doc && slotsOfDocs(doc.docs), true) ?? this.mapped.ofField(className, name);
  }

  ofMethod(method: SourceMethod, types: TypeResolver, ancestors: () => readonly Ancestor[]): MethodDocs | undefined {
    const written = types.parametersOf(method);
    const returnType = types.typeOf(method.node, method.scope);
    const answers = [
      ...this.fromModel(method.owner.name, method.name, written),
      ...this.mapped.ofMethod(method, written, returnType),
    ];
    const isNamed = written.every((_, position) => answers.some(({ parameters }) => parameters[position]?.name));
    const canOverride = method.name !== CONSTRUCTOR_NAME && !method.isStatic && method.visibility !== 'private';
    if (canOverride && !isNamed) answers.push(...ancestors().flatMap((each) => this.inherited(method, written, each)));
    if (answers.length === 0) answers.push(...this.mapped.ofShorterMethod(method, written, returnType));
    if (answers.length === 0) return undefined;
    const first = <Key extends keyof ParameterDocs>(position: number, key: Key): ParameterDocs[Key] =>
      answers.map(({ parameters }) => parameters[position]?.[key]).find((value) => value?.length);
    return {
      text: answers.find(({ text }) => text)?.text,
      parameters: written.map((_, position) => ({ name: first(position, 'name'), lines: first(position, 'lines') })),
    };
  }

  /** Names alone: javadoc and IDEs pass the text down by themselves. */
  private inherited({ name, owner }: SourceMethod, written: readonly JavaType[], ancestor: Ancestor): MethodDocs[] {
    const declared = ancestor.known?.methodsNamed(name).find(({ parameters, typeVariables }) => {
      const bindings = new Map([...ancestor.bindings].filter(([variable]) => !typeVariables.includes(variable)));
      const seen = parameters.map((type) => substitute(type, bindings));
      return areSameErasures(written, seen) || areSameErasures(written, parameters);
    });
    if (declared ? !isInherited(declared, ancestor.name, owner.name) : ancestor.known?.isComplete) return [];
    const erased = declared?.parameters ?? written;
    return [
      ...this.fromModel(ancestor.name, name, erased, true),
      ...this.mapped.ofInherited(ancestor.name, name, erased),
    ].map(({ parameters }) => ({ parameters: parameters.map((each) => ({ name: each.name })) }));
  }

  private fromModel(className: string, name: string, written: readonly JavaType[], isAbove = false): MethodDocs[] {
    const fits = (each: MethodDoc): boolean =>
      each.name === name &&
      areSameErasures(
        written,
        each.parameters.map(({ type }) => type),
      );
    const doc = onlyOne(this.api.classes.get(className)?.members.filter(isCallable).filter(fits) ?? []);
    if (!doc || this.mapped.isOrigin(doc.location) || (isAbove && isStatic(doc))) return [];
    const above = this.commentsAbove(doc);
    const own = (comment: Comment | undefined): Comment | undefined => (above.has(comment) ? undefined : comment);
    const parameters = doc.parameters.map(({ name, isUnnamed, description }) => {
      const comment = own(description);
      return {
        name: isUnnamed || doc.implied ? undefined : name,
        lines: comment && this.isWritten(comment) ? printLines(comment) : undefined,
      };
    });
    const slots = slotsOfMethod(doc).map((slot) => ({ ...slot, comment: own(slot.comment) }));
    return [{ text: this.print(slots, true), parameters }];
  }

  /** What the model may have passed down to this method. */
  private commentsAbove({ overrides }: MethodDoc): Set<Comment | undefined> {
    const methods = overrides.flatMap(({ member }) =>
      (this.api.classes.get(member.className)?.members ?? [])
        .filter(isCallable)
        .filter((each) => memberKey(each) === refKey(member)),
    );
    return new Set(
      methods.flatMap((each) => [
        ...slotsOfMethod(each).map(({ comment }) => comment),
        ...each.parameters.map(({ description }) => description),
      ]),
    );
  }

  /** Neither docgen's stock text, nor a mapping's. */
  private isWritten(comment: Comment | undefined): boolean {
    return comment?.origin !== undefined && !this.mapped.isOrigin(comment.origin);
  }

  private print(slots: readonly Slot[] | undefined, isMember: boolean): DocText | undefined {
    if (!slots?.some(({ comment }) => this.isWritten(comment))) return undefined;
    return printSlots(
      slots.filter(({ comment }) => comment?.origin),
      isMember,
    );
  }
}

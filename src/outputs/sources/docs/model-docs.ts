import { areSameErasures, onlyOne } from '../../../formats/java-source/signatures.js';
import type { JavaType } from '../../../java/types.js';
import type { Api, MethodDoc } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import type { Location } from '../../../model/location.js';
import { isCallable, isField, isStatic, memberKey, refKey } from '../../../model/members.js';
import type { DocText, MethodDocs } from './doc-text.js';
import { printLines, printSlots, type Slot, slotsOfClass, slotsOfDocs, slotsOfMethod } from './model-text.js';

/** Looks names and docs up in the merged model. What only the files that are left out say gives no answer. */
export class ModelDocs {
  constructor(
    private readonly api: Api,
    private readonly isLeftOut: (location: Location | undefined) => boolean,
  ) {}

  ofPackage(name: string): DocText | undefined {
    const doc = this.api.packages.get(name);
    return this.print(doc && slotsOfDocs(doc.docs), false);
  }

  ofClass(name: string): DocText | undefined {
    const doc = this.api.classes.get(name);
    return this.print(doc && slotsOfClass(doc), false);
  }

  ofField(className: string, name: string): DocText | undefined {
    const doc = this.api.classes.get(className)?.members.find((each) => isField(each) && each.name === name);
    return this.print(doc && slotsOfDocs(doc.docs), true);
  }

  ofMethod(className: string, name: string, written: readonly JavaType[], isAbove = false): MethodDocs[] {
    const fits = (each: MethodDoc): boolean =>
      each.name === name &&
      areSameErasures(
        written,
        each.parameters.map(({ type }) => type),
      );
    const doc = onlyOne(this.api.classes.get(className)?.members.filter(isCallable).filter(fits) ?? []);
    if (!doc || this.isLeftOut(doc.location) || (isAbove && isStatic(doc))) return [];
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

  /** Text without an origin is docgen's own stock. */
  private isWritten(comment: Comment | undefined): boolean {
    return comment?.origin !== undefined && !this.isLeftOut(comment.origin);
  }

  private print(slots: readonly Slot[] | undefined, isMember: boolean): DocText | undefined {
    if (!slots?.some(({ comment }) => this.isWritten(comment))) return undefined;
    return printSlots(
      slots.filter(({ comment }) => comment?.origin),
      isMember,
    );
  }
}

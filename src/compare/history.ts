import { addToGroup } from '../util/maps.js';
import { type ChangeRecord, type Comparison, type ElementId, idText } from './change.js';

/** A change, with the version that brought it. */
export interface DatedChange extends ChangeRecord {
  version: string;
}

/** One comparison, indexed so that elements can be looked up by their old or their new id. */
class Step {
  readonly byOldId = new Map<string, DatedChange>();
  readonly byNewId = new Map<string, DatedChange>();
  readonly byOldClass = new Map<string, DatedChange[]>();
  readonly missing: ReadonlySet<string>;
  private readonly newIds = new Map<string, ElementId>();
  private readonly oldIds = new Map<string, ElementId>();

  constructor(
    readonly events: readonly DatedChange[],
    { rekeyed, missing }: Comparison,
  ) {
    for (const event of events) {
      if (event.before) {
        this.byOldId.set(idText(event.before), event);
        addToGroup(this.byOldClass, event.before.className, event);
      }
      if (event.after) this.byNewId.set(idText(event.after), event);
    }
    for (const [before, after] of rekeyed) {
      this.newIds.set(idText(before), after);
      this.oldIds.set(idText(after), before);
    }
    this.missing = new Set(missing.map(idText));
  }

  /** The element's id in the newer version, or undefined if it was removed. */
  forward(id: ElementId): ElementId | undefined {
    return follow(id, this.byOldId, 'after', this.newIds);
  }

  /** The element's id in the older version, or undefined if it was added. */
  backward(id: ElementId): ElementId | undefined {
    return follow(id, this.byNewId, 'before', this.oldIds);
  }
}

function follow(
  id: ElementId,
  events: ReadonlyMap<string, DatedChange>,
  side: 'before' | 'after',
  rekeyed: ReadonlyMap<string, ElementId>,
): ElementId | undefined {
  const event = events.get(idText(id));
  if (event) return event[side];
  if (id.member === undefined) return id;
  const owner = follow({ className: id.className }, events, side, rekeyed);
  return owner && (rekeyed.get(idText(id)) ?? { className: owner.className, member: id.member });
}

/**
 * The versions of an API, oldest first, and the changes to each element across them. Methods take a version as its
 * index in `versions`.
 */
export class History {
  /** `steps[n]` leads from version `n` to the next. */
  private readonly steps: Step[];

  constructor(
    readonly versions: readonly string[],
    comparisons: readonly Comparison[],
  ) {
    this.steps = comparisons.map((comparison, position) => {
      const version = versions[position + 1] ?? '';
      return new Step(
        comparison.changes.map((change) => ({ ...change, version })),
        comparison,
      );
    });
  }

  get current(): number {
    return this.steps.length;
  }

  /** The changes that a version introduced. */
  eventsIn(position: number): readonly DatedChange[] {
    return this.steps[position - 1]?.events ?? [];
  }

  /**
   * Translates an element's id from one version to another. Returns undefined if the element is added or removed in
   * between.
   */
  carry(id: ElementId, from: number, to: number): ElementId | undefined {
    let carried: ElementId | undefined = id;
    for (let at = from; carried && at < to; at++) carried = this.steps[at]?.forward(carried);
    for (let at = from; carried && at > to; at--) carried = this.steps[at - 1]?.backward(carried);
    return carried;
  }

  /** The changes to an element up to a version, newest first. */
  eventsOf(id: ElementId, position: number): DatedChange[] {
    const events: DatedChange[] = [];
    let at = id;
    // After an addition, the walk goes on under the same name, in case the element had been there before.
    let isAbsent = false;
    for (const step of this.steps.slice(0, position).reverse()) {
      const event = isAbsent ? undefined : step.byNewId.get(idText(at));
      if (event) events.push(event);
      const before: ElementId | undefined = isAbsent ? undefined : step.backward(at);
      // The members of an added class have no history before it.
      if (!before && !event && !isAbsent) break;
      at = before ?? { ...at, className: step.backward({ className: at.className })?.className ?? at.className };
      const removal: DatedChange | undefined = isAbsent ? step.byOldId.get(idText(at)) : undefined;
      const wasUnlisted: boolean = isAbsent && step.missing.has(idText(at));
      if (removal?.change === 'removed') events.push(removal);
      else if (wasUnlisted && events.at(-1)?.isFirstDocumented) events.pop();
      isAbsent = !before && removal?.change !== 'removed' && !wasUnlisted;
    }
    return events;
  }

  /** The members that a class has lost up to a version, the newest first. Some may have come back. */
  lossesOf(className: string, position: number): DatedChange[] {
    const events: DatedChange[] = [];
    let name: string | undefined = className;
    for (const step of this.steps.slice(0, position).reverse()) {
      const newerName: string = name;
      name = step.backward({ className: newerName })?.className;
      if (name === undefined) break;
      for (const event of step.byOldClass.get(name) ?? [])
        if (event.before?.member !== undefined && event.after?.className !== newerName) events.push(event);
    }
    return events;
  }

  /**
   * The last change that removed or renamed the element with this id. For a member, `className` is the current name of
   * its class.
   */
  lastChangeOf({ className, member }: ElementId): DatedChange | undefined {
    let name: string | undefined = className;
    for (const step of this.steps.toReversed()) {
      if (member !== undefined) name = step.backward({ className: name })?.className;
      if (name === undefined) return undefined;
      const event = step.byOldId.get(idText({ className: name, member }));
      if (event && (!event.after || event.change === 'renamed' || event.after.member !== member)) return event;
    }
    return undefined;
  }

  /** The current id of the element that a change affected, or undefined if the element no longer exists. */
  outcomeOf({ after, version }: DatedChange): ElementId | undefined {
    return after && this.carry(after, this.versions.indexOf(version), this.current);
  }
}

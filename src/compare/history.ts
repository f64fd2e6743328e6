import { addToGroup } from '../util/maps.js';
import { type ChangeRecord, type Comparison, type ElementId, idText, subjectOf } from './change.js';

/** A change, with the version that brought it. */
export interface DatedChange extends ChangeRecord {
  version: string;
}

/** One comparison, for looking things up in both directions. */
class Step {
  readonly byOldId = new Map<string, DatedChange>();
  readonly byNewId = new Map<string, DatedChange>();
  readonly byOldClass = new Map<string, DatedChange[]>();
  readonly missing: ReadonlySet<string>;
  private readonly newIds = new Map<string, ElementId>();
  private readonly oldIds = new Map<string, ElementId>();
  /** The new names of the classes in which anything happened. */
  readonly touched = new Set<string>();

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
      this.touched.add((event.after ?? subjectOf(event)).className);
    }
    for (const [before, after] of rekeyed) {
      this.newIds.set(idText(before), after);
      this.oldIds.set(idText(after), before);
    }
    this.missing = new Set(missing.map(idText));
  }

  /** Nothing for what is removed. */
  forward(id: ElementId): ElementId | undefined {
    return follow(id, (text) => this.byOldId.get(text), 'after', this.newIds);
  }

  /** Nothing for what is added. */
  backward(id: ElementId): ElementId | undefined {
    return follow(id, (text) => this.byNewId.get(text), 'before', this.oldIds);
  }
}

function follow(
  id: ElementId,
  eventOf: (id: string) => DatedChange | undefined,
  side: 'before' | 'after',
  rekeyed: ReadonlyMap<string, ElementId>,
): ElementId | undefined {
  const event = eventOf(idText(id));
  if (event || id.member === undefined) return event ? event[side] : id;
  const owner = follow({ className: id.className }, eventOf, side, rekeyed);
  return owner && (rekeyed.get(idText(id)) ?? { className: owner.className, member: id.member });
}

/** The versions of an API, the oldest first, and the way of each element through them. A version is given by its position. */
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

  /** What came with a version. */
  eventsIn(position: number): readonly DatedChange[] {
    return this.steps[position - 1]?.events ?? [];
  }

  /** What an element of one version is called in another. Nothing if it is added or removed on the way. */
  carry(id: ElementId, from: number, to: number): ElementId | undefined {
    let carried: ElementId | undefined = id;
    for (let at = from; carried && at < to; at++) carried = this.steps[at]?.forward(carried);
    for (let at = from; carried && at > to; at--) carried = this.steps[at - 1]?.backward(carried);
    return carried;
  }

  /** What has happened to an element up to a version, the newest first. */
  eventsOf(id: ElementId, position: number): DatedChange[] {
    const events: DatedChange[] = [];
    let at = id;
    // After an addition, the walk goes on under the same name, in case the element had been there before.
    let isAbsent = false;
    for (const step of this.steps.slice(0, position).reverse()) {
      const event = isAbsent || !step.touched.has(at.className) ? undefined : step.byNewId.get(idText(at));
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
      const heir: string = name;
      name = step.backward({ className: heir })?.className;
      if (name === undefined) break;
      for (const event of step.byOldClass.get(name) ?? [])
        if (event.before?.member !== undefined && event.after?.className !== heir) events.push(event);
    }
    return events;
  }

  /** The last change that took this name from an element. The class of a member is given as it is called now. */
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

  /** Where the element of an event is in the current version. */
  outcomeOf({ after, version }: DatedChange): ElementId | undefined {
    return after && this.carry(after, this.versions.indexOf(version), this.current);
  }
}

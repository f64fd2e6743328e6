import type { NameEntry, Target } from './name-entries.js';

/** A broad query looks at every entry, so each has at hand what that needs of its target. */
export interface ListedEntry extends NameEntry, Pick<Target, 'id' | 'kind'> {}

export function listed({ name, owner, standing, target, isAlias }: NameEntry): ListedEntry {
  return { name, owner, standing, target, isAlias, id: target.id, kind: target.kind };
}

/** The best entry of each target that a query finds. One letter can find tens of thousands, so nothing is made for each. */
export class Ranking {
  private readonly scores: Float64Array;
  private readonly entries: NameEntry[] = [];
  /** By target: one more than its position among those found. */
  private readonly places: Int32Array;

  constructor(targets: number) {
    this.scores = new Float64Array(targets);
    this.places = new Int32Array(targets);
  }

  get count(): number {
    return this.entries.length;
  }

  /** A lower score is better. */
  offer(entry: ListedEntry, score: number): void {
    const known = (this.places[entry.id] ?? 0) - 1;
    if (known >= 0 && (this.scores[known] ?? 0) <= score) return;
    const place = known < 0 ? this.entries.length : known;
    this.entries[place] = entry;
    this.scores[place] = score;
    this.places[entry.id] = place + 1;
  }

  has({ id }: Target): boolean {
    return this.places[id] !== 0;
  }

  first(limit: number): NameEntry[] {
    const scoreAt = (place: number): number => this.scores[place] ?? 0;
    const best = (places: number[]): number[] =>
      places.sort((a, b) => scoreAt(a) - scoreAt(b) || a - b).slice(0, limit);
    let [kept, worst]: [number[], number] = [[], Number.POSITIVE_INFINITY];
    for (let place = 0; place < this.count; place++) {
      if (scoreAt(place) >= worst || kept.push(place) < limit * 4) continue;
      kept = best(kept);
      worst = scoreAt(kept[limit - 1] ?? 0);
    }
    return best(kept).flatMap((place) => this.entries[place] ?? []);
  }
}

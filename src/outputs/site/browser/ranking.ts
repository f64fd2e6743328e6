import type { NameEntry, Target } from './name-entries.js';

/** An entry with copies of its target's `id` and `kind`. A broad query reads them for every entry, and this is faster. */
export interface ListedEntry extends NameEntry, Pick<Target, 'id' | 'kind'> {}

export function toListedEntry({ name, owner, penalty, target, isAlias }: NameEntry): ListedEntry {
  return { name, owner, penalty, target, isAlias, id: target.id, kind: target.kind };
}

/** The best entry of each target that a query finds. One letter can find tens of thousands, so scores are kept in typed arrays. */
export class Ranking {
  private readonly scores: Float64Array;
  private readonly entries: NameEntry[] = [];
  /** For each target's id, its position in `entries` plus one, or 0 if it was not found. */
  private readonly places: Int32Array;

  constructor(targets: number) {
    this.scores = new Float64Array(targets);
    this.places = new Int32Array(targets);
  }

  get count(): number {
    return this.entries.length;
  }

  /** A lower score is better. */
  add(entry: ListedEntry, score: number): void {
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
    // Sorting everything would be slow, so the candidates are cut back to the best whenever they grow too many.
    let kept: number[] = [];
    let worst = Number.POSITIVE_INFINITY;
    for (let place = 0; place < this.count; place++) {
      if (scoreAt(place) >= worst) continue;
      kept.push(place);
      if (kept.length < limit * 4) continue;
      kept = best(kept);
      worst = scoreAt(kept[limit - 1] ?? 0);
    }
    return best(kept).flatMap((place) => this.entries[place] ?? []);
  }
}

import { Recorder } from '../diagnostics/recorder.js';
import { Reporter } from '../diagnostics/reporter.js';
import { isSameData } from '../util/same-data.js';

/** Where a step reports, and keeps the results of its own steps. */
export interface StepContext {
  reporter: Reporter;
  memo: Memo;
}

interface Step {
  basis: unknown;
  result: unknown;
  recorder: Recorder;
  inner: Memo;
}

/** Lets a process that rebuilds skip the steps whose basis has not changed. Nobody may change a result that it gives. */
export class Memo {
  /** For a process that builds once. It keeps nothing. */
  static readonly NONE = new Memo();

  private steps = new Map<string, Step>();
  private earlier = new Map<string, Step>();
  private isSpoilt = false;

  constructor(private readonly outer?: Memo) {}

  get isKeeping(): boolean {
    return this !== Memo.NONE;
  }

  /** Forgets the steps that have not been asked for since the last call. */
  startOver(): void {
    this.earlier = this.steps;
    this.steps = new Map();
    this.isSpoilt = false;
  }

  /** A `key` stands for one kind of `work`, and `basis` is all that its result depends on. */
  get<T>(key: string, basis: unknown, reporter: Reporter, work: (context: StepContext) => T): T {
    if (!this.isKeeping) return work({ reporter, memo: this });
    const known = this.steps.get(key) ?? this.earlier.get(key);
    if (known && !known.inner.isSpoilt && isSameData(known.basis, basis)) {
      // The next comparison is quicker with what is current.
      known.basis = basis;
      known.recorder.replayTo(reporter);
      this.steps.set(key, known);
      return known.result as T;
    }
    const [recorder, inner] = [new Recorder(reporter), known?.inner ?? new Memo(this)];
    inner.startOver();
    const result = work({ reporter: recorder, memo: inner });
    this.steps.set(key, { basis, result, recorder, inner });
    return result;
  }

  /** The earlier value while it is as good as this one, so that the steps that are based on it hold. */
  steady<T>(key: string, value: T, basisOf: (value: T) => unknown): T {
    return !this.isKeeping ? value : this.get(key, basisOf(value), UNHEARD, () => value);
  }

  /** The step at work has used something beyond its basis, and must be taken again next time. */
  spoil(): void {
    if (!this.isKeeping) return;
    this.isSpoilt = true;
    this.outer?.spoil();
  }
}

const UNHEARD = new Reporter();

import { Recorder } from '../diagnostics/recorder.js';
import { Reporter } from '../diagnostics/reporter.js';
import { isSameData } from '../util/same-data.js';

/** What a cached step works with: a reporter for its diagnostics, and a cache for the steps inside it. */
export interface StepContext {
  reporter: Reporter;
  memo: Memo;
}

interface Step {
  dependencies: unknown;
  result: unknown;
  recorder: Recorder;
  inner: Memo;
}

/**
 * The cache with which `serve` skips a step whose dependencies have not changed since the last build. A result is handed
 * out again as it is, so no caller may change it.
 */
export class Memo {
  /** For a command that builds once. It caches nothing. */
  static readonly NONE = new Memo();

  private steps = new Map<string, Step>();
  private earlier = new Map<string, Step>();
  private isInvalid = false;

  constructor(private readonly outer?: Memo) {}

  get isEnabled(): boolean {
    return this !== Memo.NONE;
  }

  /** Starts a new build, and forgets the steps that the last build did not ask for. */
  startOver(): void {
    this.earlier = this.steps;
    this.steps = new Map();
    this.isInvalid = false;
  }

  /**
   * Runs `work`, or returns its cached result and reports its diagnostics again. `key` names the step, and
   * `dependencies` is plain data that holds all that the result depends on.
   */
  get<T>(key: string, dependencies: unknown, reporter: Reporter, work: (context: StepContext) => T): T {
    if (!this.isEnabled) return work({ reporter, memo: this });
    const known = this.steps.get(key) ?? this.earlier.get(key);
    if (known && !known.inner.isInvalid && isSameData(known.dependencies, dependencies)) {
      // The next build is likely to pass these very objects, which then compare by identity.
      known.dependencies = dependencies;
      known.recorder.replayTo(reporter);
      this.steps.set(key, known);
      return known.result as T;
    }
    const recorder = new Recorder(reporter);
    const inner = known?.inner ?? new Memo(this);
    inner.startOver();
    const result = work({ reporter: recorder, memo: inner });
    this.steps.set(key, { dependencies, result, recorder, inner });
    return result;
  }

  /** Returns the last build's object if its content is the same, so that the cached steps that depend on it stay valid. */
  stabilise<T>(key: string, value: T, contentOf: (value: T) => unknown): T {
    return this.isEnabled ? this.get(key, contentOf(value), new Reporter(), () => value) : value;
  }

  /** For a step that has read something outside its dependencies: it and the steps around it run again next time. */
  invalidate(): void {
    if (!this.isEnabled) return;
    this.isInvalid = true;
    this.outer?.invalidate();
  }
}

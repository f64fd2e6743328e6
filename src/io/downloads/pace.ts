import { DownloadError } from './download-error.js';

const DEFAULT_TIMEOUT_SECONDS = 20;
/** A longer time would overflow a timer. */
const MAX_TIMEOUT_SECONDS = 100_000;
/** The speed is judged over spans of this many timeouts, so that a pause does not count as dripping. */
const TIMEOUTS_IN_SPAN = 3;
const MAX_SPANS = 60;
const LEAST_BYTES_A_SECOND = 1024;
const HINT = 'DOCGEN_TIMEOUT gives a server more time.';

/** Gives up on a server that falls silent, drips, or never finishes. */
export class PaceKeeper {
  private readonly seconds = timeoutSeconds();
  private readonly silence: NodeJS.Timeout;
  private speed?: NodeJS.Timeout;
  private received = 0;

  constructor(private readonly giveUp: (reason: DownloadError) => void) {
    this.silence = setTimeout(() => {
      const lack = this.speed ? 'a byte' : 'an answer';
      giveUp(new DownloadError(`timed out, after ${this.seconds} s without ${lack}`, { retries: 1, hint: HINT }));
    }, this.seconds * 1000);
  }

  /** Called when the headers are there, with the size that they announce. */
  startBody(size = Number.POSITIVE_INFINITY): void {
    const span = this.seconds * TIMEOUTS_IN_SPAN;
    let before = 0;
    let spans = 0;
    this.silence.refresh();
    this.speed = setInterval(() => {
      // However slow a server is, it may go on if one more such span brings the rest.
      const needed = Math.min(span * LEAST_BYTES_A_SECOND, size - this.received);
      if (this.received - before < needed)
        this.fail(`for ${span} s the server sent less than the limit of 1 kB a second`);
      if (++spans === MAX_SPANS) this.fail(`the download took longer than the limit of ${span * MAX_SPANS} s`);
      before = this.received;
    }, span * 1000);
  }

  take(bytes: number): void {
    this.received += bytes;
    this.silence.refresh();
  }

  stop(): void {
    clearTimeout(this.silence);
    clearInterval(this.speed);
  }

  private fail(cause: string): void {
    this.giveUp(new DownloadError(`timed out: ${cause}`, { hint: HINT }));
  }
}

function timeoutSeconds(): number {
  const given = Number(process.env.DOCGEN_TIMEOUT);
  return given > 0 ? Math.min(given, MAX_TIMEOUT_SECONDS) : DEFAULT_TIMEOUT_SECONDS;
}

/** What `docgen serve` tells open pages after each rebuild. */
export interface LiveState {
  /** An id that changes with each successful build. */
  build: string;
  errors: number;
  warnings: number;
  /** The diagnostics, as the terminal shows them. */
  report: string;
}

/** The event on the window before a rebuild reloads the page. Whoever cancels it must reload later. */
export const BEFORE_RELOAD = 'docgen-before-reload';

export const LIVE_PATHS = { events: 'docgen-live/events', script: 'docgen-live/live.js' };

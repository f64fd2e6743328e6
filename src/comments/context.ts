import type { Reporter } from '../diagnostics/reporter.js';
import type { NameScope } from '../java/class-index.js';

/** What every dialect needs to read a comment. */
export interface CommentContext {
  scope: NameScope;
  /** The field whose comment this is. */
  member?: string;
  reporter: Reporter;
  /** Keep all HTML, scripts included. */
  trustHtml: boolean;
}

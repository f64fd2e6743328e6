import type { Reporter } from '../diagnostics/reporter.js';
import type { NameScope } from '../java/class-index.js';
import type { JavaType } from '../java/types.js';
import type { LocatedText } from '../model/location.js';

/** What every dialect needs to read a comment. */
export interface CommentContext {
  scope: NameScope;
  /** The field whose comment this is. */
  member?: string;
  reporter: Reporter;
  /** Keep all HTML, scripts included. */
  trustHtml: boolean;
  /** The labels of custom block tags. */
  tags?: ReadonlyMap<string, string>;
  /** The text between the tags is Markdown, as after `///`. */
  isMarkdown?: boolean;
  findSnippet?(path: string): LocatedText | undefined;
  /** Set for a comment in a Java file. Such a comment was written for javadoc, so its mistakes are not corrected. */
  file?: JavaFileScope;
}

export interface JavaFileScope {
  typeNamed(name: string): JavaType;
  isDeclared(className: string): boolean;
  /** The file has a wildcard import of a package or class whose classes are not all known. */
  mayLackImports: boolean;
}

import type { HLJSApi, LanguageFn } from 'highlight.js';
import { onFirstUse } from '../../io/on-first-use.js';

const LANGUAGES = ['java', 'json', 'groovy', 'kotlin', 'xml'];

/** Colours code blocks while the site is built, so that readers need no script for it. */
export class Highlighter {
  private engine?: HLJSApi;
  /** A member's text stands on two pages. */
  private readonly done = new Map<string, string>();

  /** HTML, or nothing for a language that is not known. Code without a language is taken for Java if it looks so. */
  highlight(code: string, language: string | undefined): string | undefined {
    const name = language ?? (/[;{}]\s*$|\w\(.*\)/m.test(code) ? 'java' : '');
    if (!LANGUAGES.includes(name)) return undefined;
    const key = `${name} ${code}`;
    const html = this.done.get(key) ?? this.colour(code, name);
    this.done.set(key, html);
    return html;
  }

  private colour(code: string, name: string): string {
    // Loaded on first use, because most sites have no code block.

    this.engine ??= onFirstUse<HLJSApi>('highlight.js/lib/core')().newInstance();
    if (!this.engine.getLanguage(name))
      this.engine.registerLanguage(name, onFirstUse<LanguageFn>(`highlight.js/lib/languages/${name}`)());
    return this.engine.highlight(code, { language: name, ignoreIllegals: true }).value;
  }
}

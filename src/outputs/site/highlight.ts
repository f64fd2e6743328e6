import type { HLJSApi, LanguageFn } from 'highlight.js';
import { onFirstUse } from '../../io/on-first-use.js';
import { getOrCompute } from '../../util/maps.js';

const LANGUAGES = ['java', 'json', 'groovy', 'kotlin', 'xml'];

/** Colours code blocks while the site is built, so that readers need no script for it. */
export class Highlighter {
  private engine?: HLJSApi;
  /** Results are cached, because a member's text appears on two pages. */
  private readonly cache = new Map<string, string>();

  /** Returns HTML, or undefined for an unknown language. Code without a language counts as Java if it looks like Java. */
  highlight(code: string, language: string | undefined): string | undefined {
    const name = language ?? (/[;{}]\s*$|\w\(.*\)/m.test(code) ? 'java' : '');
    if (!LANGUAGES.includes(name)) return undefined;
    return getOrCompute(this.cache, `${name} ${code}`, () => this.colour(code, name));
  }

  private colour(code: string, name: string): string {
    // Loaded on first use, because most sites have no code block.
    this.engine ??= onFirstUse<HLJSApi>('highlight.js/lib/core')().newInstance();
    if (!this.engine.getLanguage(name))
      this.engine.registerLanguage(name, onFirstUse<LanguageFn>(`highlight.js/lib/languages/${name}`)());
    return this.engine.highlight(code, { language: name, ignoreIllegals: true }).value;
  }
}

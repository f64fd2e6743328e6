import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { readMarkdown } from '../../comments/markdown.js';
import type { Settings } from '../../config/settings.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, listOf } from '../../diagnostics/wording.js';
import { decodeSource, decodeText } from '../../io/decode.js';
import { displayPath, staysWithin } from '../../io/input-files.js';
import { SourceFile } from '../../io/source-file.js';
import { describeError } from '../../io/system-error.js';
import { type Comment, codeNode } from '../../model/comment.js';
import { builtInPartialNames, templateFault } from './templates.js';
import { PATHS } from './urls.js';

/** What the config changes about the look of the site, read and checked. */
export interface Theme {
  partials: Map<string, string>;
  /** The user's stylesheets, in one text. */
  css: string;
  logo?: { path: string; content: Uint8Array };
  footer?: Comment;
}

export function readTheme({ theme, trustHtml }: Settings, reporter: Reporter): Theme {
  const attempt = <T>(path: string, read: (path: string) => T): T | undefined => {
    try {
      return read(resolve(path));
    } catch (error) {
      const message = `Cannot read this part of the theme: ${describeError(error)}.`;
      reporter.error({ code: 'unreadable-file', at: { file: displayPath(path) }, message });
      return undefined;
    }
  };
  const logo =
    theme.logo &&
    attempt(theme.logo, (path) => ({ path: `${PATHS.logo}${extname(path)}`, content: readFileSync(path) }));
  const footer = theme.footer && new SourceFile('theme.footer', theme.footer).slice();
  return {
    partials: (theme.partials && attempt(theme.partials, (folder) => readPartials(folder, reporter))) || new Map(),
    css: (theme.css ?? []).map((file) => attempt(file, (path) => decodeText(readFileSync(path)))).join('\n'),
    logo: logo || undefined,
    footer: footer
      ? readMarkdown(footer, {
          scope: { packageName: '' },
          reporter,
          trustHtml,
          readLink: ({ value }) => codeNode(value),
        })
      : undefined,
  };
}

function readPartials(folder: string, reporter: Reporter): Map<string, string> {
  const sources = readdirSync(folder)
    .filter(
      (file) => file.endsWith('.hbs') && !file.startsWith('.') && staysWithin(join(folder, file), [folder], reporter),
    )
    .map((file) => ({
      name: file.slice(0, -'.hbs'.length),
      source: decodeSource(displayPath(join(folder, file)), readFileSync(join(folder, file)), reporter),
    }));
  const builtIn = builtInPartialNames();
  const known = [...builtIn, ...sources.map(({ name }) => name)];
  const included = new Set<string>();
  for (const { source } of sources) {
    const fault = templateFault(source.text);
    if (fault) {
      const at = { file: source.name, line: fault.line, column: 1 };
      reporter.error({ code: 'invalid-template', at, message: fault.message });
    }
    for (const { 1: name = '', index, 0: whole } of source.text.matchAll(/\{\{~?>\s*([\w-]+)/g)) {
      included.add(name);
      const at = source.locate(index + whole.length - name.length, name.length);
      if (!known.includes(name)) {
        const message = `There is no partial "${name}".`;
        reporter.error({ code: 'invalid-template', at, message, hint: didYouMean(name, known) });
      }
    }
  }
  for (const { name, source } of sources.filter((each) => !builtIn.includes(each.name) && !included.has(each.name))) {
    const hint = didYouMean(name, builtIn) ?? `The built-in partials are ${listOf(builtIn, 'and')}.`;
    const message = 'This partial replaces none, and no other includes it.';
    reporter.warn({ code: 'unused-partial', at: { file: source.name }, message, hint });
  }
  return new Map(sources.map(({ name, source }) => [name, source.text]));
}

import type { Diagnostic } from './diagnostic.js';
import { placeText } from './wording.js';

/** Prints one JSON object. Every diagnostic has every key, with null for a missing value. */
export function printJson(diagnostics: readonly Diagnostic[], rest: object): string {
  const rows = diagnostics.map(({ severity, code, file = null, line = null, column = null, message, hint = null }) => {
    return { severity, code, file, line, column, message, hint };
  });
  return `${JSON.stringify({ diagnostics: rows, ...rest }, null, 2)}\n`;
}

/** GitHub Actions workflow commands, which become annotations on a pull request. */
export function printGithub(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map(({ severity, code, file, line, column, message, hint }) => {
      const properties = Object.entries({ file, line, col: column, title: code })
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
      // GitHub shows only ten annotations of each kind for a step. Its log has just the message of the rest, so the
      // message repeats the place.
      const place = placeText({ file, line, column });
      const text = `${place && `${place}: `}${message}${hint ? `\n${hint}` : ''}`.replace(
        /[%\r\n]/g,
        encodeURIComponent,
      );
      return `::${severity === 'info' ? 'notice' : severity} ${properties.join(',')}::${text}\n`;
    })
    .join('');
}

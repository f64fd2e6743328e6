import type { Config } from '../config/config.js';
import { settingsOf } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { filesOfKind, inputContext } from '../inputs/input.js';
import { findInputs } from '../inputs/kinds.js';
import { replaceFile } from '../io/replace-file.js';
import { reviewFiles } from '../outputs/json-docs/review.js';

export interface FormatResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: { files: number; changed: number };
}

/** With `checkOnly`, a file that would change is an error and stays as it is. */
export function runFormat(config: Config, checkOnly: boolean): FormatResult {
  const settings = settingsOf(config);
  const reporter = new Reporter();
  const inputs = findInputs(inputContext(settings, reporter));
  const reviews = reviewFiles(filesOfKind(inputs, 'jsonDocs'), settings, reporter);
  if (reviews.length === 0 && !reporter.hasErrors()) {
    reporter.error({ code: 'no-input', message: `No JSON docs found in ${settings.inputs.join(', ')}.` });
  }
  const changed = reviews.filter(({ findings }) => findings.length > 0);
  for (const review of changed) {
    if (!checkOnly) replaceFile(review.file.absolutePath, review.formatted, reporter);
    else
      for (const finding of review.findings.slice(0, 1))
        reporter.error({ ...finding, hint: 'docgen fmt mends this file.' });
  }
  const summary = { files: reviews.length, changed: changed.length };
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics(), summary };
}

import type { Config } from '../config/config.js';
import { settingsOf } from '../config/settings.js';
import type { Diagnostic, Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { findInputs } from '../inputs/find.js';
import { filesOfKind, inputContext } from '../inputs/input.js';
import { shownAddress } from '../io/downloads/addresses.js';
import { replaceFile } from '../io/output/replace-file.js';
import { clearRemainsBelow } from '../io/output/work-folders.js';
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
  // Remote inputs are not fetched, because downloaded files are not the user's to rewrite.
  const inputs = findInputs(inputContext(settings, reporter));
  if (!checkOnly) for (const input of settings.inputs) clearRemainsBelow(input);
  const reviews = reviewFiles(filesOfKind(inputs, 'jsonDocs'), settings, reporter);
  if (reviews.length === 0 && !reporter.hasErrors()) {
    reporter.error({
      code: 'no-input',
      message: `No JSON docs found in ${settings.inputs.map(shownAddress).join(', ')}.`,
    });
  }
  let changed = 0;
  for (const { file, findings, formatted } of reviews) {
    const [finding] = findings;
    if (!finding) continue;
    if (formatted === undefined) {
      const message = 'This file is not formatted, and was left as it is, because its encoding is not known.';
      const kept: Finding = {
        code: 'file-kept',
        at: { file: file.name },
        message,
        hint: 'Save it as UTF-8, and run fmt again.',
      };
      reporter[checkOnly ? 'error' : 'warn'](kept);
    } else if (checkOnly) {
      reporter.error({ ...finding, hint: 'docgen fmt mends this file.' });
      changed++;
    } else if (replaceFile(file.absolutePath, formatted, reporter)) changed++;
  }
  const summary = { files: reviews.length, changed };
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics(), summary };
}

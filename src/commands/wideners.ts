import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { type AccessWidener, readWidenerLines, writeWidenerLines } from '../formats/access/widener-lines.js';
import { openClasspath } from '../formats/class-file/classpath.js';
import type { Mappings } from '../formats/mappings/model.js';
import { renamingBetween } from '../inputs/mappings/lookup.js';
import { decodeSource } from '../io/decode.js';
import { fileOf, type PathOrContent, readSource } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { replaceFile } from '../io/output/replace-file.js';
import { renameWidener } from '../naming/wideners.js';

export interface WidenerResult {
  /** Undefined after an error. */
  widener?: AccessWidener;
  diagnostics: Diagnostic[];
}

export function readAccessWidener(input: PathOrContent): WidenerResult {
  const reporter = new Reporter();
  const source = readSource(fileOf(input, 'access widener'), reporter);
  const widener = source && readWidenerLines(source, reporter);
  return { widener, diagnostics: reporter.diagnostics() };
}

export function remapAccessWidener(
  widener: AccessWidener,
  mappings: Mappings,
  to: string,
  jars: readonly string[],
): WidenerResult {
  const reporter = new Reporter();
  const renaming = renamingBetween(mappings, widener.namespace, to);
  const entries = renameWidener(widener, renaming, openClasspath(jars, reporter), reporter);
  return {
    widener: reporter.hasErrors() ? undefined : { ...widener, namespace: to, entries },
    diagnostics: reporter.diagnostics(),
  };
}

export async function writeAccessWidener(
  widener: AccessWidener,
  out: string | undefined,
): Promise<{ ok: boolean; diagnostics: Diagnostic[]; content?: string }> {
  const reporter = new Reporter();
  const content = writeWidenerLines(widener);
  // The text is read back, so that entries made by a program get the same checks as those in a file.
  readWidenerLines(decodeSource(out ?? 'access widener', Buffer.from(content), reporter), reporter);
  if (out !== undefined && !reporter.hasErrors()) await uninterrupted(() => replaceFile(out, content, reporter));
  const ok = !reporter.hasErrors();
  return { ok, diagnostics: reporter.diagnostics(), content: ok ? content : undefined };
}

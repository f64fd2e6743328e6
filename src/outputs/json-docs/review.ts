import { isUtf8 } from 'node:buffer';
import type { Settings } from '../../config/settings.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { roleOfFile } from '../../formats/json-docs/files.js';
import { printDocument } from '../../formats/json-docs/print.js';
import { styleFindings } from '../../formats/json-docs/style.js';
import { parseSyntax } from '../../formats/json-docs/syntax.js';
import { decodeSource, isDecodedLosslessly } from '../../io/decode.js';
import { type InputFile, readBytes } from '../../io/input-files.js';
import { child } from '../../io/json/nodes.js';
import { parseJson } from '../../io/json/parse.js';

/** The result of checking one file of JSON docs against the format's conventions. */
export interface Review {
  file: InputFile;
  /** The list is empty when the file follows the conventions. */
  findings: Finding[];
  /** The formatted text. It is missing if the file's encoding was a guess, since such text must not be written back. */
  formatted?: string;
}

const LINE_ENDS = { lf: '\n', crlf: '\r\n' };

/** Checks the `.json` files among JSON docs. A file that does not parse is reported, and left out. */
export function reviewFiles(files: readonly InputFile[], settings: Settings, reporter: Reporter): Review[] {
  return files.filter(({ path }) => /\.json$/i.test(path)).flatMap((file) => review(file, settings, reporter) ?? []);
}

function review(file: InputFile, { lineEndings }: Settings, reporter: Reporter): Review | undefined {
  const bytes = readBytes(file, reporter);
  const source = bytes && decodeSource(file.name, bytes, reporter);
  const root = source && parseJson(source, reporter);
  // A file without the key `class` may be unrelated data. `check` reports it, and `fmt` must not rewrite it.
  if (!bytes || !source || !root || (roleOfFile(file) === 'class' && !child(root, 'class'))) return undefined;
  const document = parseSyntax(source.text);
  const formatted = printDocument(document, source.text);
  const findings = styleFindings(source, document, formatted);

  const raw = bytes.toString('latin1').replaceAll('\0', '');
  const ends = raw.match(/\r\n?|\n/g) ?? [];
  const wanted = lineEndings === 'keep' ? (ends[0] ?? '\n') : LINE_ENDS[lineEndings];
  const stray = ends.findIndex((end) => end !== wanted);
  if (stray >= 0) {
    const message = `This line does not end in ${wanted === '\n' ? 'LF' : 'CRLF'}, as ${lineEndings === 'keep' ? 'the first one does' : 'the config asks'}.`;
    findings.push({ code: 'style-line-endings', at: { file: file.name, line: stray + 1, column: 1 }, message });
  }
  if (!isDecodedLosslessly(bytes)) return { file, findings };
  const mark = isUtf8(bytes) && raw.startsWith('\xef\xbb\xbf') ? '\ufeff' : '';
  return { file, findings, formatted: mark + formatted.replaceAll('\n', wanted) };
}

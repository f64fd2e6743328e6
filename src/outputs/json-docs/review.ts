import { isUtf8 } from 'node:buffer';
import type { Settings } from '../../config/settings.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { roleOfFile } from '../../formats/json-docs/files.js';
import { printDocument } from '../../formats/json-docs/print.js';
import { styleFindings } from '../../formats/json-docs/style.js';
import { parseSyntax } from '../../formats/json-docs/syntax.js';
import { decodeSource, isDecodedSurely } from '../../io/decode.js';
import { type InputFile, readBytes } from '../../io/input-files.js';
import { child } from '../../io/json/nodes.js';
import { parseJson } from '../../io/json/parse.js';

/** A file of JSON docs beside the conventions. */
export interface Review {
  file: InputFile;
  /** Empty when the file follows them. */
  findings: Finding[];
  /** Missing where the encoding of the file is a guess, which must not be written back. */
  formatted?: string;
}

const LINE_ENDS = { lf: '\n', crlf: '\r\n' };

/** Reviews the JSON among the files of JSON docs. A file that does not parse is reported, and left out. */
export function reviewFiles(files: readonly InputFile[], settings: Settings, reporter: Reporter): Review[] {
  return files.filter(({ path }) => /\.json$/i.test(path)).flatMap((file) => review(file, settings, reporter) ?? []);
}

function review(file: InputFile, { lineEndings }: Settings, reporter: Reporter): Review | undefined {
  const bytes = readBytes(file, reporter);
  const source = bytes && decodeSource(file.name, bytes, reporter);
  const root = source && parseJson(source, reporter);
  // Without that key it may be somebody's other data, which `check` reports and nothing should rewrite.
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
  if (!isDecodedSurely(bytes)) return { file, findings };
  const mark = isUtf8(bytes) && raw.startsWith('\xef\xbb\xbf') ? '\ufeff' : '';
  return { file, findings, formatted: mark + formatted.replaceAll('\n', wanted) };
}

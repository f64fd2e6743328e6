import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import { quoted } from '../../diagnostics/wording.js';
import type { SourceFile } from '../../io/source-file.js';
import { conventionalToken, inConventionalOrder, type Role, roleOf } from './conventions.js';
import { holdsComments, INDENT } from './print.js';
import type { Syntax } from './syntax.js';

/** Says where and why a file differs from its `formatted` text. It finds something whenever the two differ. */
export function styleFindings(source: SourceFile, document: Syntax, formatted: string): Finding[] {
  const { text } = source;
  if (text === formatted) return [];
  const findings: Finding[] = [];
  const add = (code: DiagnosticCode, offset: number, length: number, message: string): void => {
    findings.push({ code, at: source.locate(offset, length), message });
  };
  let isIndentReported = false;

  const visit = (syntax: Syntax, role: Role, depth: number): void => {
    const { items, token, offset } = syntax;
    if (!items) {
      const wanted = conventionalToken(token, role);
      if (wanted !== token)
        add('style-type-spaces', offset, token.length, `Write type arguments without spaces: ${wanted}`);
      return;
    }
    if (role === 'mods' && text.slice(offset, syntax.end).includes('\n') && !holdsComments(syntax)) {
      add('style-mods', offset, 1, 'Write "mods" on one line.');
    }
    const ordered = inConventionalOrder(items, role);
    const position = items.findIndex((item, index) => item !== ordered[index]);
    const early = items[position];
    const late = ordered[position];
    if (early?.key && late?.key) {
      const message = `${quoted(late.key.name)} belongs before ${quoted(early.key.name)}.`;
      add('style-key-order', late.offset, late.key.token.length, message);
    }
    for (const item of items) {
      const lineStart = text.lastIndexOf('\n', item.offset) + 1;
      const indent = item.offset - lineStart < 200 ? text.slice(lineStart, item.offset) : '-';
      // One wrongly indented line is usually followed by more, so only the first is reported.
      if (!isIndentReported && indent.trim() === '' && indent !== INDENT.repeat(depth)) {
        isIndentReported = true;
        const message = indent.includes('\t')
          ? 'Indent with two spaces, not with tabs.'
          : `Indent this line by ${depth * 2} spaces.`;
        add('style-indent', lineStart, indent.length, message);
      }
      visit(item.value, roleOf(item, role), depth + 1);
    }
  };
  visit(document, 'file', 0);

  if (findings.length === 0) {
    let offset = 0;
    while (text[offset] === formatted[offset]) offset++;
    add('style-layout', offset, 1, 'The spacing or punctuation here differs from what docgen fmt writes.');
  }
  return findings;
}

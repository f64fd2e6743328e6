import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Reporter } from '../../../diagnostics/reporter.js';
import { formatJsonDocs } from '../../../formats/json-docs/print.js';
import { decodeText } from '../../../io/decode.js';
import { displayPath } from '../../../io/input-files.js';
import { peekJson } from '../../../io/json/parse.js';
import { replaceFile } from '../../../io/output/replace-file.js';
import { isWithin } from '../../../io/paths.js';

/** Says why an edit cannot be made. Nothing was written. */
export class EditRefusal extends Error {}

/** A file of JSON docs as it was at one moment. It need not exist. */
export class DocsFile {
  readonly name: string;
  /** Differs if the content does. */
  readonly version: string;
  readonly content: string;
  /** The content without its byte-order mark. */
  readonly text: string;

  /** Throws an `EditRefusal` unless the file can be written back without a loss. */
  constructor(
    readonly path: string,
    root: string,
    lineEnd: string,
  ) {
    this.name = displayPath(path);
    if (!isWithin(path, root) || !/\.json$/i.test(path))
      throw new EditRefusal(`${this.name} is not in the docs folder.`);
    for (let step = path; isWithin(step, root) && step !== dirname(step); step = dirname(step)) {
      if (lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink())
        throw new EditRefusal(`${displayPath(step)} is a symbolic link, and the editor writes through none.`);
    }
    const bytes = lstatSync(path, { throwIfNoEntry: false }) && readFileSync(path);
    if (bytes && (!isUtf8(bytes) || bytes.includes(0)))
      throw new EditRefusal(`${this.name} is not UTF-8. Save it as UTF-8 first.`);
    if (bytes && peekJson(decodeText(bytes))?.type !== 'object')
      throw new EditRefusal(`${this.name} has a syntax error. Mend that first.`);
    this.content = bytes?.toString() ?? `{}${lineEnd}`;
    this.version = bytes ? createHash('sha256').update(bytes).digest('hex') : '';
    this.text = this.content.replace(/^\ufeff+/, '');
  }

  /** The whole content for an edited `text`. If the file keeps the conventions of `fmt`, so do its new keys. */
  contentWith(text: string): string {
    const lineEnd = this.text.includes('\r\n') ? '\r\n' : '\n';
    const formatted = (each: string): string => formatJsonDocs(each.replaceAll('\r\n', '\n')).replaceAll('\n', lineEnd);
    const mark = this.content.slice(0, -this.text.length);
    return mark + (formatted(this.text) === this.text ? formatted(text) : text);
  }

  write(content: string): void {
    const reporter = new Reporter();
    if (!replaceFile(this.path, content, reporter))
      throw new EditRefusal(`${this.name}: ${reporter.diagnostics()[0]?.message}`);
  }
}

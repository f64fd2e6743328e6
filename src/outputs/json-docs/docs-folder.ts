import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { formatJsonDocs } from '../../formats/json-docs/print.js';
import { aliasesByClass, TypeWriter } from '../../formats/json-docs/type-writer.js';
import { decodeText } from '../../io/decode.js';
import { displayPath } from '../../io/input-files.js';
import { replaceFile } from '../../io/output/replace-file.js';
import { isIdentifier, nestingOf, packageOf, sourceName } from '../../java/names.js';
import type { ClassDoc } from '../../model/api.js';
import { createField } from '../../model/create.js';
import { memberKey } from '../../model/members.js';
import { DocumentWriter, membersToWrite } from './document.js';
import type { ExistingFile } from './existing.js';
import { withMembers } from './extend.js';

export type FileOutcome = 'created' | 'extended' | 'kept' | 'failed';

/** A folder of JSON docs that files and members are added to. Nothing in it is overwritten. */
export class DocsFolder {
  private readonly aliases: ReadonlyMap<string, string>;

  constructor(
    private readonly root: string,
    private readonly settings: Settings,
    private readonly reporter: Reporter,
    /** New entries are in the short form. So they always are in a file that has that form. */
    private readonly isShort = false,
  ) {
    this.aliases = aliasesByClass(settings.aliases);
  }

  addClass(owner: ClassDoc, existing: ExistingFile | undefined): FileOutcome {
    const types = new TypeWriter(owner.name, this.aliases);
    if (existing) return this.extend(existing, owner, types);
    const folder = this.folderOf(packageOf(owner.name), nestingOf(owner.name));
    if (folder === undefined) return 'failed';
    const path = join(folder, `${nestingOf(owner.name).join('$')}.json`);
    if (isTaken(path)) return this.keep(path, `it cannot be read as the docs of ${sourceName(owner.name)}`);
    if (!this.isShort) return this.create(path, textOf(new DocumentWriter(owner, types).document()));
    const components = owner.components.map(({ name, type }) => createField(name, type));
    return this.create(
      path,
      withMembers(textOf({ class: '' }), [...components, ...membersToWrite(owner)], owner, types, true),
    );
  }

  addPackage(name: string): FileOutcome {
    const folder = this.folderOf(name, []);
    if (folder === undefined) return 'failed';
    const isDescribed = ['json', 'md', 'html', 'htm'].some((ending) => isTaken(join(folder, `package-info.${ending}`)));
    return isDescribed ? 'kept' : this.create(join(folder, 'package-info.json'), textOf({ comment: '' }));
  }

  /**
   * The folder for a package's files. Every name must be a Java identifier, so that no path can lead out of the root.
   */
  folderOf(packageName: string, nesting: readonly string[]): string | undefined {
    const segments = packageName === '' ? [] : packageName.split('.');
    const wrong = [...segments, ...nesting].find((name) => !isIdentifier(name));
    if (wrong !== undefined) {
      const message = `${[...segments, ...nesting].join('.')} gets no file, since ${quoted(wrong)} is not a name in Java.`;
      this.reporter.warn({ code: 'invalid-name', message, hint: 'Give mappings as an input, to rename it.' });
      return undefined;
    }
    // If the docs already keep a package in a placeholder folder such as `{V}`, new files go there too.
    return segments.reduce((parent, segment) => {
      const placeholders = [...this.settings.variables]
        .filter(([, value]) => value === segment)
        .map(([key]) => join(parent, `{${key}}`));
      return placeholders.find((folder) => existsSync(folder)) ?? join(parent, segment);
    }, this.root);
  }

  private create(path: string, text: string): FileOutcome {
    const content = this.settings.lineEndings === 'crlf' ? text.replaceAll('\n', '\r\n') : text;
    return replaceFile(path, content, this.reporter) ? 'created' : 'failed';
  }

  private extend({ path, hasErrors, isShort, members }: ExistingFile, owner: ClassDoc, types: TypeWriter): FileOutcome {
    const missing = membersToWrite(owner).filter((member) => !members.has(memberKey(member)));
    if (missing.length === 0) return 'kept';
    if (hasErrors) return this.keep(path, 'it has errors');
    const bytes = readFileSync(path);
    if (!isUtf8(bytes) || bytes.includes(0)) return this.keep(path, 'it is not UTF-8');
    const raw = bytes.toString();
    const text = withMembers(decodeText(bytes), missing, owner, types, this.isShort || isShort);
    if (text === decodeText(bytes)) return 'kept';
    const content =
      (raw.startsWith('\ufeff') ? '\ufeff' : '') + text.replaceAll('\n', /\r\n?|\n/.exec(raw)?.[0] ?? '\n');
    return replaceFile(path, content, this.reporter) ? 'extended' : 'failed';
  }

  private keep(path: string, cause: string): FileOutcome {
    const message = `Nothing was added to this file, because ${cause}.`;
    const hint = '"docgen check" says what is wrong with it.';
    this.reporter.warn({ code: 'file-kept', at: { file: displayPath(path) }, message, hint });
    return 'kept';
  }
}

function textOf(document: object): string {
  return formatJsonDocs(`${JSON.stringify(document, null, 2)}\n`);
}

function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing to it will report the cause.
    return false;
  }
}

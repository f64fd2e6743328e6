import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { countOf, type Diagnostic, quoted } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { formatJsonDocs } from '../formats/json-docs/index.js';
import { decodeText } from '../io/decode.js';
import { displayPath } from '../io/input-files.js';
import { replaceFile } from '../io/replace-file.js';
import { isIdentifier, nestingOf, packageOf, sourceName } from '../java/names.js';
import type { ClassDoc } from '../model/api.js';
import { memberKey } from '../model/members.js';
import { DocumentWriter, membersToWrite } from '../outputs/json-docs/document.js';
import { type ExistingFile, existingFiles } from '../outputs/json-docs/existing.js';
import { withMembers } from '../outputs/json-docs/extend.js';
import { select } from '../outputs/json-docs/select.js';
import { aliasesByClass, TypeWriter } from '../outputs/json-docs/type-writer.js';
import { load } from './load.js';

type Outcome = 'created' | 'extended' | 'kept' | 'failed';

export interface ScaffoldResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Counts of files. */
  summary: Record<Exclude<Outcome, 'failed'>, number>;
}

/** Writes the JSON docs of the named classes and packages into `out`, or adds to those that are there. */
export function runScaffold(config: Config, names: readonly string[], out: string): ScaffoldResult {
  const loaded = load(config);
  const reporter = new Reporter();
  const outcomes: Outcome[] = [];
  const selections = loaded.reporter.hasErrors() ? [] : names.map((name) => select(loaded.api, name, reporter));
  if (selections.length > 0 && !reporter.hasErrors()) {
    const existing = existingFiles(config, loaded.settings.inputs, out);
    const folder = new DocsFolder(out, loaded.settings, reporter);
    const classes = [...new Set(selections.flatMap((each) => each.classes))];
    const packages = [...new Set(selections.flatMap((each) => each.packages))];
    const written = classes.map((owner) => folder.addClass(owner, existing.get(owner.name)));
    outcomes.push(...written, ...packages.filter((name) => name !== '').map((name) => folder.addPackage(name)));
    warnOfGuesses(
      classes.filter(({ kind }, index) => !kind && written[index] === 'created'),
      reporter,
    );
  }
  // What the inputs' comments get wrong is for `check` to say.
  const errors = loaded.reporter.diagnostics().filter(({ severity }) => severity === 'error');
  const count = (outcome: Outcome): number => outcomes.filter((each) => each === outcome).length;
  return {
    ok: errors.length === 0 && !reporter.hasErrors(),
    diagnostics: [...errors, ...reporter.diagnostics()],
    summary: { created: count('created'), extended: count('extended'), kept: count('kept') },
  };
}

function warnOfGuesses(classes: readonly ClassDoc[], reporter: Reporter): void {
  if (classes.length === 0) return;
  reporter.warn({
    code: 'no-class-file',
    message: `No class file describes ${countOf(classes.length, 'class', 'classes')}, such as ${sourceName(classes[0]?.name ?? '')}. Their files say "class" and "public" throughout.`,
    hint: 'Correct that by hand, or give the jar as an input too.',
  });
}

class DocsFolder {
  private readonly aliases: ReadonlyMap<string, string>;

  constructor(
    private readonly root: string,
    private readonly settings: Settings,
    private readonly reporter: Reporter,
  ) {
    this.aliases = aliasesByClass(settings.aliases);
  }

  addClass(owner: ClassDoc, existing: ExistingFile | undefined): Outcome {
    const writer = new DocumentWriter(owner, new TypeWriter(owner.name, this.aliases));
    if (existing) return this.extend(existing, owner, writer);
    const folder = this.folderOf(packageOf(owner.name), nestingOf(owner.name));
    if (folder === undefined) return 'failed';
    const path = join(folder, `${nestingOf(owner.name).join('$')}.json`);
    if (isTaken(path)) return this.keep(path, `it cannot be read as the docs of ${sourceName(owner.name)}`);
    return this.create(path, writer.document());
  }

  addPackage(name: string): Outcome {
    const folder = this.folderOf(name, []);
    if (folder === undefined) return 'failed';
    const isDescribed = ['json', 'md', 'html', 'htm'].some((ending) => isTaken(join(folder, `package-info.${ending}`)));
    return isDescribed ? 'kept' : this.create(join(folder, 'package-info.json'), { comment: '' });
  }

  /** Only Java's names make a path, so none can lead out of the folder. */
  private folderOf(packageName: string, nesting: readonly string[]): string | undefined {
    const segments = packageName === '' ? [] : packageName.split('.');
    const wrong = [...segments, ...nesting].find((name) => !isIdentifier(name));
    if (wrong !== undefined) {
      const message = `${[...segments, ...nesting].join('.')} gets no file, since ${quoted(wrong)} is not a name in Java.`;
      this.reporter.warn({ code: 'invalid-name', message, hint: 'Give mappings as an input, to rename it.' });
      return undefined;
    }
    // Docs that keep a package in a folder such as `{V}` go on doing so.
    return segments.reduce((parent, segment) => {
      const placeholders = [...this.settings.variables]
        .filter(([, value]) => value === segment)
        .map(([key]) => join(parent, `{${key}}`));
      return placeholders.find((folder) => existsSync(folder)) ?? join(parent, segment);
    }, this.root);
  }

  private create(path: string, document: object): Outcome {
    const text = formatJsonDocs(`${JSON.stringify(document, null, 2)}\n`);
    const content = this.settings.lineEndings === 'crlf' ? text.replaceAll('\n', '\r\n') : text;
    return replaceFile(path, content, this.reporter) ? 'created' : 'failed';
  }

  private extend({ path, hasErrors, members }: ExistingFile, owner: ClassDoc, writer: DocumentWriter): Outcome {
    const missing = membersToWrite(owner).filter((member) => !members.has(memberKey(member)));
    if (missing.length === 0) return 'kept';
    if (hasErrors) return this.keep(path, 'it has errors');
    const bytes = readFileSync(path);
    if (!isUtf8(bytes) || bytes.includes(0)) return this.keep(path, 'it is not UTF-8');
    const raw = bytes.toString();
    const text = withMembers(decodeText(bytes), writer.sections(missing));
    const content =
      (raw.startsWith('\ufeff') ? '\ufeff' : '') + text.replaceAll('\n', /\r\n?|\n/.exec(raw)?.[0] ?? '\n');
    return replaceFile(path, content, this.reporter) ? 'extended' : 'failed';
  }

  private keep(path: string, cause: string): Outcome {
    this.reporter.warn({
      code: 'file-kept',
      at: { file: displayPath(path) },
      message: `Nothing was added to this file, because ${cause}.`,
      hint: '"docgen check" says what is wrong with it.',
    });
    return 'kept';
  }
}

function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing to it will report the cause.
    return false;
  }
}

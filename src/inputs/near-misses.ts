import { basename, extname } from 'node:path';
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { countOf, nearest } from '../diagnostics/wording.js';
import { detectAccessFormat } from '../formats/access/index.js';
import { detectFormat } from '../formats/mappings/table.js';
import { looksLikeUnpick } from '../formats/unpick/index.js';
import { entriesIn, isPacked } from '../io/archives/packed-files.js';
import { type InputFile, peekText } from '../io/input-files.js';

// Reports the files of an input folder that look like docs, but that no kind of input has taken.

const INPUT_ENDINGS = [
  'json',
  'mapping',
  'accesswidener',
  'classtweaker',
  'unpick',
  'tiny',
  'tsrg',
  'csrg',
  'xsrg',
  'proguard',
];
const DOUBLE_ENDING = new RegExp(`^(.+\\.(?:${INPUT_ENDINGS.join('|')}|srg|cfg))\\.\\w+$`, 'i');
const DOCS_ENDING = new RegExp(`\\.(${INPUT_ENDINGS.join('|')}|srg|cfg|java)$`, 'i');
/**
 * Matches settings such as `config.json`, which are not reported. JSON docs start with a capital, and Fabric keeps
 * additions to its mappings in `extras`.
 */
const SETTINGS = /^META-INF\/|^(?!extras\/)(.*\/)?(?!package-info)[a-z][^/]*\.json$/;
const BACKUP = /\.(bak|backup|old|orig|rej|tmp|swp|disabled|sha\d*|md5|asc)$/i;
const PACKAGE_TEXT = /^package([-_ .]?info)?(\.(json|html?|md|markdown|txt))+$/i;
const OVERVIEW_TEXT = /^overview(\.(json|html?|md|markdown|txt))+$/i;
const FOREIGN_MAPPINGS = /\.(jam|jobf|match)$/i;
/** A file whose name says nothing about its format is opened only up to this size. */
const MAX_SNIFFED_BYTES = 2 ** 26;

type Miss = Pick<Finding, 'message' | 'hint'>;

export function reportNearMisses(files: readonly InputFile[], reporter: Reporter): void {
  for (const file of files) {
    const name = basename(file.path);
    if (BACKUP.test(name) || name === 'package.json') continue;
    const finding = { code: 'skipped-file', at: { file: file.name } } as const;
    const miss = misnamedText(name) ?? (isPacked(file) ? undefined : misnamedInput(file, name));
    if (miss) reporter.warn({ ...finding, ...miss });
    else if (/\.(zip|jar)$/i.test(name) && name !== 'gradle-wrapper.jar') {
      reporter.inform({ ...finding, message: 'Nothing in this archive is read.', hint: WHAT_ARCHIVES_HOLD });
    }
  }
}

/** Reports the entries of an archive that look like docs and were not read, when other entries were. */
export function reportUnreadEntries(archive: InputFile, read: readonly InputFile[], reporter: Reporter): void {
  const taken = new Set(read.map(({ name }) => name));
  const unread = entriesIn(archive).filter(({ name, path }) => {
    const mayBeDocs = [DOCS_ENDING, PACKAGE_TEXT, OVERVIEW_TEXT].some((pattern) => pattern.test(basename(path)));
    return mayBeDocs && !taken.has(name) && !SETTINGS.test(path);
  });
  const [first] = unread;
  if (!first) return;
  const others = unread.length > 1 ? `, like ${countOf(unread.length - 1, 'other file')} in its archive,` : '';
  const message = `This${others} is not read.`;
  reporter.inform({ code: 'skipped-file', at: { file: first.name }, message, hint: WHAT_ARCHIVES_HOLD });
}

export const WHAT_ARCHIVES_HOLD =
  'docgen reads the class files and sources of a jar, and the mappings and unpick definitions in any archive. Unpack anything else.';

function misnamedText(name: string): Miss | undefined {
  const ending = /\.(json|html)/i.exec(name)?.[1]?.toLowerCase() ?? 'md';
  if (PACKAGE_TEXT.test(name))
    return { message: "This looks like a package's text, and is not read.", hint: `Name it package-info.${ending}.` };
  if (!OVERVIEW_TEXT.test(name)) return undefined;
  const hint =
    'The overview is overview.md or overview.html at the top of the input folder. The text of a package is package-info.md.';
  return { message: 'This looks like the overview, and is not read.', hint };
}

function misnamedInput(file: InputFile, name: string): Miss | undefined {
  if (FOREIGN_MAPPINGS.test(name))
    return { message: 'docgen does not read this format of mappings.', hint: 'Export them as Tiny v2.' };
  const ending = extname(name).slice(1);
  const stem = ending ? name.slice(0, -ending.length - 1) : name;
  const near = ending.length > 2 ? nearest(ending, INPUT_ENDINGS) : undefined;
  const meant = DOUBLE_ENDING.exec(name)?.[1] ?? (near && `${stem}.${near}`);
  const mayBeInput = meant !== undefined || /^(txt|text)?$/i.test(ending);
  const held = mayBeInput && (file.size ?? 0) <= MAX_SNIFFED_BYTES ? contentOf(file) : undefined;
  if (!held) return undefined;
  const rename = meant ?? (held === 'JSON docs' ? `${stem}.json` : undefined);
  const hint = rename
    ? `Name it ${rename}.`
    : 'Give it the usual ending of its format, or name it as an input of its own.';
  return { message: `This file holds ${held}, and is not read because of its name.`, hint };
}

/** Describes what the file would be recognised as, if the user had named it as an input. */
function contentOf(found: InputFile): string | undefined {
  const file = { ...found, isNamed: true };
  const text = peekText(file);
  if (/^\s*[{/]/.test(text) && /\bclass["']?\s*:\s*\{/.test(text)) return 'JSON docs';
  if (detectAccessFormat(file)) return 'access rules';
  if (looksLikeUnpick(text) && /^(constant|flag|group|target_\w+)\s/m.test(text)) return 'unpick definitions';
  // Many a plain list has indented pairs of words, as TSRG does, so TSRG counts only with a method descriptor.
  const format = detectFormat(file);
  return format && (format.name !== 'tsrg' || text.includes('(')) ? 'mappings' : undefined;
}

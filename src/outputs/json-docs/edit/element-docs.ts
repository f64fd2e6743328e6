import { basename, join, resolve } from 'node:path';
import { toJsonMarkdown } from '../../../comments/to-markdown.js';
import type { Settings } from '../../../config/settings.js';
import { Reporter } from '../../../diagnostics/reporter.js';
import { quoted } from '../../../diagnostics/wording.js';
import { aliasesByClass, TypeWriter } from '../../../formats/json-docs/type-writer.js';
import { displayPath, namesIn } from '../../../io/input-files.js';
import { isWithin } from '../../../io/paths.js';
import { isIdentifier, nestingOf, packageOf, qualify, sourceName } from '../../../java/names.js';
import type { Api, ClassDoc, Declaration, Member } from '../../../model/api.js';
import type { LinkTarget } from '../../../model/comment.js';
import { allMembersOf, hasJsonDocs, isCallable, memberKey, refKey } from '../../../model/members.js';
import { isSameData } from '../../../util/same-data.js';
import { DocsFolder } from '../docs-folder.js';
import { JsonText } from '../json-text.js';
import { DocsFile, EditRefusal } from './docs-file.js';
import { DocsEntry, type EntrySubject } from './entry.js';
import { linkTo } from './links.js';
import { slotsOf, type TextSlot } from './slots.js';

/** The texts of one package, class or member, and the file in the docs folder that they belong in. */
export class ElementDocs {
  readonly slots: TextSlot[];
  private readonly subject: EntrySubject;
  private readonly packageName: string;
  private readonly types: TypeWriter;

  constructor(
    api: Api,
    target: LinkTarget,
    private readonly root: string,
    private readonly settings: Settings,
  ) {
    this.subject = subjectOf(api, target);
    const { owner, member } = this.subject;
    const element = member ?? owner ?? (target.kind === 'package' ? api.packages.get(target.packageName) : undefined);
    if (!element) throw new EditRefusal('The inputs no longer have this element, or its file has an error.');
    this.slots = slotsOf(element);
    this.packageName = owner ? packageOf(owner.name) : element.name;
    const className = owner?.name ?? qualify(this.packageName, 'package-info');
    this.types = new TypeWriter(className, aliasesByClass(settings.aliases));
  }

  /** Reads the file as it is now. */
  file(): DocsFile {
    return new DocsFile(this.path(), this.root, this.settings.lineEndings === 'crlf' ? '\r\n' : '\n');
  }

  /** The element's entry in `json`, which must be the text that the model was read from. */
  entryIn(file: DocsFile, json = new JsonText(file.text)): DocsEntry {
    const location = this.subject.member?.location;
    return new DocsEntry(
      json,
      this.subject,
      this.types,
      location && resolve(location.file) === file.path ? location : undefined,
    );
  }

  /** The content of the file with these texts, which are keyed by the ids of their slots. */
  edited(file: DocsFile, texts: ReadonlyMap<string, string>): string {
    for (const [id, text] of texts) {
      const slot = this.slots.find((each) => each.id === id);
      if (!slot) throw new EditRefusal(`This element no longer has a text for ${quoted(id)}.`);
      if (slot.part === 'name' && !isIdentifier(text)) throw new EditRefusal(`${quoted(text)} is not a name in Java.`);
    }
    const names = this.slots.flatMap(({ part, id }) => (part === 'name' ? (texts.get(id) ?? []) : []));
    if (new Set(names).size < names.length) throw new EditRefusal('Two parameters cannot have the same name.');
    const json = new JsonText(file.text);
    this.entryIn(file, json).write(this.slots, texts);
    return file.contentWith(json.text);
  }

  /** What the writer starts from: the texts of the entry, and where it has none, those that the page shows. */
  startsIn(file: DocsFile): { id: string; label: string; text: string; isName: boolean; note?: string }[] {
    const entry = this.entryIn(file);
    return this.slots.flatMap((slot) => {
      const { id, label, comment } = slot;
      const own = entry.textOf(slot);
      // The full form's names are part of its declaration: a record's components follow them.
      if (slot.part === 'name')
        return (own && !entry.isFull) || slot.parameter.isUnnamed ? { id, label, text: own ?? '', isName: true } : [];
      const text = own ?? toJsonMarkdown(comment?.nodes ?? [], (target) => this.linkTo(target));
      const field = entry.fieldBehind(slot);
      const source = comment?.origin ? basename(comment.origin.file) : 'docgen';
      const note = own || !text ? undefined : `From ${source}. It is saved only if you change it.`;
      return { id, label, text, isName: false, note: field ? `This is the comment of the field ${field}.` : note };
    });
  }

  linkTo(target: LinkTarget): string | undefined {
    return linkTo(target, this.types);
  }

  private path(): string {
    const { owner } = this.subject;
    const written = resolve(owner?.location?.file ?? '');
    if (owner && hasJsonDocs(owner) && isWithin(written, this.root)) return written;
    const nesting = owner ? nestingOf(owner.name) : [];
    const folder = new DocsFolder(this.root, this.settings, new Reporter()).folderOf(this.packageName, nesting);
    const name = sourceName(owner?.name ?? this.packageName);
    if (folder === undefined) throw new EditRefusal(`${name} is not a name in Java, so it can have no file.`);
    if (owner) return join(folder, `${nesting.join('$')}.json`);
    return this.packageFileIn(folder);
  }

  private packageFileIn(folder: string): string {
    const origin = resolve(this.slots[0]?.comment?.origin?.file ?? '');
    const present = [
      ...(isWithin(origin, this.root) ? [origin] : []),
      ...namesIn(folder).map((name) => join(folder, name)),
    ];
    const other = present.find((path) => /package-info\.(md|html?)$/i.test(path));
    if (other)
      throw new EditRefusal(
        `The text of this package is in ${displayPath(other)}. Edit it there: this editor writes only JSON.`,
      );
    return present.find((path) => /package-info\.json$/i.test(path)) ?? join(folder, 'package-info.json');
  }
}

/** A member that a page shows for a supertype without a page is described in the file of that supertype. */
function subjectOf({ classes, unlisted }: Api, target: LinkTarget): EntrySubject {
  const find = (name: string): ClassDoc | undefined => classes.get(name) ?? unlisted.get(name);
  if (target.kind !== 'member') return { owner: target.kind === 'class' ? find(target.className) : undefined };
  const page = find(target.member.className);
  const shown = page?.members.find((each) => memberKey(each) === refKey(target.member));
  if (!shown?.liftedFrom) return shown ? { owner: page, member: shown } : {};
  // The key of a lifted method has the type arguments of the subtype filled in, so it cannot find the original.
  const identityOf = (each: Member): [string, Declaration['location'], unknown] => [
    each.name,
    each.location,
    isCallable(each) && [each.descriptor, each.parameters.length],
  ];
  const owner = find(shown.liftedFrom);
  const member = owner && allMembersOf(owner).find((each) => isSameData(identityOf(each), identityOf(shown)));
  return member ? { owner, member } : {};
}

import { concealedBy, isPackageShown, isVisible } from '../../config/filters.js';
import type { Settings } from '../../config/settings.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import { packageOf, selfAndOuters } from '../../java/names.js';
import type { ClassDoc, Member } from '../../model/api.js';

/**
 * Decides which comments a page can show. The others, which are most of a library's, are not read and give no warnings.
 */
export class CommentNeeds {
  private readonly classes = new Set<string>();
  private readonly shownNames = new Set<string>();
  private readonly concealed: ReadonlySet<string>;
  private readonly settings: Settings;

  constructor(
    docs: ReadonlyMap<string, ClassDoc>,
    concealed: readonly string[],
    sources: SourceIndex,
    settings: Settings,
    hasAccessRules: boolean,
  ) {
    this.settings = hasAccessRules ? { ...settings, visibility: 'private' } : settings;
    this.concealed = concealedBy(concealed, settings);
    for (const { name, members } of docs.values()) {
      const isShown = selfAndOuters(name).every((each) => isVisible(docs.get(each)?.visibility, this.settings));
      if (!isShown || !this.hasPackage(packageOf(name))) continue;
      for (const member of members) if (isVisible(member.visibility, this.settings)) this.shownNames.add(member.name);
      // A page shows inherited comments even from a supertype that has no page.
      for (const each of [name, ...sources.types.inheritance.supertypesOf(name).map(({ type }) => type.name)])
        this.classes.add(each);
    }
  }

  has({ name }: ClassDoc): boolean {
    return this.classes.has(name);
  }

  /** A hidden method's comment is needed if a visible override may inherit it. */
  hasMember({ visibility, kind, name }: ClassDoc | Member): boolean {
    return (
      isVisible(visibility, this.settings) ||
      (kind === 'method' && visibility !== 'private' && this.shownNames.has(name))
    );
  }

  hasPackage(name: string): boolean {
    return isPackageShown(name, this.settings) && !this.concealed.has(name);
  }
}

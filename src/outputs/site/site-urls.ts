import { createHash } from 'node:crypto';
import { idOfAnchor } from '../../comments/to-html.js';
import type { Settings } from '../../config/settings.js';
import { isDeviceName, MAX_NAME_BYTES } from '../../io/portable-paths.js';
import type { JdkTable } from '../../java/jdk-table.js';
import {
  compareExactly,
  isAnonymousOrLocal,
  isJavaName,
  isWithinPackage,
  nestedName,
  nestingOf,
  packageOf,
  selfAndOuters,
} from '../../java/names.js';
import type { Api, ClassDoc, Member } from '../../model/api.js';
import type { LinkTarget, MemberRef } from '../../model/comment.js';
import { descriptionOf, isField, memberKey, refKey, signatureOf } from '../../model/members.js';
import { getOrCompute } from '../../util/maps.js';
import { type Anchor, anchorsOf } from './anchors.js';
import { encodeFragment } from './browser/name-table.js';
import { sourceUrlOf } from './source-links.js';
import { classPath, encodePath, javadocPath, PATHS, packagePath } from './urls.js';

/** The overloads of one name, or one field. */
export interface MemberGroup {
  path: string;
  members: [Member, ...Member[]];
}

/** Where a member is on the page of its class. */
export interface MemberPlace {
  anchor: Anchor;
  fragment: string;
  url: string;
}

/** Knows where everything is: in this site, in the JDK's javadoc, or in a site that the config names. */
export class SiteUrls {
  // A class or member is linked from many pages, so its URL is cached.
  private readonly classUrls = new Map<string, string | undefined>();
  private readonly places = new Map<Member, MemberPlace>();
  private readonly placesByKey = new Map<ClassDoc, Map<string, MemberPlace>>();
  private readonly memberFolders: ReadonlyMap<string, string>;
  /** The types of the API's own packages that it uses and no input describes. Each gets a page that says so. */
  readonly undescribed: ReadonlySet<string>;
  private readonly prefixes: [string, string][];
  private readonly jdkDocs: string;

  constructor(
    private readonly api: Api,
    private readonly settings: Settings,
    private readonly jdk: JdkTable,
    used: Iterable<string> = [],
    takenPaths: readonly string[] = [],
    /** The URLs of the previous build, if only comments have changed since. Parts of them are reused. */
    previous?: SiteUrls,
  ) {
    this.prefixes = [...settings.links].sort(([a], [b]) => b.length - a.length);
    this.jdkDocs = settings.jdkDocs ?? `https://docs.oracle.com/en/java/javase/${jdk.release}/docs/api/`;
    this.memberFolders = previous?.memberFolders ?? memberFoldersOf(api);
    this.undescribed = previous?.undescribed ?? this.undescribedAmong(used, takenPaths);
  }

  private undescribedAmong(used: Iterable<string>, takenPaths: readonly string[]): Set<string> {
    const paths = [...[...this.api.classes.keys()].map(classPath), ...takenPaths];
    const taken = new Set(paths.map((path) => path.toLowerCase()));
    const undescribed = new Set<string>();
    for (const name of [...used].filter((each) => this.isUndescribed(each)).sort(compareExactly)) {
      if (!taken.has(classPath(name).toLowerCase())) undescribed.add(name);
      taken.add(classPath(name).toLowerCase());
    }
    return undescribed;
  }

  /** The URL is absolute, or relative to the root of the site. It is undefined for a target without a page. */
  urlOf(target: LinkTarget): string | undefined {
    const url = this.urlWithoutAnchor(target);
    const hasAnchors = target.kind !== 'class' || !this.undescribed.has(target.className);
    return url && hasAnchors && 'anchor' in target && target.anchor
      ? url + encodeFragment(idOfAnchor(target.anchor))
      : url;
  }

  private urlWithoutAnchor(target: LinkTarget): string | undefined {
    switch (target.kind) {
      case 'overview':
        return PATHS.overview;
      case 'file':
        return encodePath(target.path);
      case 'package': {
        const base = this.api.packages.has(target.packageName) ? '' : this.externalBase(target.packageName);
        return base === undefined ? undefined : base + encodePath(packagePath(target.packageName));
      }
      case 'class':
        return this.classUrl(target.className);
      case 'member':
        return this.memberUrl(target.member);
    }
  }

  sourceOf(owner: ClassDoc, member?: Member): string | undefined {
    return sourceUrlOf(this.settings, owner, member);
  }

  hasPage(className: string): boolean {
    return this.api.classes.has(className);
  }

  hasPackage(name: string): boolean {
    return this.api.packages.has(name);
  }

  placeOf(owner: ClassDoc, member: Member): MemberPlace {
    const known = this.places.get(member);
    if (known) return known;
    const page = this.classUrl(owner.name);
    for (const [each, anchor] of anchorsOf(owner)) {
      const fragment = encodeFragment(anchor.id);
      this.places.set(each, { anchor, fragment, url: page + fragment });
    }
    const place = this.places.get(member);
    if (!place) throw new Error(`${member.name} is not a member of ${owner.name}.`);
    return place;
  }

  /** The members of the class that get a page of their own. */
  memberGroups(owner: ClassDoc): MemberGroup[] {
    const { memberPages } = this.settings;
    const isWanted = (members: readonly Member[]): boolean => memberPages === 'all' || members.some(descriptionOf);
    if (memberPages === 'none' || !isWanted(owner.members)) return [];
    const groups = new Map<string, MemberGroup['members']>();
    for (const member of owner.members) {
      const stem = memberStem(member);
      const group = groups.get(stem);
      if (group) group.push(member);
      else groups.set(stem, [member]);
    }
    // File names are chosen among all members, so that documenting one never moves the page of another.
    const distinct = distinctIgnoringCase([...groups.keys()]);
    return [...groups]
      .filter(([, members]) => isWanted(members))
      .map(([stem, members]) => ({
        path: `${this.memberFolders.get(owner.name)}-members/${distinct.get(stem)}.html`,
        members,
      }));
  }

  classUrl(className: string): string | undefined {
    const known = this.classUrls.get(className);
    if (known !== undefined || this.classUrls.has(className)) return known;
    const url = this.findClassUrl(className);
    this.classUrls.set(className, url);
    return url;
  }

  private isUndescribed(className: string): boolean {
    const { classes, unlisted } = this.api;
    if (classes.has(className) || selfAndOuters(className).some((name) => unlisted.has(name))) return false;
    const file = `${nestedName(className)}.html`;
    const isWritable =
      nestingOf(className).every(isJavaName) && Buffer.byteLength(file) <= MAX_NAME_BYTES && !isDeviceName(file);
    return isWritable && !isAnonymousOrLocal(className) && this.externalBase(packageOf(className)) === undefined;
  }

  private findClassUrl(className: string): string | undefined {
    if (this.api.classes.has(className) || this.undescribed.has(className)) return encodePath(classPath(className));
    const packageName = packageOf(className);
    const isMissingFromJdk = this.jdk.moduleOf(packageName) !== undefined && !this.jdk.has(className);
    const base = isMissingFromJdk ? undefined : this.externalBase(packageName);
    return base === undefined ? undefined : base + encodePath(javadocPath(className));
  }

  private memberUrl(ref: MemberRef): string | undefined {
    const page = this.classUrl(ref.className);
    const owner = this.api.classes.get(ref.className);
    if (this.undescribed.has(ref.className)) return page;
    if (!owner) return page && page + encodeFragment(signatureOf(ref.name, ref.parameters));
    const places = getOrCompute(
      this.placesByKey,
      owner,
      () => new Map(owner.members.map((member) => [memberKey(member), this.placeOf(owner, member)])),
    );
    // Mappings list only some members. A link to another leads to its class.
    return places.get(refKey(ref))?.url ?? page;
  }

  private externalBase(packageName: string): string | undefined {
    const module = this.jdk.moduleOf(packageName);
    if (module !== undefined) return `${this.jdkDocs}${module}/`;
    return this.prefixes.find(([prefix]) => isWithinPackage(packageName, prefix))?.[1];
  }
}

function memberFoldersOf({ classes }: Api): Map<string, string> {
  const stems = new Map([...classes.keys()].map((name) => [name, classPath(name).slice(0, -'.html'.length)]));
  const distinct = distinctIgnoringCase([...stems.values()]);
  return new Map([...stems].map(([name, stem]) => [name, distinct.get(stem) ?? stem]));
}

function memberStem(member: Member): string {
  if (member.kind === 'constructor') return 'constructor';
  const name = member.name.replace(/[^\w$]/gu, (char) => `~${char.codePointAt(0)?.toString(16)}~`);
  const short = name.length > 120 ? `${name.slice(0, 100)}~${hashOf(name)}` : name;
  return `${isField(member) ? 'field' : 'method'}-${short}`;
}

/**
 * Windows and macOS take `field-x` and `field-X` for one file. Of such names the one that sorts last, which is the one
 * in lower case, stays as it is. Each other gets a suffix made from its own spelling.
 */
function distinctIgnoringCase(names: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    names
      .toSorted((a, b) => compareExactly(b, a))
      .map((name) => {
        const isTaken = taken.has(name.toLowerCase());
        taken.add(name.toLowerCase());
        return [name, isTaken ? `${name}-${hashOf(name.slice(name.lastIndexOf('/') + 1))}` : name];
      }),
  );
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}

import type { Reporter } from '../../diagnostics/reporter.js';
import { type ClassFile, canOverride, folderOf, hasFlag, visibilityOf } from '../../formats/class-file/model.js';
import type { Linkage } from '../../formats/class-file/rewrite/linkage.js';
import type { MemberUse } from '../../formats/class-file/uses.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { Location } from '../../model/location.js';
import { getOrCompute } from '../../util/maps.js';
import type { Renaming } from '../renaming.js';
import type { CompiledMember, NamedMembers } from './named-members.js';
import { type Arrangement, isOpen, type MethodPair, overrides, pairsIn } from './package-overrides.js';
import { resolveReference } from './references.js';
import type { WidenedAccess } from './widening.js';
import { labelOf } from './wording.js';

export interface AccessContext {
  /** Present if access is to be widened where it would be lost. */
  widening?: WidenedAccess;
  linkageOf(file: ClassFile): Linkage | undefined;
  reporter: Reporter;
}

/** Something that `user` can do only from the package of `other`. */
interface Loss {
  user: ClassFile;
  other: ClassFile;
  /** Words that follow the user's name. */
  what: string;
  /** What would have to be public. */
  needs: { owner: ClassFile; member?: CompiledMember };
  isUncertain?: boolean;
}

const BEFORE: Arrangement = { folderOf: ({ name }) => folderOf(name), isWidened: () => false };

/**
 * Finds what works only within one package, where the new names part the two classes. It is made public if that was
 * asked for, and is otherwise an error.
 */
export class PackageAccess {
  private readonly inJar: ReadonlySet<ClassFile>;
  private readonly renaming: Renaming;
  private readonly after: Arrangement;

  constructor(
    files: readonly ClassFile[],
    private readonly named: NamedMembers,
    private readonly context: AccessContext,
  ) {
    this.inJar = new Set(files);
    this.renaming = named.compiled.renaming;
    this.after = {
      folderOf: ({ name }) => folderOf(this.renaming.className(name)),
      isWidened: ({ owner, method }) => context.widening?.has(owner.name, method) ?? false,
    };
  }

  checkUses(): void {
    for (const file of this.inJar) {
      const linkage = this.context.linkageOf(file);
      if (!linkage) continue;
      this.checkClasses(file, linkage);
      for (const use of [...linkage.members, ...linkage.handled]) this.checkMember(file, use, linkage);
    }
  }

  /** This comes after the uses, because a method that is made public can be overridden from anywhere. */
  checkOverrides(): void {
    const { widening } = this.context;
    const pairs = [...this.inJar].flatMap((file) => pairsIn(file, this.named));
    const didOverride = (pair: MethodPair): boolean => {
      const between = pair.between.filter(({ method }) => method.name === pair.above.method.name);
      return pair.below.method.name === pair.above.method.name && overrides({ ...pair, between }, BEFORE);
    };
    const related = pairs.filter(didOverride);
    // `Conflicts` reports a method that takes the name of a public or protected one.
    const unrelated = pairs.filter(
      (pair) => !didOverride(pair) && !(isOpen(pair.above.method) && canOverride(pair.below.method)),
    );
    if (widening) this.widenForOtherJars(widening, new Set(unrelated.map(({ above }) => above.method)));
    for (const { below, above } of related.filter((pair) => !overrides(pair, this.after))) {
      const what = `overrides ${labelOf(above.owner, above.method)}, which is package-private`;
      this.settle({ user: below.owner, other: above.owner, what, needs: { owner: above.owner, member: above.method } });
    }
    // The JVM lets an override have less access than the method above it, but a compiler does not.
    for (const { below, above } of related)
      if (this.after.isWidened(above) && !hasFlag(below.method, 'public'))
        widening?.add(below.owner.name, below.method);
    for (const pair of unrelated) this.checkUnrelated(pair);
  }

  private checkClasses(user: ClassFile, { classes }: Linkage): void {
    const used = new Set([user.superName ?? '', ...user.interfaces, ...classes]);
    for (const other of [...used].flatMap((name) => this.named.compiled.find(name) ?? [])) {
      if (!this.areParted(user, other)) continue;
      const label = fromInternalName(other.name);
      if (!hasFlag(other, 'public'))
        this.settle({ user, other, what: `uses ${label}, which is not public`, needs: { owner: other } });
      if (other.permitted?.includes(user.name) && !hasFlag(user, 'public')) {
        const what = `is not public, and is a subtype of the sealed ${label}`;
        this.settle({ user, other, what, needs: { owner: user } });
      }
    }
  }

  private checkMember(user: ClassFile, use: MemberUse, { nestHost, handled }: Linkage): void {
    const { find } = this.named.compiled;
    const { owner, member } = resolveReference(use, this.named).declared ?? {};
    if (!owner || !member || owner === user || hasFlag(member, 'public')) return;
    const visibility = visibilityOf(member);
    // Two classes share their private members only while both are in the package of their nest's host.
    const host = visibility === 'private' && nestHost !== undefined ? find(nestHost) : undefined;
    const other = [owner, host].find((each) => each && this.areParted(user, each));
    if (!other) return;
    const what = `uses ${labelOf(owner, member)}, which is ${visibility === 'package' ? 'package-private' : visibility}`;
    const loss = { user, other, what, needs: { owner, member } };
    if (visibility !== 'protected' || !this.isSubclass(user, owner)) this.settle(loss);
    else if (use.isOnObject && !this.isSubclass(find(use.owner), user)) {
      const isUncertain = !('exceptions' in member) || (handled.includes(use) && member.name !== '<init>');
      const where = `${isUncertain ? 'perhaps ' : ''}on an object of another class`;
      this.settle({ ...loss, what: `${what}, ${where}`, isUncertain });
    }
  }

  private settle({ user, other, what, needs, isUncertain }: Loss): void {
    const { widening, reporter } = this.context;
    if (widening && this.inJar.has(needs.owner)) {
      widening.add(needs.owner.name, needs.member);
      return;
    }
    const [own, theirs] = [user, other].map(({ name }) => fromInternalName(this.renaming.className(name)));
    const message = `${fromInternalName(user.name)} ${what}. As ${own} and ${theirs}, they would be in different packages.`;
    const finding = { code: 'lost-access', at: this.placeOfMove(other, user), message } as const;
    const severity = isUncertain ? 'warn' : 'error';
    const outside = `${fromInternalName(needs.owner.name)} is on the classpath`;
    if (this.inJar.has(needs.owner))
      reporter[severity]({ ...finding, hint: '--widen-access makes public what is needed.' });
    else if (!this.renaming.lists(user.name) || !this.renaming.lists(other.name))
      reporter[severity]({
        ...finding,
        hint: `${outside}, which --widen-access cannot change. Remap the two jars as one.`,
      });
    else if (widening) reporter.warn({ ...finding, hint: `${outside}. Remap its jar with --widen-access too.` });
    else reporter[severity]({ ...finding, hint: `${outside}. Remap both jars with --widen-access.` });
  }

  /**
   * The mappings may list classes that lie in another jar and share a package with this one. Their code is not known,
   * so a class that is parted from them opens all that they could have used.
   */
  private widenForOtherJars(widening: WidenedAccess, mustStay: ReadonlySet<CompiledMember>): void {
    const own = new Set([...this.inJar].map(({ name }) => name));
    const others = [...this.renaming.listedClasses()].filter((name) => !own.has(name));
    const targets = newFoldersOf(others, this.renaming);
    for (const file of this.inJar) {
      const folders = targets.get(folderOf(file.name));
      if (!folders || file.name.endsWith('-info')) continue;
      if (folders.size === 1 && folders.has(this.after.folderOf(file))) continue;
      if (!hasFlag(file, 'public')) widening.add(file.name);
      for (const member of [...file.fields, ...file.methods]) {
        const isShared = !hasFlag(member, 'public') && !hasFlag(member, 'private') && member.name !== '<clinit>';
        if (isShared && !mustStay.has(member)) widening.add(file.name, member);
      }
    }
  }

  /** No change of access can keep two methods apart, so this is an error with `--widen-access` too. */
  private checkUnrelated(pair: MethodPair): void {
    const { widening, reporter } = this.context;
    const { below, above } = pair;
    const [lower, upper] = [below, above].map(({ owner, method }) => labelOf(owner, method));
    const naming = this.named.declaredIn(below.owner, below.method);
    const at = naming?.location ?? this.placeOfMove(below.owner, above.owner);
    const finding = { code: 'conflicting-names', at, hint: 'Give one of them another name in the mappings.' } as const;
    if (overrides(pair, this.after)) {
      const isByMove = overrides(pair, { ...this.after, isWidened: () => false });
      const cause = isByMove ? 'be in one package' : 'need more access';
      const message = `${lower} would override ${upper}, which it does not now: both would be named ${naming?.name}, and ${cause}.`;
      reporter.error({ ...finding, message });
    } else if (widening && canOverride(below.method) && canOverride(above.method) && this.mayBeWidened(above.owner)) {
      const message = `${lower} will override ${upper}, which it does not now, if --widen-access makes that public in its own jar.`;
      reporter.warn({ ...finding, message });
    }
  }

  /** Whether a class lies on the classpath, in a package that the mappings split. */
  private mayBeWidened(file: ClassFile): boolean {
    if (this.inJar.has(file)) return false;
    const neighbours = [...this.renaming.listedClasses()].filter((name) => folderOf(name) === folderOf(file.name));
    return splitsPackages([file.name, ...neighbours], this.renaming);
  }

  private areParted(a: ClassFile, b: ClassFile): boolean {
    return folderOf(a.name) === folderOf(b.name) && this.after.folderOf(a) !== this.after.folderOf(b);
  }

  private isSubclass(sub: ClassFile | undefined, of: ClassFile): boolean {
    const ancestors = sub ? this.named.compiled.hierarchy.supertypesOf(sub) : [];
    return sub === of || ancestors.some(({ file }) => file === of);
  }

  /** The entry that moves the first class, or else the one that moves the second. */
  private placeOfMove(first: ClassFile, second: ClassFile): Location {
    const moved = this.after.folderOf(first) !== folderOf(first.name) ? first : second;
    return this.renaming.locationOfClass(moved.name) ?? { file: second.file };
  }
}

/** For each package of these classes, the packages that they move to. */
function newFoldersOf(classNames: readonly string[], renaming: Renaming): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const name of classNames.filter((each) => !each.endsWith('-info')))
    getOrCompute(folders, folderOf(name), () => new Set<string>()).add(folderOf(renaming.className(name)));
  return folders;
}

/** Whether the classes of any one package end up in several. If not, no class loses access to another. */
export function splitsPackages(classNames: readonly string[], renaming: Renaming): boolean {
  return [...newFoldersOf(classNames, renaming).values()].some(({ size }) => size > 1);
}

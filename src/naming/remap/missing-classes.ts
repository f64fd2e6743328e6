import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import type { MemberReference, NameAndType } from '../../formats/class-file/cursor.js';
import { type ClassFile, canOverride, hasFlag } from '../../formats/class-file/model.js';
import { fromInternalName } from '../../java/descriptors.js';
import { looksObfuscated } from '../../java/names.js';
import { lazy } from '../../util/lazy.js';
import { getOrCompute, groupBy } from '../../util/maps.js';
import type { CompiledAncestor } from '../hierarchy.js';
import { RANK } from '../member-names.js';
import type { Renaming } from '../renaming.js';
import type { NamedMembers } from './named-members.js';
import { labelOf } from './wording.js';

const HINT = 'Name its jar with --classpath, in the same names as the input.';
/** One warning is enough for all the classes of the mappings, since they come in one jar. */
const MAPPED_CLASSES = 'missing classes of the mappings';

/**
 * Mappings list a member only in the class that first declares it. Without the class file of a supertype, docgen cannot
 * follow the hierarchy up to that class. This warns where a name may stay for that reason.
 */
export class MissingClasses {
  private readonly inJar: ReadonlySet<string>;
  private readonly gaps = new Map<ClassFile, CompiledAncestor[]>();
  private readonly renamedByName = lazy(() => groupBy(this.renaming.allMembers(), ({ name }) => name));

  /** `renaming` has the renames that may apply to the jar. */
  constructor(
    private readonly files: readonly ClassFile[],
    private readonly named: NamedMembers,
    private readonly renaming: Renaming,
    private readonly reporter: Reporter,
  ) {
    this.inJar = new Set(files.map(({ name }) => name));
  }

  checkDeclarations(): void {
    const all = new Set(this.files.flatMap((file) => this.gapsAbove(file).map(({ name }) => name)));
    const [first, ...rest] = [...all].filter((name) => this.renaming.hasClass(name));
    const others = rest.length > 0 ? `, like ${countOf(rest.length, 'other supertype')},` : '';
    if (first !== undefined) {
      const message = `${fromInternalName(first)}${others} is in the mappings and not at hand, so what it inherits keeps its old name.`;
      this.reporter.warn({ code: 'missing-supertype', message, hint: HINT }, MAPPED_CLASSES);
    }
    for (const file of this.files) if (this.gapsAbove(file).length > 0) this.checkOverrides(file);
  }

  /** For a reference whose member neither a class file nor the mappings have shown. */
  checkUnresolved(reference: MemberReference): void {
    const { owner, name, descriptor } = reference;
    if (owner.startsWith('[') || this.isInJdk(owner) || this.renaming.keeps(owner, name, descriptor)) return;
    const file = this.named.compiled.find(owner);
    const gaps = file ? this.gapsAbove(file) : [{ name: owner, isInterface: false }];
    for (const gap of gaps) {
      const declarer = this.declarerAbove(gap, reference, false);
      if (declarer === undefined || (file && this.isInheritedFromJdk(file, reference))) continue;
      const message = `${this.describe(gap)}, so ${labelOf({ name: owner }, reference)} keeps its name, although it may be inherited from ${fromInternalName(declarer)}, where the mappings rename it.`;
      const finding = { code: 'missing-supertype', message, hint: HINT } as const;
      // A library that is merely used often has a `getName` of its own, but hardly an `a` or a `method_12`.
      if (file || this.renaming.hasClass(owner) || looksObfuscated(name) || /_\d+_?/.test(name))
        this.reporter.warn(finding, this.subjectOf(gap));
      else this.reporter.inform({ ...finding, isDetail: true });
    }
  }

  private checkOverrides(file: ClassFile): void {
    const { members } = this.named.compiled;
    for (const { member, rank } of this.named.of(file).all) {
      if (rank !== RANK.none || !('exceptions' in member) || !canOverride(member)) continue;
      const family = members.familyOf(member);
      if (this.renaming.keeps(file.name, member.name, member.descriptor) || (family && members.libraryOf(family)))
        continue;
      for (const gap of this.gapsAbove(file)) {
        const declarer = this.declarerAbove(gap, member, true);
        if (declarer === undefined) continue;
        const message = `${this.describe(gap)}, so ${labelOf(file, member)} keeps its name, although it may override the method of ${fromInternalName(declarer)}, which the mappings rename.`;
        const at = { file: file.file };
        this.reporter.warn({ code: 'missing-supertype', at, message, hint: HINT }, this.subjectOf(gap));
      }
    }
  }

  /** The supertypes whose own supertypes are not known. One that the classpath has in its new name is of no use. */
  private gapsAbove(file: ClassFile): CompiledAncestor[] {
    const isRenamed = (name: string): boolean =>
      !this.inJar.has(name) && !this.renaming.lists(name) && this.renaming.originalClassName(name) !== name;
    return getOrCompute(this.gaps, file, () =>
      this.named.compiled.hierarchy
        .supertypesOf(file)
        .filter(({ name, file: found }) => (found ? isRenamed(name) : !this.isInJdk(name))),
    );
  }

  /** A class of another jar in which the mappings rename such a member, and which could be a supertype of the gap. */
  private declarerAbove(gap: CompiledAncestor, wanted: NameAndType, isOverride: boolean): string | undefined {
    const { find, hierarchy } = this.named.compiled;
    const candidates = this.renamedByName().get(wanted.name) ?? [];
    return candidates.find(({ owner, entry }) => {
      const isSame =
        entry.descriptor === wanted.descriptor || (!entry.descriptor && !wanted.descriptor.startsWith('('));
      if (!isSame || this.inJar.has(owner)) return false;
      const file = find(owner);
      if (!file) return true;
      if (hasFlag(file, 'final') || (gap.isInterface && !hasFlag(file, 'interface'))) return false;
      if (hierarchy.supertypesOf(file).some(({ name }) => name === gap.name)) return false;
      const method = hierarchy.methodIn(file, wanted);
      return !method || (isOverride ? canOverride(method) : !hasFlag(method, 'private'));
    })?.owner;
  }

  private isInheritedFromJdk(file: ClassFile, wanted: NameAndType): boolean {
    const { hierarchy, members } = this.named.compiled;
    return hierarchy.supertypesOf(file).some(({ name }) => members.jdk().overriddenIn(name, wanted));
  }

  private isInJdk(className: string): boolean {
    return /^(java|jdk|sun)\//.test(className) || this.named.compiled.members.jdk().has(className);
  }

  private describe({ name, file }: CompiledAncestor): string {
    return `${fromInternalName(name)} ${file ? 'has its new name on the classpath' : 'is not at hand'}`;
  }

  private subjectOf({ name }: CompiledAncestor): string {
    return this.renaming.hasClass(name) ? MAPPED_CLASSES : `missing ${name}`;
  }
}

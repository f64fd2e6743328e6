import { createHash } from 'node:crypto';
import { ClassIndex } from '../../java/class-index.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { binaryNameOf, packageOf, selfAndOuters, simpleName } from '../../java/names.js';
import type { Api, ClassDoc, Member, Parameter } from '../../model/api.js';
import { Hierarchy } from '../../model/hierarchy.js';
import { isCallable, memberKey, namesOf } from '../../model/members.js';
import { lazy } from '../../util/lazy.js';

/** One version of the code, without the docs that are carried. */
export class CodeVersion {
  readonly classes: ReadonlyMap<string, ClassDoc>;
  readonly hierarchy: Hierarchy;
  /** The packages that have classes, and those above them. */
  readonly packages: ReadonlySet<string>;

  constructor(
    api: Api,
    readonly jdk: JdkTable,
  ) {
    this.classes = new Map([...api.classes].filter(([, doc]) => !doc.isGone));
    this.hierarchy = new Hierarchy(this.classes, jdk, api.unlisted);
    this.packages = new Set([...new Set([...this.classes.keys()].map(packageOf))].flatMap(selfAndParents));
  }

  /**
   * The index that a build of this version with these docs has. The classes of `other` are added where their simple
   * names mean nothing yet, for docs that are partly in its names.
   */
  indexWith(documented: readonly string[], other?: CodeVersion): ClassIndex {
    // Only the code can tell that a `$` in a file's name does not mean nesting.
    const spellings = new Map([...this.classes.keys()].map((name) => [binaryNameOf(name), name]));
    const names = [...documented.map((name) => spellings.get(name) ?? name), ...this.classes.keys()];
    const own = new ClassIndex(names, this.jdk);
    if (!other) return own;
    const isFree = (name: string): boolean => own.describedNamed(name).length + own.jdkNamed(name).length === 0;
    const added = [...other.classes.keys()].filter((name) =>
      selfAndOuters(name).every((each) => own.describes(each) || isFree(simpleName(each))),
    );
    return new ClassIndex([...added, ...names], this.jdk);
  }

  readonly fingerprint = lazy(() => {
    const hash = createHash('sha256');
    for (const { name, otherNames, sources, members } of this.classes.values()) {
      const shapes = members.map((each) => [memberKey(each), each.otherNames, namesOf(parametersOf(each))]);
      hash.update(JSON.stringify([name, otherNames, namesOf(sources), shapes]));
    }
    return hash.digest('hex');
  });
}

export function parametersOf(member: Member | undefined): Parameter[] {
  return member && isCallable(member) ? member.parameters : [];
}

/** `a.b.c`, `a.b` and `a`. */
export function selfAndParents(packageName: string): string[] {
  return packageName === '' ? [] : [packageName, ...selfAndParents(packageOf(packageName))];
}

import { groupBy } from '../util/maps.js';
import type { JdkTable } from './jdk-table.js';
import {
  binaryNameOf,
  isCapitalised,
  outerOf,
  packageOf,
  qualify,
  selfAndOuters,
  simpleName,
  sourceName,
} from './names.js';

/** Where a name was written: inside a class, or in the comment of a package or of the overview. */
export interface NameScope {
  packageName: string;
  className?: string;
}

export function scopeOfClass(className: string): NameScope {
  return { packageName: packageOf(className), className };
}

/** Looks names up among the classes of all inputs and of the JDK. */
export class ClassIndex {
  private readonly bySourceName = new Map<string, string>();
  private readonly bySimpleName: Map<string, string[]>;
  private readonly packageNames = new Set<string>();
  private packagePrefixes?: Set<string>;
  private jdkBySimpleName?: Map<string, string[]>;

  constructor(
    classNames: Iterable<string>,
    readonly jdk: JdkTable,
  ) {
    for (const className of classNames) {
      for (const name of selfAndOuters(className)) this.bySourceName.set(sourceName(name), name);
      if (binaryNameOf(className) !== className) this.bySourceName.set(sourceName(binaryNameOf(className)), className);
      this.packageNames.add(packageOf(className));
    }
    this.bySimpleName = groupBy(new Set(this.bySourceName.values()), simpleName);
  }

  describes(className: string): boolean {
    const known = this.bySourceName.get(sourceName(className));
    return known !== undefined && binaryNameOf(known) === binaryNameOf(className);
  }

  has(className: string): boolean {
    return this.describes(className) || this.jdk.has(className);
  }

  packages(): ReadonlySet<string> {
    return this.packageNames;
  }

  simpleNames(): Iterable<string> {
    return this.bySimpleName.keys();
  }

  /**
   * Resolves a simple name as Java does without imports: to a nested class, a class of the same package, or a class of
   * java.lang.
   */
  findInScope(name: string, { className, packageName }: NameScope): string | undefined {
    const nested = className === undefined ? [] : selfAndOuters(className).map((outer) => `${outer}$${name}`);
    return [...nested, qualify(packageName, name), `java.lang.${name}`].find((candidate) => this.has(candidate));
  }

  /**
   * Lists the classes that a name in a javadoc comment may mean when the file's imports are unknown. It tries the
   * scope, the classes that the members mention, the JDK and the described classes, and stops at the first that has a
   * match.
   */
  withoutImports(name: string, scope: NameScope, mentioned: () => readonly string[]): string[] {
    const [head = '', ...rest] = name.split(/[.$]/);
    if (name.includes('.') && (!isCapitalised(head) || this.isPackagePrefix(head))) return [this.binaryName(name)];
    const steps: (() => readonly string[])[] = [
      () => [this.findInScope(head, scope) ?? []].flat(),
      () => [...new Set(mentioned().flatMap(selfAndOuters))].filter((each) => simpleName(each) === head),
      // Outside java.base, the JDK has many names that a game has too, such as AWT's Component and Font.
      () =>
        this.jdkNamed(head).filter((each) => this.isTopLevelInJavaBase(each) || this.describedNamed(head).length === 0),
      () => this.describedNamed(head),
    ];
    for (const step of steps) {
      const found = step().map((outer) => [outer, ...rest].join('$'));
      const existing = found.filter((each) => this.has(each));
      if (found.length > 0) return rest.length > 0 && existing.length > 0 ? existing : found;
    }
    return [];
  }

  private isTopLevelInJavaBase(className: string): boolean {
    return this.jdk.moduleOf(packageOf(className)) === 'java.base' && outerOf(className) === undefined;
  }

  describedNamed(name: string): readonly string[] {
    return this.bySimpleName.get(name) ?? [];
  }

  /** The JDK's classes with this simple name. Classes of java.base win, so `List` is `java.util.List` and not AWT's. */
  jdkNamed(name: string): readonly string[] {
    this.jdkBySimpleName ??= groupBy(this.jdk.classNames(), simpleName);
    const all = this.jdkBySimpleName.get(name) ?? [];
    const inJavaBase = all.filter((className) => this.jdk.moduleOf(packageOf(className)) === 'java.base');
    return inJavaBase.length > 0 ? inJavaBase : all;
  }

  /** Converts a qualified name, in which nested classes may be written with dots, to a binary name. */
  binaryName(qualifiedName: string): string {
    const known = this.bySourceName.get(sourceName(qualifiedName));
    if (known !== undefined) return known;
    const segments = qualifiedName.split('.');
    const first = segments.findIndex(
      (segment, index) => isCapitalised(segment) && !this.isPackagePrefix(segments.slice(0, index + 1).join('.')),
    );
    return first < 0 ? qualifiedName : qualify(segments.slice(0, first).join('.'), segments.slice(first).join('$'));
  }

  /** Whether an input describes this package or one of its subpackages. */
  isPackagePrefix(name: string): boolean {
    this.packagePrefixes ??= new Set(
      [...this.packageNames].flatMap((each) => each.split('.').map((_, end, all) => all.slice(0, end + 1).join('.'))),
    );
    return this.packagePrefixes.has(name);
  }
}

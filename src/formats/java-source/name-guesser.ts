import { isCapitalised, looksLikeTypeVariable, outerOf, qualify, simpleName } from '../../java/names.js';
import { groupBy } from '../../util/maps.js';
import type { Outline } from './outline.js';

/** What the other inputs reveal about classes that the sources use. */
export interface DocumentedNames {
  /** Whether an input or the JDK has a class in this package. */
  hasPackage(name: string): boolean;
  /** The binary names of the classes that the docs use in signatures, whether or not they describe those classes. */
  mentionedClasses(): Iterable<string>;
}

/** Sources need not compile, so they may name a class that nothing declares. This works out which class is meant. */
export class NameGuesser {
  private mentionedBySimpleName?: Map<string, string[]>;

  constructor(
    private readonly sourcePackages: ReadonlySet<string>,
    private readonly documented: DocumentedNames,
  ) {}

  /** Returns the binary name of the top-level class that a simple name means in a file, unless several are possible. */
  classNamed(name: string, outline: Outline): string | undefined {
    if (!isCapitalised(name) || looksLikeTypeVariable(name)) return undefined;
    this.mentionedBySimpleName ??= groupBy(new Set(this.documented.mentionedClasses()), simpleName);
    const mentioned = this.mentionedBySimpleName.get(name) ?? [];

    // A class that the docs mention exists, so Java's rules decide: the file's own package comes before its imports.
    const inOwnPackage = qualify(outline.packageName, name);
    if (mentioned.includes(inOwnPackage)) return inOwnPackage;
    const imported = wildcardImportsOf(outline).filter((each) => mentioned.includes(qualify(each, name)));
    // A nested class of that name could be inherited from a supertype that is not known.
    if (imported.length === 0 && mentioned.some((each) => outerOf(each) !== undefined)) return undefined;
    const [only, other] = imported.length > 0 ? imported : this.unknownImportsOf(outline);
    return only === undefined || other !== undefined ? undefined : qualify(only, name);
  }

  /** The packages that a file imports with a wildcard, and of which no class is known. */
  unknownImportsOf(outline: Outline): string[] {
    return wildcardImportsOf(outline).filter(
      (name) => !this.sourcePackages.has(name) && !this.documented.hasPackage(name),
    );
  }
}

function wildcardImportsOf({ imports }: Outline): string[] {
  const ofPackages = imports.filter(
    ({ isWildcard, isStatic, segments }) => isWildcard && !isStatic && !segments.some(isCapitalised),
  );
  return [...new Set(ofPackages.map(({ segments }) => segments.join('.')))];
}

import type { Reporter } from '../../../diagnostics/reporter.js';
import { decodeExactly } from '../../../formats/java-source/encoding.js';
import { type Outline, outlineOf, type SourceClass } from '../../../formats/java-source/outline.js';
import type { JavaParser } from '../../../formats/java-source/parser.js';
import { topLevelClassesIn } from '../../../formats/java-source/scan.js';
import { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import type { Entry } from '../../../io/archives/read-entries.js';
import { isExistingFolder, listFiles, readBytes } from '../../../io/input-files.js';
import type { ClassFinder, KnownClass } from '../../../java/inheritance.js';
import { Inheritance } from '../../../java/inheritance.js';
import { outerOf, selfAndOuters } from '../../../java/names.js';

interface IndexedClass {
  declared: SourceClass;
  known: KnownClass;
}

/** The classes of all sources, in front of those from elsewhere. A file is parsed when another first asks about it. */
export class SourceIndex {
  private readonly entries = new Map<string, Entry>();
  private readonly outlines = new Map<Entry, ReadonlyMap<string, IndexedClass>>();
  private readonly finder: ClassFinder = {
    has: (name) => this.entries.has(name) || this.inSources(name) !== undefined || this.elsewhere.has(name),
    find: (name) => this.inSources(name)?.known ?? this.elsewhere.find(name),
    inModule: (moduleName, name) => this.elsewhere.inModule?.(moduleName, name),
  };
  readonly types = new TypeResolver(new Inheritance(this.finder));

  constructor(
    javaFiles: readonly Entry[],
    private readonly parser: JavaParser,
    private readonly elsewhere: ClassFinder,
  ) {
    for (const entry of javaFiles) {
      for (const name of topLevelClassesIn(decodeExactly(entry.bytes).text)) {
        if (!this.entries.has(name)) this.entries.set(name, entry);
      }
    }
  }

  topLevelClasses(): Iterable<[name: string, entry: Entry]> {
    return this.entries;
  }

  declares(name: string): boolean {
    return this.inSources(name) !== undefined;
  }

  /** Without its code. */
  declarationOf(name: string): SourceClass | undefined {
    return this.inSources(name)?.declared;
  }

  /** Those that are not inside code. It parses every file. */
  allClasses(): SourceClass[] {
    return [...new Set(this.entries.values())].flatMap((entry) =>
      [...this.classesIn(entry).values()].map(({ declared }) => declared),
    );
  }

  /** For one file, whose local and anonymous classes no other file can see. */
  resolverFor(outline: Outline): TypeResolver {
    const own = new Map<string, KnownClass>();
    const has = (name: string): boolean => own.has(name) || (!own.has(outerOf(name) ?? '') && this.finder.has(name));
    const types = new TypeResolver(
      new Inheritance({ ...this.finder, has, find: (name) => own.get(name) ?? this.finder.find(name) }),
    );
    for (const declared of outline.classes) own.set(declared.name, types.describe(declared));
    return types;
  }

  private inSources(name: string): IndexedClass | undefined {
    const entry = selfAndOuters(name)
      .map((each) => this.entries.get(each))
      .find(Boolean);
    return entry && this.classesIn(entry).get(name);
  }

  private classesIn(entry: Entry): ReadonlyMap<string, IndexedClass> {
    let classes = this.outlines.get(entry);
    if (!classes) {
      const { root, isTooDeep } = this.parser.parse(decodeExactly(entry.bytes).text, false);
      const declared = isTooDeep ? [] : outlineOf(root).classes;
      classes = new Map(declared.map((each) => [each.name, { declared: each, known: this.types.describe(each) }]));
      this.outlines.set(entry, classes);
    }
    return classes;
  }
}

/** A folder on the classpath may hold sources too. */
export function sourcesOnClasspath(paths: readonly string[], reporter: Reporter): Entry[] {
  const files = paths.filter(isExistingFolder).flatMap((folder) => listFiles(folder, reporter));
  return files.flatMap((file) => {
    const bytes = file.path.endsWith('.java') ? readBytes(file, reporter) : undefined;
    return bytes ? { path: file.path, name: file.name, bytes } : [];
  });
}

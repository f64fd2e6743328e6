import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import type { Constant } from '../../java/constants.js';
import { type ClassFinder, Inheritance, type KnownClass } from '../../java/inheritance.js';
import { outerOf, packageOf } from '../../java/names.js';
import { getOrCompute } from '../../util/maps.js';
import { AnnotationReader } from './annotations.js';
import { ConstantFolder, MAX_STRING_BYTES } from './constants.js';
import { type DocumentedNames, NameGuesser } from './name-guesser.js';
import type { FieldName } from './name-resolver.js';
import type { SyntaxNode } from './node.js';
import { namedClassesOf, type Outline, type SourceClass, type TypeScope } from './outline.js';
import { TypeResolver } from './type-resolver.js';
import type { SourceUnit } from './unit.js';

/** A Java file that is parsed when one of its classes is first looked up. */
export interface IndexedFile {
  /** The binary names of its classes. The top-level ones are enough. */
  classNames: readonly string[];
  parse(): SourceUnit | undefined;
  isOnClasspath?: boolean;
}

/** The classes that no source declares: those of class files, of the JDK and of the docs. */
export interface ExternalClasses extends ClassFinder {
  constantOf(field: FieldName): Constant | undefined;
}

export interface IndexedClass {
  declared: SourceClass;
  known: KnownClass;
  unit: SourceUnit;
  file: IndexedFile;
}

/** The classes of a set of Java sources. `build` and `apply` both resolve names and evaluate constants through it. */
export class SourceIndex {
  readonly types: TypeResolver;
  readonly constants: ConstantFolder;
  readonly annotations: AnnotationReader;
  readonly guesser: NameGuesser;
  private readonly files = new Map<string, IndexedFile>();
  private readonly parsed = new Map<IndexedFile, ReadonlyMap<string, IndexedClass>>();

  /** Of two files with the same class, the later one counts. On the classpath the first one does, as in Java. */
  constructor(
    files: readonly IndexedFile[],
    external: ExternalClasses,
    documented: DocumentedNames,
    private readonly reporter?: Reporter,
  ) {
    for (const file of files) {
      for (const name of file.classNames) if (!file.isOnClasspath || !this.files.has(name)) this.files.set(name, file);
    }
    const classes: ClassFinder = {
      // A source lists all its nested classes, whatever another release of the JDK has added to the same class.
      has: (name) =>
        this.files.has(name) || this.declares(name) || (!this.declares(outerOf(name) ?? '') && external.has(name)),
      find: (name) => this.find(name)?.known ?? external.find(name),
      inModule: (moduleName, name) => external.inModule?.(moduleName, name),
    };
    this.guesser = new NameGuesser(new Set([...this.files.keys()].map(packageOf)), documented);
    this.types = new TypeResolver(new Inheritance(classes), this.guesser, (nodes, scope) =>
      this.annotations.read(nodes, scope),
    );
    this.constants = new ConstantFolder(
      this.types,
      (name) => this.declarationOf(name),
      (field) => external.constantOf(field),
      (expression, scope) => this.warnOfLongString(expression, scope),
    );
    this.annotations = new AnnotationReader(this.types, this.constants);
  }

  find(name: string): IndexedClass | undefined {
    // Any `$` may be the one that follows the name of the top-level class.
    for (let end = name.length; end > 0; end = name.lastIndexOf('$', end - 1)) {
      const file = this.files.get(name.slice(0, end));
      if (file) return this.classesIn(file).get(name);
    }
    return undefined;
  }

  declares(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The declaration has no method bodies. */
  declarationOf(name: string): SourceClass | undefined {
    return this.find(name)?.declared;
  }

  /** Parses every file. Local and anonymous classes are not listed. */
  allClasses(): SourceClass[] {
    return [...new Set(this.files.values())].flatMap((file) =>
      [...this.classesIn(file).values()].map(({ declared }) => declared),
    );
  }

  /** Returns a resolver that also knows the local and anonymous classes of one file, which no other file can see. */
  resolverFor(outline: Outline): TypeResolver {
    const shared = this.types.inheritance.classes;
    const own = new Map<string, KnownClass>();
    const classes: ClassFinder = {
      ...shared,
      has: (name) => own.has(name) || (!own.has(outerOf(name) ?? '') && shared.has(name)),
      find: (name) => own.get(name) ?? shared.find(name),
    };
    const types = new TypeResolver(new Inheritance(classes), this.guesser);
    for (const declared of outline.classes) own.set(declared.name, types.describe(declared));
    return types;
  }

  private warnOfLongString(expression: SyntaxNode, { outline }: TypeScope): void {
    const [declared] = namedClassesOf(outline);
    const unit = declared && this.find(declared.name)?.unit;
    const message = `This string is longer than the limit of ${countOf(MAX_STRING_BYTES, 'byte')} for a constant. It gets no value, nor do the constants that use it.`;
    if (unit?.outline === outline) this.reporter?.warn({ code: 'past-limit', at: unit.locate(expression), message });
  }

  private classesIn(file: IndexedFile): ReadonlyMap<string, IndexedClass> {
    return getOrCompute(this.parsed, file, () => {
      const unit = file.parse();
      if (!unit) return new Map();
      const indexed = (declared: SourceClass): IndexedClass => ({
        declared,
        known: this.types.describe(declared),
        unit,
        file,
      });
      return new Map(namedClassesOf(unit.outline).map((declared) => [declared.name, indexed(declared)]));
    });
  }
}

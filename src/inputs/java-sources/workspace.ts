import { AnnotationReader } from '../../formats/java-source/annotations.js';
import { ConstantFolder } from '../../formats/java-source/constants.js';
import type { SyntaxNode } from '../../formats/java-source/node.js';
import type { Outline, SourceClass, TypeScope } from '../../formats/java-source/outline.js';
import { TypeResolver } from '../../formats/java-source/type-resolver.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { ClassFinder, KnownClass } from '../../java/inheritance.js';
import { Inheritance } from '../../java/inheritance.js';
import { isCapitalised, looksLikeTypeVariable, outerOf, qualify, topLevelOf } from '../../java/names.js';
import type { Annotation, JavaType } from '../../java/types.js';
import { classType } from '../../java/types.js';
import { OtherClasses } from '../../model/other-classes.js';
import type { SourceInput, Surroundings } from '../input.js';
import { namedClassesOf } from './names.js';

interface Declared {
  declared: SourceClass;
  unit: SourceUnit;
  known: KnownClass;
}

/** All sources of a build, and what the names in them mean. */
export class Workspace {
  private readonly classes = new Map<string, Declared>();
  readonly types: TypeResolver;
  readonly constants: ConstantFolder;
  readonly annotations: AnnotationReader;
  readonly elsewhere: OtherClasses;
  private readonly dormant: SourceInput['dormant'];

  constructor(
    inputs: readonly SourceInput[],
    readonly surroundings: Surroundings,
  ) {
    const { index, findCompiled } = surroundings;
    this.dormant = new Map(inputs.flatMap(({ dormant }) => [...dormant]));
    const described = { has: (name: string) => index.describes(name), get: () => undefined };
    this.elsewhere = new OtherClasses(findCompiled, described, index.jdk);
    const finder: ClassFinder = {
      // Sources of the JDK itself are all there is of their classes, whatever a later release has added.
      has: (name) =>
        this.dormant.has(name) ||
        this.find(name) !== undefined ||
        (!this.classes.has(outerOf(name) ?? '') && this.elsewhere.has(name)),
      find: (name) => this.find(name)?.known ?? this.elsewhere.find(name),
      inModule: (moduleName, name) => this.elsewhere.inModule(moduleName, name),
    };
    this.types = new SourceTypes(new Inheritance(finder), (nodes, scope) => this.annotations.read(nodes, scope), index);
    this.constants = new ConstantFolder(this.types, { get: (name) => this.find(name)?.declared }, (field) =>
      this.elsewhere.constantOf(field),
    );
    this.annotations = new AnnotationReader(this.types, this.constants);
    for (const { unit } of inputs.flatMap(({ units }) => units)) this.add(unit);
  }

  /** A class of the sources. A dormant file that declares it is parsed now. */
  find(name: string): Declared | undefined {
    const found = this.classes.get(name);
    if (found || this.dormant.size === 0) return found;
    const topLevel = topLevelOf(name);
    const unit = this.dormant.get(topLevel)?.();
    this.dormant.delete(topLevel);
    if (unit) this.add(unit);
    return this.classes.get(name);
  }

  private add(unit: SourceUnit): void {
    for (const declared of namedClassesOf(unit))
      this.classes.set(declared.name, { declared, unit, known: this.types.describe(declared) });
  }
}

/** Code need not compile here, so a name that only a missing dependency can explain is taken from there. */
class SourceTypes extends TypeResolver {
  constructor(
    inheritance: Inheritance,
    annotationsIn: (nodes: readonly SyntaxNode[], scope: TypeScope) => Annotation[],
    private readonly index: ClassIndex,
  ) {
    super(inheritance, annotationsIn);
  }

  override named(segments: readonly string[], scope: TypeScope): JavaType {
    const type = super.named(segments, scope);
    if (type.kind !== 'unknown' || !isCapitalised(type.name) || looksLikeTypeVariable(type.name)) return type;
    const [only, other] = missingImportsOf(scope.outline, this.index);
    return only === undefined || other !== undefined ? type : classType(qualify(only, segments.join('$')));
  }
}

/** The packages that a file imports whole, and of which nothing is known. */
export function missingImportsOf({ imports }: Outline, index: ClassIndex): string[] {
  const packages = imports.filter(
    ({ isWildcard, isStatic, segments }) => isWildcard && !isStatic && !segments.some(isCapitalised),
  );
  return packages
    .map(({ segments }) => segments.join('.'))
    .filter((name) => !index.packages().has(name) && !index.jdk.moduleOf(name));
}

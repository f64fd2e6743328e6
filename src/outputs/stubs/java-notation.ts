import { isIdentifier, OBJECT, packageOf, simpleName } from '../../java/names.js';
import {
  type Annotation,
  type AnnotationValue,
  classType,
  erase,
  isPrimitiveName,
  type JavaType,
  mapInnerTypes,
  type TypeNotation,
  typesWithin,
  writeType,
} from '../../java/types.js';
import type { LinkTarget, MemberRef } from '../../model/comment.js';
import { declaredName } from '../../model/members.js';
import type { Notation } from '../../model/notation.js';
import { writeAnnotation, writeInline } from '../../model/notation.js';
import { typesOfValue } from '../../model/traverse.js';
import { fittedAnnotation } from './annotation-values.js';
import type { Place } from './annotations.js';
import { acceptedAt } from './annotations.js';
import { StubImports } from './imports.js';
import type { StubClass, StubPlan } from './plan.js';

/** Writes types and `{@link}` targets for one Java file. What the docs got wrong comes out as the nearest legal type. */
export class JavaNotation implements Notation {
  readonly imports: StubImports;
  private readonly names: TypeNotation = {
    name: (type) => (type.kind === 'class' ? this.imports.nameOf(type.name) : type.name),
    innerName: ({ name }) => simpleName(name),
    annotations: (annotations) => writeInline(this.accepted('typeUse', annotations), this),
    annotatesLastName: true,
  };

  constructor(
    readonly plan: StubPlan,
    packageName: string,
    classesInFile: readonly StubClass[],
  ) {
    this.imports = new StubImports(packageName, classesInFile, plan);
  }

  text(text: string): string {
    return text;
  }

  type(type: JavaType): string {
    return writeType(this.legal(type), this.names);
  }

  accepted(place: Place, annotations: readonly Annotation[]): Annotation[] {
    if (annotations.length === 0) return [];
    return acceptedAt(place, annotations, this.plan)
      .flatMap((annotation) => fittedAnnotation(annotation, this.plan) ?? [])
      .filter(({ elements }) => elements.every(({ value }) => this.canWrite(value)))
      .map(({ type, elements }) => ({
        type: erase(type),
        elements: elements.filter(({ name }) => isIdentifier(name)),
      }));
  }

  annotationLines(place: Place, annotations: readonly Annotation[]): string[] {
    return this.accepted(place, annotations).map((annotation) => writeAnnotation(annotation, this));
  }

  canWrite(value: AnnotationValue): boolean {
    return typesOfValue(value).every((type) => !this.isFaulty(type));
  }

  /**
   * Writes a supertype. It cannot have wildcards, so it is written raw if an argument is one, or had to be replaced by
   * one.
   */
  supertype(type: JavaType): string {
    const legal = this.legal(type);
    const hasWildcard = legal.kind === 'class' && legal.arguments.some(({ kind }) => kind === 'wildcard');
    return this.type(hasWildcard ? erase(legal) : legal);
  }

  canName(type: JavaType): boolean {
    if (type.kind === 'class') return this.plan.exists(type.name);
    return type.kind === 'variable' ? isIdentifier(type.name) : type.kind !== 'unknown';
  }

  legal(type: JavaType): JavaType {
    if (!this.canName(type)) return classType(OBJECT);
    if (type.kind !== 'class') return mapInnerTypes(type, (inner) => this.legal(inner));
    if (type.arguments.length === 0 && !type.outer) return type;
    const outer = type.outer && this.legal(type.outer);
    if (outer && (outer.kind !== 'class' || outer.arguments.length !== type.outer?.arguments.length))
      return erase(type);
    if (this.plan.hierarchy.find(type.name)?.typeParameters.length !== type.arguments.length) return erase(type);
    const argument = (each: JavaType): JavaType => {
      const named = each.kind === 'wildcard' ? each.bound?.type : each;
      return named && !this.canName(named) ? { kind: 'wildcard' } : this.legal(each);
    };
    // A nested class of unknown kind is assumed to be static, so its outer type has no arguments.
    const isInner = this.plan.classes.get(type.name)?.isKindUnknown !== true;
    return { ...type, outer: isInner ? outer : undefined, arguments: type.arguments.map(argument) };
  }

  isFaulty(type: JavaType): boolean {
    return typesWithin(type).some((each) => !this.canName(each));
  }

  /** `from` is the class whose comment holds the link. */
  reference(target: LinkTarget, from: string | undefined): string | undefined {
    if (target.kind === 'package') return target.packageName || undefined;
    if (target.kind === 'class')
      return this.plan.exists(target.className) ? this.imports.nameOf(target.className) : undefined;
    return target.kind === 'member' ? this.memberReference(this.plan.redirected(target.member), from) : undefined;
  }

  private memberReference(ref: MemberRef, from?: string): string | undefined {
    const { className, name, erasedParameters } = ref;
    const member = declaredName(className, name);
    if (!this.plan.exists(className) || !isIdentifier(member) || !this.plan.declares(ref)) return undefined;
    const owner = className === from ? '' : this.imports.nameOf(className);
    const parameters = erasedParameters?.map((type) => this.parameterName(type)).join(', ');
    return `${owner}#${member}${parameters === undefined ? '' : `(${parameters})`}`;
  }

  /** From `java.util.Map.Entry[]`, which does not say where the package ends. */
  private parameterName(text: string): string {
    const [, name = '', suffix = ''] = /^(.*?)((?:\[\]|\.\.\.)*)$/s.exec(text) ?? [];
    if (isPrimitiveName(name)) return text;
    let className = name;
    while (!this.plan.exists(className) && packageOf(className) !== '')
      className = className.replace(/\.(?=[^.]*$)/, '$');
    return this.imports.nameOf(this.plan.exists(className) ? className : OBJECT) + suffix;
  }
}

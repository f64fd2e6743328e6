import type { SyntaxNode } from '../../../formats/java-source/node.js';
import { nameOf } from '../../../formats/java-source/node.js';
import { DEPRECATED } from '../../../java/names.js';
import { type Annotation, type ClassType, classType, isClass, rawName } from '../../../java/types.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc, Parameter } from '../../../model/api.js';
import { createMethod, createParameter } from '../../../model/create.js';
import { isCallable, isStatic } from '../../../model/members.js';
import type { ClassInSource, CommentChoice, WrittenDeclaration } from '../read-class.js';
import { type LombokAnnotations, lombokAnnotationsOn } from './annotations.js';
import type { AccessorRole } from './comments.js';
import type { LombokConfig } from './config.js';

export interface LombokField {
  doc: FieldDoc;
  annotations: LombokAnnotations;
  hasInitializer: boolean;
  /** The field as it stands in the source. A record's component has none. */
  written?: WrittenDeclaration;
  /** The kinds of accessor that have been generated for it. */
  roles: Set<AccessorRole>;
}

/** A class that Lombok adds members to. */
export class LombokClass {
  readonly doc: ClassDoc;
  readonly annotations: LombokAnnotations;
  readonly fields: LombokField[];
  private readonly tolerated: ReadonlySet<ClassDoc | Member>;

  constructor(
    readonly read: ClassInSource,
    readonly config: LombokConfig,
  ) {
    this.doc = read.doc;
    this.annotations = this.annotationsOf(read.written.find(({ declaration }) => declaration === read.doc));
    this.fields = this.doc.members
      .filter((member): member is FieldDoc => member.kind === 'field' && !member.name.startsWith('$'))
      .map((doc) => {
        const written = read.written.find(({ declaration }) => declaration === doc);
        const isInitialized = (each: SyntaxNode): boolean =>
          nameOf(each) === doc.name && each.child('value') !== undefined;
        const hasInitializer = written?.node.allOf('variable_declarator').some(isInitialized) ?? false;
        return { doc, written, annotations: this.annotationsOf(written), hasInitializer, roles: new Set() };
      });
    const tolerated = read.written.filter((each) => this.annotationsOf(each).has('Tolerate'));
    this.tolerated = new Set(tolerated.map(({ declaration }) => declaration));
  }

  annotationsOf(written: WrittenDeclaration | undefined): LombokAnnotations {
    return written ? lombokAnnotationsOn(written.node, this.read.unit.outline) : new Map();
  }

  get instanceFields(): LombokField[] {
    return this.fields.filter(({ doc }) => !isStatic(doc));
  }

  /** The type of `this`. */
  get type(): ClassType {
    return classType(
      this.doc.name,
      this.doc.typeParameters.map(({ variable }) => variable),
    );
  }

  /** Lombok generates no method if one of that name, in any case, can take as many arguments. */
  hasMethod(names: readonly string[], count?: number): boolean {
    const takes = ({ parameters }: MethodDoc): boolean =>
      count === undefined ||
      (parameters.at(-1)?.varargs ? count >= parameters.length - 1 : count === parameters.length);
    const wanted = names.map((name) => name.toLowerCase());
    return this.doc.members
      .filter(isCallable)
      .some((method) => wanted.includes(method.name.toLowerCase()) && takes(method) && !this.tolerated.has(method));
  }

  /** Adds a public method. With `from` and `choose`, it gets a part of that declaration's comment. */
  add(name: string, known: Partial<MethodDoc>, from?: WrittenDeclaration, choose?: CommentChoice): void {
    const { location } = from?.declaration ?? this.doc;
    const method = createMethod(name, { visibility: 'public', location, ...known });
    this.doc.members.push(method);
    if (from && choose) this.read.written.push({ ...from, declaration: method, choose });
  }
}

const NOT_NULL = /(^|\.)(NonNull|Nonnull|NotNull)$/;
const NULLABLE = /(^|\.)(Nullable|CheckForNull)$/;

/** Bean Validation's `@NotNull` is about valid data, and means nothing to Lombok. */
export function saysNotNull({ type }: Annotation): boolean {
  return NOT_NULL.test(rawName(type)) && !rawName(type).includes('.validation.');
}

/** The annotations that Lombok copies from a field to each parameter and result that stands for it. */
export function nullabilityOf({ annotations }: { annotations: Annotation[] }): Annotation[] {
  return annotations.filter((each) => saysNotNull(each) || NULLABLE.test(rawName(each.type)));
}

export function deprecationOf({ doc }: LombokField): Annotation[] {
  const isDeprecated = doc.annotations.some(({ type }) => isClass(type, DEPRECATED));
  return isDeprecated ? [{ type: classType(DEPRECATED), elements: [] }] : [];
}

export function parameterFor(source: FieldDoc | Parameter, name = source.name): Parameter {
  return createParameter(name, source.type, { annotations: nullabilityOf(source) });
}

export function isFinal({ modifiers }: FieldDoc | ClassDoc): boolean {
  return modifiers.includes('final');
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

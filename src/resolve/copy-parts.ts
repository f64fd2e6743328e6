import type { NameScope } from '../java/class-index.js';
import type { Annotation, AnnotationValue } from '../java/types.js';
import { classType, type JavaType, renameClasses } from '../java/types.js';
import type { ClassDoc, ConstantSet, Member, Parameter, ParameterTag, TypeParameter } from '../model/api.js';
import type { Comment, CommentNode, ElementNode, LinkNode } from '../model/comment.js';
import { createReference, linkNode, someNode, withChildren } from '../model/comment.js';
import { copyOfMember, createClass, createParameter, mapTexts } from '../model/create.js';
import { isField } from '../model/members.js';
import { originOf, type PartialApi, spellingIn } from '../model/part.js';
import { getOrCompute } from '../util/maps.js';

/**
 * Copies everything that a pass may change, and gives each class its name in the model (see `PartialApi.spellings`).
 * Passes never change types, or comments without a link or an anchor, so these are shared unless a name in them
 * changes.
 */
export function copyParts(parts: readonly PartialApi[]): PartialApi[] {
  const spelling = parts.some(({ spellings }) => spellings?.size) ? spellingIn(parts) : undefined;
  return parts.map((part) => new Copier(originOf(part.source) === 'classFiles' ? undefined : spelling).part(part));
}

function isChangeable(node: CommentNode): boolean {
  return node.type === 'link' || (node.type === 'element' && (node.local ?? node.anchor) !== undefined);
}

/**
 * Numerous objects are copied with the `create` functions, because copies made by spreading are slow to read in every
 * output.
 */
class Copier {
  /** The copy of each node. An operator of JSON docs puts one link in several places, and these must share one copy. */
  private readonly links = new Map<CommentNode, CommentNode>();

  constructor(private readonly spelling: ((className: string) => string) | undefined) {}

  part(part: PartialApi): PartialApi {
    return {
      ...part,
      classes: part.classes.map((doc) => this.class(doc)),
      localClasses: part.localClasses.map((doc) => this.class(doc)),
      packages: part.packages.map((doc) => ({ ...doc, docs: mapTexts(doc.docs, this.comment) })),
      overview: part.overview && this.comment(part.overview),
      modules: part.modules?.map((each) => this.described(each)),
      documents: part.documents?.map((each) => ({ ...each, text: this.comment(each.text) })),
      constantGroups: part.constantGroups.map((group) => this.constants(group)),
      constantUses: part.constantUses.map((use) => ({ ...use, className: this.name(use.className) })),
    };
  }

  private class(doc: ClassDoc): ClassDoc {
    const copy = createClass(doc.name, doc);
    copy.name = this.name(doc.name);
    copy.annotations = doc.annotations.map(this.annotation);
    copy.typeAnnotations &&= copy.typeAnnotations.map(this.annotation);
    copy.docs = mapTexts(doc.docs, this.comment);
    copy.typeParameters = doc.typeParameters.map(this.typeParameter);
    copy.superclass &&= this.type(copy.superclass);
    copy.interfaces = doc.interfaces.map(this.type);
    copy.permits &&= copy.permits.map(this.type);
    copy.components = doc.components.map(this.parameter);
    copy.parameterTags &&= copy.parameterTags.map(this.tag);
    copy.members = doc.members.map(this.member);
    copy.shortEntries &&= copy.shortEntries.map((entry) => ({ ...entry, member: this.member(entry.member) }));
    copy.nested = [];
    copy.relations = { superclasses: [], interfaces: [], subtypes: [], implementors: [] };
    return copy;
  }

  private readonly member = (member: Member): Member => {
    const copy = copyOfMember(member);
    copy.annotations = copy.annotations.map(this.annotation);
    copy.docs = mapTexts(copy.docs, this.comment);
    if (isField(copy)) {
      copy.type = this.type(copy.type);
      copy.constants &&= this.constants(copy.constants);
      return copy;
    }
    copy.typeParameters = copy.typeParameters.map(this.typeParameter);
    copy.parameters = copy.parameters.map(this.parameter);
    copy.parameterTags &&= copy.parameterTags.map(this.tag);
    copy.returnType = this.type(copy.returnType);
    copy.returns &&= this.comment(copy.returns);
    copy.throws = copy.throws.map((thrown) => ({ ...this.described(thrown), type: this.type(thrown.type) }));
    copy.overrides = [];
    copy.overriddenBy = [];
    return copy;
  };

  private readonly parameter = (parameter: Parameter): Parameter => {
    const copy = createParameter(parameter.name, parameter.type, parameter);
    copy.type = this.type(copy.type);
    copy.annotations = copy.annotations.map(this.annotation);
    copy.description &&= this.comment(copy.description);
    copy.constants &&= this.constants(copy.constants);
    return copy;
  };

  private readonly tag = (tag: ParameterTag): ParameterTag => ({ ...tag, text: tag.text && this.comment(tag.text) });

  private readonly typeParameter = (parameter: TypeParameter): TypeParameter => ({
    ...this.described(parameter),
    variable: { ...parameter.variable, erasure: this.name(parameter.variable.erasure) },
    bounds: parameter.bounds.map(this.type),
  });

  private readonly annotation = ({ type, elements }: Annotation): Annotation => ({
    type: this.type(type),
    elements: elements.map(({ name, value }) => ({ name, value: this.value(value) })),
  });

  private value(value: AnnotationValue): AnnotationValue {
    if (value.kind === 'array') return { ...value, values: value.values.map((each) => this.value(each)) };
    if (value.kind === 'field') return { ...value, owner: classType(this.name(value.owner.name)) };
    return value.kind === 'class' ? { ...value, type: this.type(value.type) } : value;
  }

  private constants<Constants extends ConstantSet>(set: Constants): Constants {
    const entries = set.entries.map((entry) => ({ ...entry, name: this.comment(entry.name) }));
    return { ...this.described(set), entries };
  }

  private described<Element extends { description?: Comment }>(element: Element): Element {
    const copy = { ...element };
    copy.description &&= this.comment(copy.description);
    return copy;
  }

  private readonly comment = (comment: Comment): Comment =>
    someNode(comment.nodes, isChangeable) ? { ...comment, nodes: comment.nodes.map(this.node) } : comment;

  private readonly node = (node: CommentNode): CommentNode => {
    if (node.type === 'text' || !someNode([node], isChangeable)) return node;
    return getOrCompute(this.links, node, () => (node.type === 'element' ? this.element(node) : this.link(node)));
  };

  private element(element: ElementNode): ElementNode {
    const copy = withChildren(element, element.children.map(this.node));
    copy.local &&= { ...copy.local, scope: this.scope(copy.local.scope) };
    return copy;
  }

  private link({ reference, label, target }: LinkNode): LinkNode {
    const copy = createReference(reference);
    copy.typeName &&= this.name(copy.typeName);
    copy.scope = this.scope(copy.scope);
    return linkNode(copy, label?.map(this.node), target);
  }

  private scope(scope: NameScope): NameScope {
    return scope.className === undefined || !this.spelling
      ? scope
      : { ...scope, className: this.name(scope.className) };
  }

  private readonly type = (type: JavaType): JavaType => (this.spelling ? renameClasses(type, this.spelling) : type);

  private name(className: string): string {
    return this.spelling?.(className) ?? className;
  }
}

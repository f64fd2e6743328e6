import type { NameScope } from '../java/class-index.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import { type JavaType, VOID } from '../java/types.js';
import type { Api, ClassDoc, Docs, FieldDoc, Member, MethodDoc, NamedConstant, Parameter } from './api.js';
import { type Comment, elementNode, linkNode, visitNodes } from './comment.js';
import type { Location } from './location.js';
import { isField } from './members.js';

export function createApi(): Api {
  return {
    classes: new Map(),
    unlisted: new Map(),
    localClasses: new Map(),
    access: { rules: [], injections: [] },
    packages: new Map(),
    files: new Map(),
  };
}

// Each function below writes out every key in a literal and then fills it with `Object.assign`, so that all objects of
// a type have one shape in V8. Objects that grow, or come from spreads, take many shapes, which slows down all code
// that reads them.

export function createDocs(description?: Comment): Docs {
  return {
    description,
    deprecated: undefined,
    since: undefined,
    version: undefined,
    authors: [],
    see: [],
    notes: [],
    otherTags: undefined,
    isHidden: undefined,
    original: undefined,
  };
}

export function copyOfDocs(docs: Docs, changes?: Partial<Docs>): Docs {
  return Object.assign(createDocs(), docs, changes);
}

/** Copies the docs, and replaces each of their texts by the result of `change`. */
export function mapTexts(docs: Docs, change: (text: Comment) => Comment): Docs {
  const copy = copyOfDocs(docs);
  for (const key of ['description', 'deprecated', 'since', 'version'] as const) copy[key] &&= change(copy[key]);
  copy.authors = copy.authors.map(change);
  copy.see = copy.see.map(change);
  copy.otherTags &&= copy.otherTags.map((each) => ({ ...each, text: change(each.text) }));
  copy.notes = copy.notes.map(({ tag, text }) => ({ tag, text: change(text) }));
  return copy;
}

export function createClass(name: string, known: Partial<ClassDoc> = {}): ClassDoc {
  const doc: ClassDoc = {
    name,
    modifiers: [],
    annotations: [],
    docs: createDocs(),
    typeParameters: [],
    interfaces: [],
    components: [],
    members: [],
    unfinished: false,
    sources: [],
    nested: [],
    relations: { superclasses: [], interfaces: [], subtypes: [], implementors: [] },
    visibility: undefined,
    location: undefined,
    otherNames: undefined,
    widened: undefined,
    isGone: undefined,
    kind: undefined,
    superclass: undefined,
    injected: undefined,
    permits: undefined,
    typeAnnotations: undefined,
    unlistedMembers: undefined,
    unnamedMethods: undefined,
    isFromOtherLanguage: undefined,
    hasUnknownMembers: undefined,
    isShort: undefined,
    declaredSupertypes: undefined,
    shortEntries: undefined,
    parameterTags: undefined,
    remarks: undefined,
  };
  return Object.assign(doc, known);
}

export function createField(name: string, type: JavaType, known: Partial<FieldDoc> = {}): FieldDoc {
  const field: FieldDoc = {
    name,
    modifiers: [],
    annotations: [],
    docs: createDocs(),
    kind: 'field',
    type,
    visibility: undefined,
    location: undefined,
    otherNames: undefined,
    widened: undefined,
    isGone: undefined,
    implied: undefined,
    liftedFrom: undefined,
    addedBy: undefined,
    value: undefined,
    constants: undefined,
  };
  return Object.assign(field, known);
}

export function createMethod(name: string, known: Partial<MethodDoc> = {}): MethodDoc {
  const method: MethodDoc = {
    name,
    modifiers: [],
    annotations: [],
    docs: createDocs(),
    kind: name === CONSTRUCTOR_NAME ? 'constructor' : 'method',
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    throws: [],
    overrides: [],
    overriddenBy: [],
    returns: undefined,
    descriptor: undefined,
    hasGuessedSlots: undefined,
    isUnnamed: undefined,
    visibility: undefined,
    location: undefined,
    otherNames: undefined,
    widened: undefined,
    isGone: undefined,
    implied: undefined,
    liftedFrom: undefined,
    returnConstants: undefined,
    defaultValue: undefined,
    docsFrom: undefined,
    parameterTags: undefined,
    remarks: undefined,
  };
  return Object.assign(method, known);
}

export function copyOfMember(member: Member): Member {
  return isField(member) ? createField(member.name, member.type, member) : createMethod(member.name, member);
}

export function createParameter(name: string, type: JavaType, known?: Partial<Parameter>): Parameter {
  const parameter: Parameter = {
    name,
    type,
    varargs: false,
    annotations: [],
    description: undefined,
    constants: undefined,
    slot: undefined,
    aliases: undefined,
    isUnnamed: undefined,
  };
  return known ? Object.assign(parameter, known) : parameter;
}

export function createConstant(
  typeName: string,
  member: string | undefined,
  value: string | undefined,
  location: Location,
  scope: NameScope,
): NamedConstant {
  const text = member === undefined ? typeName : `${typeName}#${member}`;
  const reference = { text, location, scope, typeName, member, isJavadoc: true, isConstant: true };
  return { name: { nodes: [linkNode(reference)], origin: location }, value };
}

/** Puts the second comment below the first. If both have the same text, only the first is returned. */
export function joinComments(first: Comment | undefined, second: Comment | undefined): Comment | undefined {
  if (!first?.nodes.length || !second?.nodes.length) return first?.nodes.length ? first : (second ?? first);
  if (wordsIn(first) === wordsIn(second)) return first;
  const asBlocks = ({ nodes }: Comment): Comment['nodes'] =>
    nodes.some((node) => node.type === 'element' && /^(p|div|pre|[oud]l|table|blockquote|h\d)$/.test(node.tag))
      ? nodes
      : [elementNode('p', nodes)];
  return { ...first, nodes: [...asBlocks(first), ...asBlocks(second)] };
}

function wordsIn({ nodes }: Comment): string {
  let words = '';
  visitNodes(nodes, (node) => {
    if (node.type !== 'element') words += node.type === 'text' ? node.value : node.reference.text;
  });
  return words;
}

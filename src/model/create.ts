import type { NameScope } from '../java/class-index.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import { type JavaType, VOID } from '../java/types.js';
import type { Api, ClassDoc, Docs, FieldDoc, Member, MethodDoc, NamedConstant, Parameter } from './api.js';
import { type Comment, elementNode, visitNodes } from './comment.js';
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

export function createDocs(description?: Comment): Docs {
  return { description, deprecated: undefined, authors: [], see: [], notes: [], original: undefined };
}

// Literals with the usual keys, and `Object.assign`: objects that grow, or come from spreads, are slow to make and read.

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
  };
  return Object.assign(doc, known);
}

export function createField(name: string, type: JavaType, known: Partial<FieldDoc> = {}): FieldDoc {
  const field: FieldDoc = { name, modifiers: [], annotations: [], docs: createDocs(), kind: 'field', type };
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
    otherNames: undefined,
    location: undefined,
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
  return { name: { nodes: [{ type: 'link', reference }], origin: location }, value };
}

/** Both texts, one below the other, unless they say the same. */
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

import { tagStart, withPlainSpaces } from '../../comments/doc-comment.js';
import {
  commentOfElement,
  commentOfParameter,
  type QualifiedComment,
  type TextFilter,
} from '../../comments/qualified-comment.js';
import { type JavadocLine, type PrintText, toJavadoc } from '../../comments/to-javadoc.js';
import { fillFrom } from '../../formats/mappings/join.js';
import type { Losses } from '../../formats/mappings/losses.js';
import {
  type ClassMapping,
  type Mapped,
  type Mappings,
  type MethodMapping,
  NAMED,
} from '../../formats/mappings/model.js';
import { fieldDescriptorOf, parseMethodDescriptor, slotsOf, toInternalName } from '../../java/descriptors.js';
import type { Api, ClassDoc, Member, MethodDoc, Parameter } from '../../model/api.js';
import { type Location, StoredText } from '../../model/location.js';
import { isCallable, isField, isStatic } from '../../model/members.js';
import { descriptorOfMethod, inDescriptorOrder } from '../../model/parameters.js';
import type { Documented } from '../../model/traverse.js';

/** How the texts of an element become the comments of its mapping. */
export interface CommentStyle {
  isWanted: TextFilter;
  print: PrintText;
  /** Parameters get no entries. Their texts are `@param` tags in the comment of their method. */
  hasParameterTags?: boolean;
}

const JAVADOC: CommentStyle = {
  // Constants from a mapping are not written as text, because they reach the output as data with that mapping.
  isWanted: (text) => !('entries' in text) || text.group !== undefined,
  print: toJavadoc,
};

/**
 * The texts and parameter names of an API. `merged` are the mappings that went into it, with its names in their first
 * column. They add what a model does not hold, such as other namespaces and lambdas.
 */
export function mappingsOf(api: Api, merged: readonly Mappings[], losses: Losses, style = JAVADOC): Mappings {
  const namespace = merged[0]?.namespaces[0] ?? NAMED;
  losses.describe({ what: 'the kinds, modifiers, supertypes, generics, annotations and values of the docs' });
  if (api.overview) losses.describe({ what: 'the overview' });
  const packages = [...api.packages.values()].map((doc) => mapped(toInternalName(doc.name), commentOf(doc, style)));
  let mappings: Mappings = {
    namespaces: [namespace],
    packages: packages.filter(({ names, comment }) => names[0] && comment),
    classes: [...api.classes.values()]
      .filter(({ sources }) => sources.length > 0)
      .map((doc) => classOf(doc, losses, style)),
  };
  for (const each of merged) mappings = fillFrom(mappings, { ...each, namespaces: each.namespaces.with(0, namespace) });
  return mappings;
}

function commentOf(element: Documented, { isWanted, print }: CommentStyle): QualifiedComment {
  return commentOfElement(element, isWanted, 4, print);
}

function mapped(name: string | undefined, { description, tags }: QualifiedComment, location?: Location): Mapped {
  const textOf = (lines: readonly JavadocLine[]): string => lines.map(({ text }) => withPlainSpaces(text)).join('\n');
  const tagLines = tags.map((tag) => `${tagStart(tag)} ${textOf(tag.lines)}`.trimEnd());
  const value = [textOf(description), tagLines.join('\n')].filter((part) => part !== '').join('\n\n');
  const comment = value === '' ? undefined : new StoredText([{ value, locate: () => location ?? { file: '' } }]);
  return { names: [name], comment, location };
}

/**
 * False for a member that Java implies and only docgen describes, and for one that a page copies from a hidden
 * supertype.
 */
function isWritten({ implied, liftedFrom, docs }: Member): boolean {
  return liftedFrom === undefined && (!implied || docs.description?.origin !== undefined);
}

function classOf(owner: ClassDoc, losses: Losses, style: CommentStyle): ClassMapping {
  const members = owner.members.filter(isWritten);
  const typed = <T extends { descriptor?: string }>(all: T[]): T[] => {
    const kept = all.filter(({ descriptor }) => descriptor);
    losses.add('untypedMember', all.length - kept.length);
    return kept;
  };
  const fields = members.filter(isField).map((field) => ({
    ...mapped(field.name, commentOf(field, style), field.location),
    descriptor: fieldDescriptorOf(field.type),
  }));
  const methods = members.filter(isCallable).map((method) => methodOf(method, owner, style));
  return {
    ...mapped(toInternalName(owner.name), commentOf(owner, style), owner.location),
    fields: typed(fields.filter(({ comment }) => comment)),
    methods: typed(methods.filter(({ comment, parameters }) => comment || parameters.length > 0)),
  };
}

function methodOf(method: MethodDoc, owner: ClassDoc, style: CommentStyle): MethodMapping {
  const descriptor = descriptorOfMethod(method, owner) ?? '';
  const comment = commentOf(method, style);
  const linesOf = (parameter: Parameter): JavadocLine[] => commentOfParameter(parameter, style.isWanted, style.print);
  if (style.hasParameterTags) {
    const own = method.parameters.map((each) => ({ name: 'param', subject: each.name, lines: linesOf(each) }));
    const described = own.filter(({ lines }) => lines.length > 0);
    const tags = comment.tags.toSpliced(
      comment.tags.findLastIndex(({ name }) => name === 'param') + 1,
      0,
      ...described,
    );
    return { ...mapped(method.name, { ...comment, tags }, method.location), descriptor, parameters: [] };
  }

  const slots = slotsOf(parseMethodDescriptor(descriptor)?.parameters ?? [], isStatic(method));
  const parameters = inDescriptorOrder(method.parameters).map((parameter, position, all) => {
    const text = { description: linesOf(parameter), tags: [] };
    const name = parameter.isUnnamed ? undefined : parameter.name;
    return { ...mapped(name, text, method.location), slot: slots.at(position - all.length) ?? 0 };
  });
  const described = parameters.filter((each) => each.names[0] ?? each.comment);
  return { ...mapped(method.name, comment, method.location), descriptor, parameters: described };
}

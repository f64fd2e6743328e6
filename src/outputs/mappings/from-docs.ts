import type { Losses } from '../../formats/mappings/losses.js';
import {
  type ClassMapping,
  type Mapped,
  type Mappings,
  type MethodMapping,
  NAMED,
} from '../../formats/mappings/model.js';
import { fieldDescriptorOf, methodDescriptorOf, slotsOf, toInternalName } from '../../java/descriptors.js';
import { rawName } from '../../java/types.js';
import type { Api, ClassDoc, Member, MethodDoc } from '../../model/api.js';
import type { Location } from '../../model/location.js';
import { hiddenParametersOf, isCallable, isField, isStatic } from '../../model/members.js';
import { type BlockTag, javadocOf, javadocText } from './javadoc.js';

/** The texts and parameter names of an API, as Parchment holds them. */
export function mappingsOf(api: Api, losses: Losses): Mappings {
  losses.describe({ what: 'the kinds, modifiers, supertypes, generics, annotations and values of the JSON docs' });
  if (api.overview) losses.describe({ what: 'the overview' });
  const packages = [...api.packages.values()].map(({ name, docs }) => element(toInternalName(name), javadocOf(docs)));
  return {
    namespaces: [NAMED],
    packages: packages.filter(({ names, comment }) => names[0] && comment),
    classes: [...api.classes.values()].filter(({ sources }) => sources.length > 0).map((doc) => classOf(doc, losses)),
  };
}

function element(name: string | undefined, javadoc: string, location?: Location): Mapped {
  const comment = javadoc === '' ? undefined : { value: javadoc, locate: () => location ?? { file: '' } };
  return { names: [name], comment, location };
}

function typeParameterTags({ typeParameters }: ClassDoc | MethodDoc): BlockTag[] {
  return typeParameters.map(({ variable, description }) => [`@param <${variable.name}>`, description]);
}

/** Not one of the members that Java implies and docgen describes in its own words. */
function isWritten({ implied, docs }: Member): boolean {
  return !implied || docs.description?.origin !== undefined;
}

function classOf(owner: ClassDoc, losses: Losses): ClassMapping {
  const components = owner.components.map(({ name, description }): BlockTag => [`@param ${name}`, description]);
  const javadoc = javadocOf(owner.docs, [...typeParameterTags(owner), ...components]);
  const members = owner.members.filter(isWritten);
  const typed = <T extends { descriptor?: string }>(all: T[]): T[] => {
    const kept = all.filter(({ descriptor }) => descriptor);
    losses.add('untypedMember', all.length - kept.length);
    return kept;
  };
  const fields = members.filter(isField).map((field) => ({
    ...element(field.name, javadocOf(field.docs), field.location),
    descriptor: fieldDescriptorOf(field.type),
  }));
  const methods = members.filter(isCallable).map((method) => methodOf(method, owner));
  return {
    ...element(toInternalName(owner.name), javadoc, owner.location),
    fields: typed(fields.filter(({ comment }) => comment)),
    methods: typed(methods.filter(({ comment, parameters }) => comment || parameters.length > 0)),
  };
}

function methodOf(method: MethodDoc, owner: ClassDoc): MethodMapping {
  const hidden = method.kind === 'constructor' ? hiddenParametersOf(owner) : [];
  const types = [...hidden, ...method.parameters.map(({ type }) => type)];
  const slots = slotsOf(types, isStatic(method)).slice(hidden.length);
  const javadoc = javadocOf(method.docs, [
    ...typeParameterTags(method),
    ['@return', method.returns],
    ...method.throws.map(({ type, description }): BlockTag => [`@throws ${rawName(type)}`, description]),
  ]);
  const parameters = method.parameters.map(({ name, isUnnamed, description }, position) => ({
    ...element(isUnnamed ? undefined : name, javadocText(description), method.location),
    slot: slots[position] ?? 0,
  }));
  return {
    ...element(method.name, javadoc, method.location),
    descriptor: method.descriptor ?? methodDescriptorOf({ parameters: types, returnType: method.returnType }) ?? '',
    parameters: parameters.filter(({ names, comment }) => names[0] ?? comment),
  };
}

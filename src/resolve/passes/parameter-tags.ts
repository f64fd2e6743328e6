import { remarkOf, warnOfUnknownParameter } from '../../comments/javadoc/remarks.js';
import { quoted } from '../../diagnostics/wording.js';
import { plainName } from '../../formats/mappings/checked-names.js';
import type { Api, ClassDoc, MethodDoc, Parameter, ParameterTag, TypeParameter } from '../../model/api.js';
import { joinComments } from '../../model/create.js';
import { isCallable } from '../../model/members.js';
import type { PassContext } from '../pass.js';

// A mapping's comment may have a `@param` for a parameter that only another input names. Such a tag is kept in
// `parameterTags`. It is matched during the merge, or later against the parameter names of overridden methods.

type Owner = ClassDoc | MethodDoc;
type Describable = Parameter | TypeParameter;

/**
 * Gives the text of each tag to the parameter that it names. The name may be one that the parameter has in `owner`, or
 * in one of `alternatives`. `versions` are the descriptions that `owner` was merged from, best first, and a tag has the
 * precedence of its input.
 */
export function placeParameterTags(
  owner: Owner,
  versions: readonly Owner[],
  alternatives: readonly Owner[] = [],
): void {
  if (!versions.some(({ parameterTags }) => parameterTags?.length)) return;
  const unmatched: ParameterTag[] = [];
  const settled = new Set<Describable>();
  for (const version of versions) {
    const texts = describablesOf(version).map(({ description }) => description);
    const own = new Set(
      describablesOf(owner).filter(({ description }) => description?.origin && texts.includes(description)),
    );
    const outranked = unmatched.map(({ name }) => name);
    for (const tag of version.parameterTags ?? []) {
      const slot = slotNamed(tag.name, owner, alternatives);
      if (!slot && !outranked.includes(tag.name)) unmatched.push(tag);
      if (slot && 'name' in slot && slot.name !== tag.name) slot.aliases = [...(slot.aliases ?? []), tag.name];
      if (!slot || !tag.text || settled.has(slot)) continue;
      slot.description = own.has(slot) ? joinComments(slot.description, tag.text) : tag.text;
      own.add(slot);
    }
    for (const slot of own) settled.add(slot);
  }
  owner.parameterTags = unmatched;
}

/** Appends the tags that matched no parameter to the description, so that their text is not lost. */
export function keepParameterTags(api: Api, { reporter }: PassContext): void {
  const keep = (owner: Owner): void => {
    placeParameterTags(owner, [owner]);
    const { docs, parameterTags: tags } = owner;
    if (docs.original !== undefined && usesOldName(docs.original, owner)) docs.original = undefined;
    owner.parameterTags = undefined;
    if (!tags?.length) return;
    for (const tag of tags) {
      if (knowsNames(owner, tag)) warnOfUnknownParameter(tag, describablesOf(owner).map(nameOf), reporter);
      else if (tag.isShort && !tag.name.startsWith('<')) {
        const message = `No input names a parameter ${quoted(tag.name)} here. The text is added to the description.`;
        const hint = 'Write its position, such as "1", or list all parameters in their order.';
        reporter.warn({ code: 'unknown-parameter', at: tag.location, message, hint });
      }
    }
    // `apply` may find that a tag and a parameter's own text belong together. It then has to join them, and cannot copy
    // the comment unchanged.
    if (parametersOf(owner).some(({ description, constants }) => constants ?? (description && !description.partOf)))
      docs.original = undefined;
    owner.remarks = { tags, description: docs.description };
    const joined = tags.map((tag) => remarkOf('Parameter', tag)).reduce(joinComments, docs.description);
    docs.description = joined && { nodes: joined.nodes, origin: joined.origin };
  };
  for (const owner of [...api.classes.values(), ...api.localClasses.values()]) {
    keep(owner);
    for (const member of owner.members) if (isCallable(member)) keep(member);
  }
}

function parametersOf(owner: Owner): Parameter[] {
  return 'members' in owner ? owner.components : owner.parameters;
}

function describablesOf(owner: Owner): Describable[] {
  return [...owner.typeParameters, ...parametersOf(owner)];
}

function nameOf(slot: Describable): string {
  return 'name' in slot ? slot.name : `<${slot.variable.name}>`;
}

export function slotNamed(name: string, owner: Owner, alternatives: readonly Owner[]): Describable | undefined {
  const listOf = (each: Owner): Describable[] => (name.startsWith('<') ? each.typeParameters : parametersOf(each));
  // Parchment's checked export renames the parameters, but not the text that mentions them.
  const isAlias = (slot: Describable): boolean =>
    'name' in slot && [slot.name, ...(slot.aliases ?? [])].some((each) => each === name || plainName(each) === name);
  const slots = listOf(owner);
  for (const list of [owner, ...alternatives].map(listOf)) {
    const found = list.find((slot) => nameOf(slot) === name) ?? list.find(isAlias);
    if (found && list.length === slots.length) return slots[list.indexOf(found)];
  }
  return undefined;
}

/** Whether all names that the tag could refer to are known. If they are not, an unmatched tag may well be right. */
function knowsNames(owner: Owner, tag: ParameterTag): boolean {
  if ('members' in owner) return owner.kind !== undefined;
  return tag.name.startsWith('<') ? owner.visibility !== undefined : owner.parameters.every(({ name }) => name !== '');
}

/**
 * Whether a `@param` tag uses an alias and not the parameter's final name. Such a comment cannot be copied unchanged.
 */
function usesOldName(comment: string, owner: Owner): boolean {
  const isTagged = (name: string): boolean => [...comment.matchAll(/@param\s+(\S+)/g)].some((tag) => tag[1] === name);
  return parametersOf(owner).some(({ name, aliases }) => aliases?.some((each) => each !== name && isTagged(each)));
}

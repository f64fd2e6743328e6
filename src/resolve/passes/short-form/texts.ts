import type { Reporter } from '../../../diagnostics/reporter.js';
import { quoted } from '../../../diagnostics/wording.js';
import { isIdentifier } from '../../../java/names.js';
import { completeParameterNames } from '../../../java/parameter-names.js';
import { rawName } from '../../../java/types.js';
import type { Member, MethodDoc, Parameter } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { joinComments } from '../../../model/create.js';
import { isCallable, namesOf } from '../../../model/members.js';
import { commentsOfMember } from '../../../model/traverse.js';
import { fits } from '../link/find-member.js';
import { slotNamed } from '../parameter-tags.js';

export interface Giving {
  /** The texts that must stay. */
  outranking: ReadonlySet<Comment>;
  /** The member has an earlier entry in the same file, whose texts are kept before these. */
  joins: boolean;
  reporter: Reporter;
}

type Choose = (present: Comment | undefined, written: Comment | undefined) => Comment | undefined;

/** Copies the texts and parameter names that an entry has to the member. What it leaves out stays as it is. */
export function giveTexts(written: Member, member: Member, { outranking, joins, reporter }: Giving): void {
  const choose: Choose = (present, text) => {
    if (!text || (present && (outranking.has(present) || text.nodes.length === 0))) return present;
    return joins && present?.origin?.file === text.origin?.file ? joinComments(present, text) : text;
  };
  const { docs } = member;
  for (const key of ['description', 'deprecated', 'since', 'version'] as const)
    docs[key] = choose(docs[key], written.docs[key]);
  for (const key of ['see', 'authors'] as const) {
    if (written.docs[key].length > 0 && !docs[key].some((each) => outranking.has(each))) docs[key] = written.docs[key];
  }
  // The comment of a mapping can no longer be copied as it was written.
  if (commentsOfMember(written).length > 0) docs.original = undefined;
  member.location = written.location;
  if (!isCallable(written) || !isCallable(member)) return;

  member.returns = choose(member.returns, written.returns);
  giveParameters(written, member, choose, reporter);
  for (const { type, description } of written.throws) {
    const declared = member.throws.find((each) => fits([rawName(type)], [rawName(each.type)]));
    if (declared) declared.description = choose(declared.description, description);
    else member.throws.push({ type, description, isUndeclared: true });
    if (declared || type.kind !== 'unknown') continue;
    const message = `${type.name} is no known class, and not among the exceptions of this method. It is shown as written.`;
    reporter.warn({ code: 'unknown-type', at: description?.origin ?? written.location, message });
  }
}

function giveParameters(written: MethodDoc, method: MethodDoc, choose: Choose, reporter: Reporter): void {
  const tags = written.parameterTags ?? [];
  const ofValues = tags.filter(({ name }) => !name.startsWith('<'));
  const { parameters } = method;
  const namesInKey = namesOf(written.parameters);
  const namesOnPage = completeParameterNames(parameters);

  const slots = tags.map((tag) => {
    const position = /^[1-9]\d*$/.test(tag.name) ? Number(tag.name) - 1 : namesInKey.indexOf(tag.name);
    const slot = parameters[position] ?? slotNamed(tag.name, method, []) ?? parameters[namesOnPage.indexOf(tag.name)];
    // Class files often have no names. An entry that lists every parameter then names them in their order.
    const inOrder = ofValues.length === parameters.length ? parameters[ofValues.indexOf(tag)] : undefined;
    const isNewName = !slot && inOrder?.name === '' && isIdentifier(tag.name);
    return isNewName ? { tag: { newName: tag.name, ...tag }, slot: inOrder } : { tag, slot };
  });
  for (const [position, name] of namesInKey.entries()) rename(parameters[position], name);
  for (const { tag, slot } of slots) {
    if (!slot) continue;
    const first = slots.find((each) => each.slot === slot && each.tag.text)?.tag;
    const isRepeat = tag.text !== undefined && first !== undefined && first !== tag;
    if (isRepeat) {
      const message = `${quoted(tag.name)} is the same parameter as ${quoted(first.name)}. Both texts are shown.`;
      reporter.warn({ code: 'duplicate-key', at: tag.location, message });
    }
    slot.description = isRepeat ? joinComments(slot.description, tag.text) : choose(slot.description, tag.text);
    if ('name' in slot) rename(slot, tag.newName);
  }
  // A later pass tries the names of the overridden methods, and keeps the text of a tag that fits none.
  const unmatched = slots.flatMap(({ tag, slot }) =>
    slot || !(tag.text ?? tag.newName) ? [] : { ...tag, isShort: true },
  );
  const others = method.parameterTags?.filter(({ name }) => !tags.some((tag) => tag.name === name && tag.text)) ?? [];
  if (unmatched.length > 0 || method.parameterTags) method.parameterTags = [...unmatched, ...others];
}

function rename(parameter: Parameter | undefined, name: string | undefined): void {
  if (!parameter || !name || name === parameter.name) return;
  if (parameter.name !== '') parameter.aliases = [...(parameter.aliases ?? []), parameter.name];
  parameter.name = name;
}

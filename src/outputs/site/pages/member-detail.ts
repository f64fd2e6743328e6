import { withConstants } from '../../../comments/phrases.js';
import { fieldDescriptorOf } from '../../../java/descriptors.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc } from '../../../model/api.js';
import { declaredName, inOrderOfComment, isField } from '../../../model/members.js';
import { writeValue } from '../../../model/notation.js';
import { descriptorOfMethod } from '../../../model/parameters.js';
import { commentsOfMember } from '../../../model/traverse.js';
import type { Anchor } from '../anchors.js';
import { namesForEclipse } from '../eclipse.js';
import type { Html } from '../html.js';
import { code, type Markup } from '../markup.js';
import { memberSignature, valueText } from '../signatures.js';
import { historyNote } from './history-notes.js';
import { traitsOf } from './listing.js';
import {
  declarationNotes,
  listNote,
  type Note,
  note,
  type Prose,
  parameterNote,
  proseOf,
  tagNotes,
  textNote,
} from './notes.js';

export interface MemberDetail extends Prose {
  name: string;
  anchor: Anchor;
  /** On a class page, the link to the member's own page, if it has one. */
  pageHref?: string;
  sourceHref?: string;
  signature: Html;
  namesForEclipse?: Html;
  /** The method that the description was taken from. */
  copiedFrom?: Html;
  notes: Note[];
  hasText: boolean;
  traits: string;
  jvmName?: string;
}

export function memberDetail(owner: ClassDoc, member: Member, markup: Markup, topHeading: number): MemberDetail {
  const { deprecation, statuses, description } = proseOf(member, markup, topHeading);
  const notes = hasNotes(member) ? memberNotes(member, markup) : [];
  if (markup.history) notes.push(...historyNote(owner, member, markup));
  const { anchor } = markup.urls.placeOf(owner, member);
  const signature = memberSignature(owner, member, markup);
  return {
    name: declaredName(owner.name, member.name),
    anchor,
    signature,
    namesForEclipse: namesForEclipse(owner.name, member, anchor, signature),
    copiedFrom: isField(member) ? undefined : member.docsFrom && markup.memberInClass(member.docsFrom),
    traits: traitsOf(member),
    jvmName: jvmName(owner, member),
    isGone: member.isGone,
    deprecation,
    statuses,
    description,
    pageHref: undefined,
    sourceHref: markup.urls.sourceOf(owner, member),
    notes,
    hasText: notes.length > 0 || Boolean(description ?? deprecation ?? statuses?.[0] ?? member.isGone),
  };
}

/** Most members of a large API have no notes, and this check is much cheaper than building each note to find it empty. */
function hasNotes(member: Member): boolean {
  if (member.widened ?? member.otherNames ?? member.liftedFrom) return true;
  const isPlain = isField(member)
    ? member.value === undefined && !member.addedBy
    : member.overrides.length + member.throws.length === 0 && !member.defaultValue;
  return !isPlain || commentsOfMember(member).length > 0;
}

function memberNotes(member: Member, markup: Markup): Note[] {
  return [
    ...(isField(member) ? fieldNotes(member, markup) : callableNotes(member, markup)),
    ...listNote('Declared in', member.liftedFrom ? [markup.classLink(member.liftedFrom)] : []),
    ...tagNotes(member.docs, markup),
    ...declarationNotes(member, markup),
  ];
}

function fieldNotes(field: FieldDoc, markup: Markup): Note[] {
  const value = valueText(field);
  const title = field.modifiers.includes('final') ? 'Constant value' : 'Value';
  return [
    ...listNote(title, value === undefined ? [] : [markup.text(value)]),
    ...textNote('Takes', [markup.comment(withConstants(undefined, field.constants))]),
    ...listNote('Added by', field.addedBy ? [markup.text(field.addedBy)] : []),
  ];
}

function callableNotes(method: MethodDoc, markup: Markup): Note[] {
  const overridden = (specifies: boolean): Html[] =>
    method.overrides.filter((each) => each.specifies === specifies).map(({ member }) => markup.memberInClass(member));
  return [
    ...textNote('Specified by', overridden(true)),
    ...textNote('Overrides', overridden(false)),
    ...parameterNote('Type parameters', method.typeParameters, markup),
    ...parameterNote('Parameters', method.parameters, markup),
    ...textNote('Default', [method.defaultValue && code(writeValue(method.defaultValue, markup))]),
    ...textNote('Returns', [markup.comment(withConstants(method.returns, method.returnConstants))]),
    ...note(
      'Throws',
      inOrderOfComment(method.throws).map(({ type, description }) => ({
        term: code(markup.type(type)),
        text: markup.comment(description),
      })),
    ),
  ];
}

/** `put(JI)V` or `size:I`, as mixins and access transformers name a member. Undefined if a type is unknown. */
export function jvmName(owner: ClassDoc, member: Member): string | undefined {
  if (isField(member)) {
    const descriptor = fieldDescriptorOf(member.type);
    return descriptor && `${member.name}:${descriptor}`;
  }
  const descriptor = descriptorOfMethod(member, owner);
  return descriptor && member.name + descriptor;
}

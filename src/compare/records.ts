import { kindKeyword } from '../java/modifiers.js';
import { nestedName } from '../java/names.js';
import type { ClassDoc, Member } from '../model/api.js';
import { isFromCode, memberKey } from '../model/members.js';
import { plainSignature } from '../model/notation.js';
import type { ChangeRecord, Difference, ElementId } from './change.js';
import { isRenamedByMappings } from './release.js';

interface Element {
  owner: ClassDoc;
  member?: Member;
}

export function idOf({ owner, member }: Element): ElementId {
  return { className: owner.name, member: member && memberKey(member) };
}

/**
 * Whether the classes are known well enough to call a change breaking. A difference in Parchment or JSON docs alone may
 * be just a correction of the docs.
 */
export function isCertain(...classes: ClassDoc[]): boolean {
  return classes.every((doc) => isFromCode(doc) || isRenamedByMappings(doc));
}

export function recordOf(
  change: ChangeRecord['change'],
  before: Element | undefined,
  after: Element | undefined,
  differences: readonly Difference[],
  mayBreak = false,
  guessed = false,
): ChangeRecord {
  const shown = before ?? after;
  return {
    change,
    before: before && idOf(before),
    after: after && idOf(after),
    signature: shown ? shortDeclaration(shown) : '',
    guessed,
    changesTypes: differences.some(({ changesTypes }) => changesTypes),
    details: differences.map(({ text }) => text).filter((text) => text !== ''),
    breaks: (['binary', 'source'] as const).filter((kind) => mayBreak && differences.some((each) => each[kind])),
  };
}

function shortDeclaration({ owner, member }: Element): string {
  if (member) return plainSignature(owner, member);
  return owner.kind ? `${kindKeyword(owner.kind)} ${nestedName(owner.name)}` : nestedName(owner.name);
}

/** Adds what a change breaks to its description. The words of a verdict are used only if nothing else describes it. */
export function withVerdict(differences: readonly Difference[], ...verdicts: (Difference | undefined)[]): Difference[] {
  const found = verdicts.filter((each) => each !== undefined);
  return [...differences, ...found.map((each) => (differences.length > 0 ? { ...each, text: '' } : each))];
}

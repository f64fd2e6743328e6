import { didYouMeanOneOf, listOf, nearest, quoted } from '../../../diagnostics/wording.js';
import { aliasesByClass, TypeWriter } from '../../../formats/json-docs/type-writer.js';
import { nestedName, sourceName } from '../../../java/names.js';
import type { ClassDoc, Member, ShortEntry } from '../../../model/api.js';
import {
  isCallable,
  isDeclaredInJson,
  isField,
  isFromCode,
  memberKey,
  memberRef,
  namesOf,
} from '../../../model/members.js';
import type { PassContext } from '../../pass.js';
import { distance } from '../drift/index.js';
import { fits } from '../link/find-member.js';

/** The members of the entry's sort that some input declares: fields, methods or constructors. */
function candidatesFor({ member }: ShortEntry, owner: ClassDoc): Member[] {
  return owner.members.filter((each) => !each.isGone && (isField(member) ? isField(each) : each.kind === member.kind));
}

/** The members that the key fits. Types that resolve to the declared ones win over those that are only spelt alike. */
export function membersMeantBy(entry: ShortEntry, owner: ClassDoc): Member[] {
  const { member, writtenTypes } = entry;
  const named = candidatesFor(entry, owner).filter(({ name }) => name === member.name);
  if (!writtenTypes || !isCallable(member)) return named;
  const resolved = memberRef(owner.name, member).parameters ?? [];
  const fitting = (spellingsAt: (position: number) => (string | undefined)[]): Member[] =>
    named.filter((each) => {
      const { parameters = [], erasedParameters = [] } = memberRef(owner.name, each);
      const fitsAt = (declared: string, position: number): boolean =>
        spellingsAt(position).some(
          (type = '') => fits([type], [declared]) || fits([type], [erasedParameters[position] ?? '']),
        );
      return parameters.length === resolved.length && parameters.every(fitsAt);
    });
  const exact = fitting((position) => [resolved[position]]);
  return exact.length > 0 ? exact : fitting((position) => [resolved[position], writtenTypes[position]]);
}

function keysOf(members: readonly Member[], owner: ClassDoc, { settings }: PassContext): string[] {
  const types = new TypeWriter(owner.name, aliasesByClass(settings.aliases));
  return members.map((member) => quoted(types.key(member, owner.members)));
}

export function reportAmbiguous(
  { key, member }: ShortEntry,
  overloads: readonly Member[],
  owner: ClassDoc,
  context: PassContext,
): void {
  const message = `${quoted(key)} fits ${overloads.length} overloads. Write one of these keys: ${listOf(keysOf(overloads, owner, context), 'or')}.`;
  context.reporter.error({ code: 'ambiguous-key', at: member.location, message });
}

export function reportUndeclared(entry: ShortEntry, owner: ClassDoc, context: PassContext): void {
  const { key, member } = entry;
  const { hierarchy, reporter, drifted } = context;
  if (entry.asDeclaration && isDeclaredInJson(owner) && owner.sources.length === 1) {
    const hint = 'No other input declares this class, so its file has to.';
    reporter.error({ ...entry.asDeclaration, hint });
    return;
  }
  const candidates = candidatesFor(entry, owner);
  const name = namesOf(candidates).includes(member.name) ? member.name : nearest(member.name, namesOf(candidates));
  const closest = candidates
    .filter((each) => each.name === name)
    .sort((a, b) => distance(a, member) - distance(b, member));
  const supertypes = member.kind === 'constructor' ? [] : hierarchy.selfAndSupertypes(owner).slice(1);
  const above = supertypes.find((each) => membersMeantBy(entry, each).length > 0);
  const hint = above
    ? `It is inherited, so its docs belong in the file of ${sourceName(above.name)}.`
    : (didYouMeanOneOf(keysOf(closest.slice(0, 1), owner, context)) ??
      (isFromCode(owner) ? undefined : 'Add the jar to the inputs, or declare it in the full form.'));
  const message = `No input declares ${quoted(key)} in ${nestedName(owner.name)}. Its text is shown all the same.`;
  const finding = { code: 'undeclared-entry', at: member.location, message, hint } as const;
  reporter.warn(finding);
  drifted?.push({ id: { className: owner.name, member: memberKey(member) }, finding });
}

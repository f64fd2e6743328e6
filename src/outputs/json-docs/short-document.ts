import type { TypeWriter } from '../../formats/json-docs/type-writer.js';
import { isVoid } from '../../java/types.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { allMembersOf, isField, throwsClause } from '../../model/members.js';

export type Section = 'enumerations' | 'fields' | 'constructors' | 'methods';

const SECTIONS: Record<Member['kind'], Section> = {
  enumConstant: 'enumerations',
  field: 'fields',
  constructor: 'constructors',
  method: 'methods',
};

export function sectionOf({ kind }: Member): Section {
  return SECTIONS[kind];
}

/** The key of a member in the short form, and its JSON with empty texts, on one line. */
export function shortEntryOf(member: Member, owner: ClassDoc, types: TypeWriter): { key: string; json: string } {
  const key = types.key(member, allMembersOf(owner));
  if (isField(member)) return { key, json: '""' };
  const textsFor = (name: string, keys: readonly string[]): string[] =>
    keys.length > 0 ? [`"${name}": { ${keys.map((each) => `${JSON.stringify(each)}: ""`).join(', ')} }`] : [];
  const parts = [
    ...textsFor(
      'params',
      member.parameters.map(({ name }) => name),
    ),
    ...(isVoid(member.returnType) ? [] : ['"return": ""']),
    ...textsFor(
      'throws',
      throwsClause(member.throws).map((type) => types.type(type)),
    ),
  ];
  return { key, json: parts.length > 0 ? `{ "comment": "", ${parts.join(', ')} }` : '""' };
}

import { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import type { WrittenEntry } from '../../formats/json-docs/written-names.js';
import { CONSTRUCTOR_NAME, simpleName, sourceName } from '../../java/names.js';
import type { Member, MethodDoc, Parameter } from '../../model/api.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import { isCallable, memberKey, namesOf, typesOf } from '../../model/members.js';
import { groupBy } from '../../util/maps.js';
import { editOf } from './edits.js';
import { labelOf, type MemberLookup } from './reading.js';
import type { DocsRewrite } from './rewrite.js';
import { type Fate, withClassesRenamed } from './succession.js';
import { parametersOf } from './version.js';

type Entry = WrittenEntry<Member>;

/** A key of the full form's `methods`, and the new name of each of its overloads. */
export interface Regrouping {
  key: LocatedText;
  names: string[];
}

/** Renames the keys of one file. It returns those that cannot just be renamed, because overloads part or meet. */
export function carryEntries(entries: readonly Entry[], rewrite: DocsRewrite): Regrouping[] {
  const carried = entries.map((entry) => ({ entry, ...carryEntry(entry, rewrite) }));
  for (const [first, second] of groupBy(carried, ({ identity }) => identity).values()) {
    if (!first || !second || memberKey(first.entry.member) === memberKey(second.entry.member)) continue;
    if (first.name === first.entry.member.name && second.name === second.entry.member.name) continue;
    const message = `This entry and that on line ${first.entry.member.location?.line} would both describe ${quoted(first.name)}.`;
    const hint = 'Join the two, or remove one.';
    rewrite.reading.reporter.error({ code: 'migrate-failed', at: second.entry.member.location, message, hint });
  }

  const overloads = carried.filter(({ entry }) => !entry.short && entry.member.kind === 'method');
  const keys = [...groupBy(overloads, ({ entry }) => entry.key)].flatMap(([key, group]) =>
    key ? { key, names: namesOf(group) } : [],
  );
  const byName = groupBy(overloads, ({ name }) => name);
  const isTangled = ({ key, names }: Regrouping): boolean =>
    names.some((name) => name !== names[0] || byName.get(name)?.some(({ entry }) => entry.key !== key));
  for (const each of keys) if (!isTangled(each)) rewrite.add(editOf(each.key, each.names[0] ?? each.key.value));
  return keys.filter(isTangled);
}

/** Returns the entry's new name, and a text that another entry has too if they then describe the same member. */
function carryEntry(entry: Entry, rewrite: DocsRewrite): { name: string; identity: string } {
  const { reading } = rewrite;
  const { key, member, short } = entry;
  const at = member.location ?? { file: '' };
  const { className = '' } = rewrite.scopeOf(at);
  const newOwner = reading.newClass(className);
  const was = reading.oldMember(lookupOf(entry, className, rewrite));
  const fate: Fate = was ? reading.succession.fateOf(was) : { to: declaredFor(member, className, rewrite) };
  const isListed = reading.list(fate.change, at);
  if (was && fate.isMissing) reading.listMissing({ className: was.className, member: memberKey(was.member) }, at);
  const staysInClass = fate.to?.className === newOwner;
  if (!isListed && fate.to && (!staysInClass || (fate.change && !fate.member))) {
    const place = staysInClass ? fate.change?.details[0] : `now ${sourceName(fate.to.className)}#${fate.to.name}`;
    const message = `${labelOf({ className, member: memberKey(was?.member ?? member) })} is ${place}.`;
    reading.leave(at, message, 'Move its docs to the file of that class.');
  }
  const name = (staysInClass && fate.to?.name) || member.name;
  const successor = staysInClass ? fate.member : undefined;

  if (key && (short || member.kind !== 'method')) {
    const start = Math.max(key.value.search(/\S/), 0);
    const written = sliceText(key, start, start + key.value.slice(start).search(/[\s(]|$/));
    const isClassName = member.kind === 'constructor' && !['', CONSTRUCTOR_NAME].includes(written.value);
    const newName = member.kind !== 'constructor' ? name : isClassName ? simpleName(newOwner) : written.value;
    const namesakes = reading.succession.now.classes
      .get(newOwner)
      ?.members.filter((each) => each.name === name && isCallable(each));
    const isAmbiguous = isCallable(member) && !short?.writtenTypes && (namesakes?.length ?? 0) > 1;
    rewrite.add(editOf(written, newName + (successor && isAmbiguous ? rewrite.spellParameters(successor, at) : '')));
  }
  if (short && was && isCallable(was.member) && isCallable(member)) {
    const { parameters, throws } = was.member;
    for (const [position, text] of short.parameters?.entries() ?? [])
      rewrite.matchDeclared(text, typesOf(parameters.slice(position, position + 1)));
    for (const text of short.thrown ?? []) rewrite.matchDeclared(text, typesOf(throws));
    if (fate.keepsParameters) carryParameterNames(member, parameters, parametersOf(successor), rewrite);
  }
  const described = successor ?? withClassesRenamed({ ...(was?.member ?? member), name }, reading.newClass);
  return { name, identity: memberKey(described) };
}

function lookupOf({ key, member, short }: Entry, className: string, { lookups }: DocsRewrite): MemberLookup {
  return (version, rename) => {
    const owner = version.classes.get(rename(className));
    if (!owner) return undefined;
    const own = withClassesRenamed(member, rename);
    const namesakes = version.hierarchy.membersNamed(owner, member.name).filter((each) => !each.isGone);
    const [only, other] = short
      ? lookups.membersMeantBy({ key: key?.value ?? '', writtenTypes: short.writtenTypes, member: own }, owner)
      : lookups
          .groupMembers(owner.name, [namesakes, [own]], new Reporter())
          .flatMap(([declared, written]) => (written && declared) || []);
    return only && !other ? { className: owner.name, member: only } : undefined;
  };
}

/** What the config says of a member that the old version does not list. */
function declaredFor(
  member: Member,
  written: string,
  { reading }: DocsRewrite,
): { className: string; name: string } | undefined {
  const className = reading.oldClass(written);
  const { succession } = reading;
  // Such a member has been carried already.
  if (reading.isNew && namesOf(succession.old.classes.get(className)?.members ?? []).includes(member.name))
    return undefined;
  const key = memberKey(withClassesRenamed(member, reading.oldClass));
  return (
    succession.declaredFor({ className, member: key }) ?? succession.declaredFor({ className, member: member.name })
  );
}

/** The short form may know a parameter by a name from mappings, or by one made from its type. Both can change. */
function carryParameterNames(
  written: MethodDoc,
  before: readonly Parameter[],
  after: readonly Parameter[],
  rewrite: DocsRewrite,
): void {
  const answersTo = (parameter: Parameter | undefined, name: string): boolean =>
    parameter !== undefined && [parameter.name, ...(parameter.aliases ?? [])].includes(name);
  for (const { name, location } of written.parameterTags ?? []) {
    const position = before.findIndex((each) => answersTo(each, name));
    const successor = after[position];
    if (!successor || answersTo(successor, name) || namesOf(written.parameters).includes(name)) continue;
    const losesName = successor.isUnnamed && !before[position]?.isUnnamed;
    rewrite.add({ at: location, from: name, to: losesName ? String(position + 1) : successor.name });
  }
}

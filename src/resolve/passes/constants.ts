import { toText } from '../../comments/to-text.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, didYouMean, quoted } from '../../diagnostics/wording.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { offsetInDescriptor } from '../../java/hidden-parameters.js';
import { simpleName } from '../../java/names.js';
import { isClass, isVoid, rawName } from '../../java/types.js';
import type { Api, ConstantSet, ConstantTarget, Declaration, Member, NamedConstant } from '../../model/api.js';
import { createConstant } from '../../model/create.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { isField, isStatic } from '../../model/members.js';
import { declaredParametersOf } from '../../model/parameters.js';
import type { ConstantGroup, ConstantUse } from '../../model/part.js';
import { getOrCompute } from '../../util/maps.js';
import type { PassContext } from '../pass.js';

/** Puts each group of named constants on the parameters, return values and fields that take it. */
export function assignConstants(api: Api, { parts, reporter, hierarchy, fullModel }: PassContext): void {
  const allGroups = parts.flatMap(({ constantGroups }) => constantGroups);
  const groups = joinGroups(allGroups, fullModel.api);
  const allUses = parts.flatMap(({ constantUses }) => constantUses);
  const uses = withoutConflicts(allUses, reporter);
  const undescribed: ConstantTarget[] = [];
  for (const use of uses) {
    const group = groups.get(use.group);
    if (!group) {
      const message = `No group of constants is named ${quoted(use.group)}.`;
      reporter.warn({ code: 'unknown-group', at: use.location, message, hint: didYouMean(use.group, groups.keys()) });
    } else if (use.part === 'annotated') assignToAnnotated(api, use.className, group);
    else if (!api.classes.has(use.className) || !assign(use, group, hierarchy)) {
      const { className, member = '', descriptor, part } = use;
      undescribed.push({ className, member, descriptor, part, constants: group });
    }
  }
  const unmatched = undescribed.length;
  if (unmatched === 0) return;
  api.undescribedConstants = undescribed;
  reporter.inform({
    code: 'unmatched-targets',
    message: `Of ${countOf(uses.length, 'unpick target')}, ${unmatched} name a member that no input describes.`,
    hint: unmatched > uses.length / 2 ? 'The definitions may use the names of another set of mappings.' : undefined,
  });
}

function joinGroups(parts: readonly ConstantGroup[], api: Api): Map<string, ConstantSet> {
  const groups = new Map<string, ConstantSet>();
  for (const { name, type, areFlags, description, entries } of parts) {
    const group = getOrCompute(groups, name, (): ConstantSet => ({ group: name, areFlags, entries: [] }));
    group.areFlags ||= areFlags;
    group.description ??= description;
    // The same definitions may be named twice, in a jar and unpacked.
    const known = new Set(group.entries.map(spellingOf));
    const added = entries.flatMap((entry) => expandWildcard(entry, type, api));
    group.entries.push(...added.filter((entry) => !known.has(spellingOf(entry))));
  }
  return groups;
}

function spellingOf({ name }: NamedConstant): string {
  const [node] = name.nodes;
  return node?.type === 'link' ? node.reference.text : toText(name.nodes);
}

/** `Box.*` stands for the constants of the group's type, if some input lists them. */
function expandWildcard(entry: NamedConstant, type: string | undefined, api: Api): NamedConstant[] {
  const [node] = entry.name.nodes;
  if (node?.type !== 'link' || node.reference.member !== '*') return [entry];
  const { typeName = '', location, scope } = node.reference;
  const fields = (api.classes.get(typeName)?.members ?? [])
    .filter(isField)
    .filter((field) => isStatic(field) && simpleName(rawName(field.type)) === type);
  return fields.length > 0
    ? fields.map(({ name, value }) => createConstant(typeName, name, value, location, scope))
    : [entry];
}

function withoutConflicts(uses: readonly ConstantUse[], reporter: Reporter): ConstantUse[] {
  const firsts = new Map<string, ConstantUse>();
  for (const use of uses.toSorted((a, b) => Number(a.isBundled ?? 0) - Number(b.isBundled ?? 0))) {
    const key = [use.className, use.member, use.descriptor, use.part].join(' ');
    const first = getOrCompute(firsts, key, () => use);
    if (first.group === use.group || use.isBundled) continue;
    const message = `This already takes the group ${quoted(first.group)}, by ${first.location.file}:${first.location.line}.`;
    reporter.error({ code: 'conflicting-groups', at: use.location, message });
  }
  return [...firsts.values()];
}

function assign(use: ConstantUse, group: ConstantSet, hierarchy: Hierarchy): boolean {
  const { className, member: name = '', descriptor, part } = use;
  const owner = hierarchy.find(className);
  if (!owner) return false;
  const types = parseMethodDescriptor(descriptor ?? '')?.parameters;
  const fits = (each: Member): boolean =>
    isField(each) || !types
      ? isField(each) && !types
      : offsetInDescriptor(declaredParametersOf(each, owner), types) !== undefined;
  const candidates = hierarchy.membersNamed(owner, name);
  const member =
    candidates.find((each) => types && !isField(each) && each.descriptor === descriptor) ?? candidates.find(fits);
  if (!member) return false;
  if (isField(member)) member.constants ??= group;
  else if (typeof part !== 'number') member.returnConstants ??= group;
  else {
    // A position counts the hidden parameters of a constructor, which the model leaves out.
    const parameter = member.parameters[part - ((types?.length ?? 0) - member.parameters.length)];
    if (parameter) parameter.constants ??= group;
  }
  return true;
}

function assignToAnnotated(api: Api, annotation: string, group: ConstantSet): void {
  const isMarked = ({ annotations }: Pick<Declaration, 'annotations'>): boolean =>
    annotations.some(({ type }) => isClass(type, annotation));
  for (const member of [...api.classes.values()].flatMap(({ members }) => members)) {
    const holders = isField(member) ? [member] : member.parameters;
    for (const holder of holders.filter(isMarked)) holder.constants ??= group;
    if (!isField(member) && isMarked(member) && !isVoid(member.returnType)) member.returnConstants ??= group;
  }
}

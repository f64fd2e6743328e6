import { basename } from 'node:path';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { listOf } from '../../../diagnostics/wording.js';
import { nestedName } from '../../../java/names.js';
import { classType } from '../../../java/types.js';
import type { AccessRule, EnumExtension } from '../../../model/access-rules.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import { createDocs, createField } from '../../../model/create.js';
import { isField } from '../../../model/members.js';
import { isRuleFor, widen } from '../../../model/widen.js';
import { groupBy } from '../../../util/maps.js';
import type { PassContext } from '../../pass.js';
import { adjustSubtypes, changeAccess } from './follow.js';
import { injectInterfaces } from './inject.js';
import { Targets, targetOf } from './targets.js';

/** Widens classes and members, and adds interfaces and enum constants. */
export function applyAccessChanges(api: Api, context: PassContext): void {
  const { reporter } = context;
  const { rules, injections, enumExtensions = [] } = api.access;
  if (rules.length + injections.length + enumExtensions.length === 0) return;
  const targets = new Targets(api, reporter);
  for (const [className, own] of groupBy(rules, (rule) => rule.className)) {
    const owner = targets.find(className);
    if (owner) widenClass(owner, own, targets, reporter);
    else {
      for (const { isImplied, isForSynthetic, location } of own)
        if (!isImplied && !isForSynthetic) targets.reportMissingClass(className, location);
    }
  }
  injectInterfaces(api, targets, context);
  for (const extension of enumExtensions) extendEnum(extension, targets, reporter);
  targets.summarise();
  adjustSubtypes(api, context.hierarchy);
}

function widenClass(owner: ClassDoc, rules: readonly AccessRule[], targets: Targets, reporter: Reporter): void {
  const unused = new Set(rules);
  for (const declaration of [owner, ...owner.members.filter(({ isGone }) => !isGone)]) {
    const target = targetOf(declaration, owner);
    const fitting = rules.filter((rule) => isRuleFor(rule, target));
    for (const rule of fitting) unused.delete(rule);

    const { visibility, modifiers, changedBy, problems } = widen(target, fitting);
    for (const { rule, message } of problems) reporter.warn({ code: 'invalid-access', at: rule.location, message });
    if (changedBy.length === 0) continue;
    const by = listOf([...new Set(changedBy.map(({ location }) => basename(location.file)))], 'and');
    changeAccess(declaration, { visibility, modifiers }, by);
  }
  if (owner.widened && !owner.modifiers.includes('sealed')) owner.permits = undefined;
  for (const rule of unused) targets.reportMissingMember(rule, owner);
}

function extendEnum({ className, name, location }: EnumExtension, targets: Targets, reporter: Reporter): void {
  const owner = targets.find(className);
  if (!owner) {
    targets.reportMissingClass(className, location);
    return;
  }
  const existing = owner.members.find((member) => isField(member) && member.name === name && !member.isGone);
  const isEnum = (owner.kind ?? 'enum') === 'enum';
  if (!isEnum || (existing?.kind === 'field' && existing.visibility)) {
    const message = `Nothing is added, because ${nestedName(owner.name)} ${isEnum ? `has a field ${name}` : 'is no enum'}.`;
    reporter.warn({ code: 'invalid-injection', at: location, message });
  } else if (!existing) {
    // Docs may already describe the constant. It is marked as gone, because the class file does not have it.
    const described = owner.members.find((member) => isField(member) && member.name === name);
    const constant = createField(name, classType(owner.name), {
      kind: 'enumConstant',
      visibility: 'public',
      modifiers: ['static', 'final'],
      docs: described?.docs ?? createDocs(),
      addedBy: basename(location.file),
      location,
    });
    owner.members = [...owner.members.filter((member) => member !== described), constant];
  }
}

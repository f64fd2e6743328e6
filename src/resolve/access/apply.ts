import { basename } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import { listOf } from '../../diagnostics/wording.js';
import { modifierWords } from '../../java/modifiers.js';
import type { AccessRule } from '../../model/access-rules.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { groupBy } from '../../model/groups.js';
import { isRuleFor, widen } from '../../model/widen.js';
import type { PassContext } from '../pass.js';
import { injectInterfaces } from './inject.js';
import { Targets, targetOf } from './targets.js';

/** Widens classes and members, and adds interfaces. */
export function applyAccessChanges(api: Api, context: PassContext): void {
  const { reporter } = context;
  const { rules, injections } = api.access;
  if (rules.length + injections.length === 0) return;
  const targets = new Targets(api, reporter);
  for (const [className, own] of groupBy(rules, (rule) => rule.className)) {
    const owner = targets.find(className);
    if (owner) widenClass(owner, own, targets, reporter);
    else for (const { isImplied, location } of own) if (!isImplied) targets.missClass(className, location);
  }
  injectInterfaces(api, targets, context);
  targets.summarise();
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
    const before = { visibility: target.visibility, modifiers: declaration.modifiers };
    const was = before.visibility ? modifierWords(before.visibility, before.modifiers).join(' ') : 'unknown access';
    const by = listOf([...new Set(changedBy.map(({ location }) => basename(location.file)))], 'and');
    declaration.visibility = visibility;
    declaration.modifiers = modifiers;
    declaration.widened = { before, was, by };
  }
  for (const rule of unused) targets.missMember(rule, owner);
}

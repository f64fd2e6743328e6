import { basename } from 'node:path';
import { listOf } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { modifierWords } from '../../java/modifiers.js';
import { binaryNameOf, nestedName, outerOf } from '../../java/names.js';
import { rawName } from '../../java/types.js';
import type { AccessChanges, AccessRule } from '../../model/access-rules.js';
import type { ClassDoc, Declaration, Member, MethodDoc } from '../../model/api.js';
import { isCallable, isField, isFromClassFile, isStatic, memberKey, signatureOf } from '../../model/members.js';
import { type Declared, widen } from '../../model/widen.js';
import type { Targets } from './targets.js';

type Target = Pick<Declared, 'kind' | 'name' | 'ownerKind'>;

export function applyRules(changes: readonly AccessChanges[], targets: Targets, reporter: Reporter): void {
  const found = new Map<Declaration, { target: Target; rules: AccessRule[] }>();
  for (const { rules, namespace } of changes) {
    for (const rule of rules) {
      const owner = targets.find(rule.className, namespace);
      if (!owner && !rule.isImplied) targets.missClass(rule.className, rule.location);
      if (!owner) continue;
      for (const declaration of rule.kind === 'class' ? [owner] : membersFor(rule, owner, namespace, targets)) {
        const target = { kind: rule.kind, name: declaration.name, ownerKind: owner.kind };
        if (!found.get(declaration)?.rules.push(rule)) found.set(declaration, { target, rules: [rule] });
      }
    }
  }
  for (const [declaration, { target, rules }] of found) {
    const { visibility, modifiers, changedBy, problems } = widen(
      { ...target, visibility: declaration.visibility, modifiers: declaration.modifiers },
      rules,
    );
    for (const { rule, message } of problems) reporter.warn({ code: 'invalid-access', at: rule.location, message });
    if (changedBy.length === 0) continue;
    const was = declaration.visibility
      ? modifierWords(declaration.visibility, declaration.modifiers).join(' ')
      : 'unknown access';
    const by = listOf([...new Set(changedBy.map(({ location }) => basename(location.file)))], 'and');
    // The JVM knows no protected class, so a top-level one is either public or not.
    const isTopLevel = target.kind === 'class' && outerOf(declaration.name) === undefined;
    declaration.visibility = isTopLevel && visibility === 'protected' ? 'public' : visibility;
    Object.assign(declaration, { modifiers, widened: { was, by } });
  }
}

function membersFor(rule: AccessRule, owner: ClassDoc, namespace: string | undefined, targets: Targets): Member[] {
  const ofKind = owner.members.filter((member) => isField(member) === (rule.kind === 'field') && !member.isGone);
  if (rule.name === undefined) return ofKind;
  const descriptor = rule.kind === 'method' ? targets.descriptor(rule.descriptor ?? '', namespace) : '';
  const fitting = ofKind.filter((member) => isField(member) || hasDescriptor(member, descriptor, owner));
  const named = (isMeant: (other: string) => boolean): Member | undefined =>
    fitting.find(({ otherNames }) => otherNames?.some((each) => each.name === rule.name && isMeant(each.namespace)));
  const member =
    named((other) => other === namespace) ?? fitting.find(({ name }) => name === rule.name) ?? named(() => true);
  if (member) return [member];

  const label = rule.name + descriptor;
  // A rule for a lambda or another synthetic member is sound, though there is nothing to show.
  if (/\$|^<clinit>$/.test(rule.name)) return [];
  if (!isFromClassFile(owner)) targets.missUndescribed(`${binaryNameOf(owner.name)}.${label}`, rule.location);
  else {
    const overloads = ofKind.filter(isCallable).filter(({ name }) => name === rule.name);
    const hint =
      overloads.length > 0
        ? `Did you mean ${listOf(
            overloads.slice(0, 4).map((each) => each.name + each.descriptor),
            'or',
          )}?`
        : didYouMean(
            rule.name,
            ofKind.map(({ name }) => name),
          );
    targets.warn(`${nestedName(owner.name)} has no ${rule.kind} ${label}.`, rule.location, hint);
  }
  return [];
}

/** JSON docs give no descriptor, and leave out the hidden parameters of a constructor. */
function hasDescriptor(method: MethodDoc, descriptor: string, owner: ClassDoc): boolean {
  if (method.descriptor !== undefined) return method.descriptor === descriptor;
  const isInner = outerOf(owner.name) !== undefined && !isStatic(owner);
  const hidden = method.kind !== 'constructor' ? 0 : owner.kind === 'enum' ? 2 : Number(isInner);
  const types = parseMethodDescriptor(descriptor)?.parameters.slice(hidden).map(rawName);
  return memberKey(method) === signatureOf(method.name, types);
}

import { fromInternalName, renameDescriptor, toInternalName } from '../../../java/descriptors.js';
import { binaryNameOf, isSyntheticName, looksLikeTypeVariable, outerOf } from '../../../java/names.js';
import { classType, renameClasses } from '../../../java/types.js';
import type { AccessRule, Injection } from '../../../model/access-rules.js';
import type { Api, ClassDoc, Member } from '../../../model/api.js';
import { classesByBinaryName } from '../../../model/members.js';
import { isRuleFor } from '../../../model/widen.js';
import { addToGroup } from '../../../util/maps.js';
import type { PassContext } from '../../pass.js';
import { targetOf } from './targets.js';

/**
 * Rules may be written in any namespace of the mappings. This pass adds them to the model, translated into the names
 * that the pages use.
 */
export function translateAccessChanges(api: Api, { accessChanges, synthetic }: PassContext): void {
  if (accessChanges.length === 0) return;
  const names = new PageNames(api, synthetic());
  for (const { namespace, rules, injections, enumExtensions = [] } of accessChanges) {
    for (const rule of rules) api.access.rules.push(names.rule(rule, namespace));
    for (const injection of injections) api.access.injections.push(names.injection(injection, namespace));
    const extensions = enumExtensions.map((each) => ({
      ...each,
      className: names.className(each.className, namespace),
    }));
    api.access.enumExtensions = [...(api.access.enumExtensions ?? []), ...extensions];
  }
}

class PageNames {
  private readonly byName: Map<string, ClassDoc>;
  private readonly byOtherName = new Map<string, { namespace: string; doc: ClassDoc }[]>();

  constructor(
    api: Api,
    private readonly synthetic: ReadonlySet<string>,
  ) {
    this.byName = classesByBinaryName(api);
    for (const doc of this.byName.values()) {
      for (const { namespace, name } of doc.otherNames ?? []) addToGroup(this.byOtherName, name, { namespace, doc });
    }
  }

  rule(written: AccessRule, namespace: string | undefined): AccessRule {
    const rename = (name: string): string => toInternalName(this.className(fromInternalName(name), namespace));
    const descriptor = written.descriptor && renameDescriptor(written.descriptor, rename);
    const rule = { ...written, className: this.className(written.className, namespace), descriptor };
    const owner = this.byName.get(rule.className);
    if (!owner || rule.name === undefined) return this.markIfSynthetic(rule);

    const fitting = owner.members.filter(
      (member) => !member.isGone && isRuleFor({ ...rule, name: member.name }, targetOf(member, owner)),
    );
    const named = (isMeant: (other: string) => boolean): Member | undefined =>
      fitting.find(({ otherNames }) => otherNames?.some((each) => each.name === rule.name && isMeant(each.namespace)));
    const member =
      named((other) => other === namespace) ?? fitting.find(({ name }) => name === rule.name) ?? named(() => true);
    return member ? { ...rule, name: member.name } : this.markIfSynthetic(rule);
  }

  private markIfSynthetic(rule: AccessRule): AccessRule {
    const { kind, className, name, descriptor = '' } = rule;
    const key = `${className}#${name}${kind === 'method' ? descriptor : ''}`;
    const isSynthetic = this.synthetic.has(className) || this.synthetic.has(key) || isSyntheticName(name ?? '');
    return isSynthetic ? { ...rule, isForSynthetic: true } : rule;
  }

  injection({ className, type, location }: Injection, namespace: string | undefined): Injection {
    const rename = (name: string): string => (looksLikeTypeVariable(name) ? name : this.className(name, namespace));
    const typeArguments = type.arguments.map((each) => renameClasses(each, rename));
    return {
      className: this.className(className, namespace),
      type: classType(rename(type.name), typeArguments),
      location,
    };
  }

  /** Translates a class name. For a nested class that no input describes, only the outer class's part is translated. */
  className(name: string, namespace: string | undefined): string {
    const others = this.byOtherName.get(name) ?? [];
    const doc =
      others.findLast((each) => each.namespace === namespace)?.doc ?? this.byName.get(name) ?? others.at(-1)?.doc;
    if (doc) return binaryNameOf(doc.name);
    const outer = outerOf(name);
    return outer === undefined ? name : this.className(outer, namespace) + name.slice(outer.length);
  }
}

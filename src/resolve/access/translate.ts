import { fromInternalName, renameDescriptor, toInternalName } from '../../java/descriptors.js';
import { binaryNameOf, looksLikeTypeVariable, outerOf } from '../../java/names.js';
import { classType, renameClasses } from '../../java/types.js';
import type { AccessRule, Injection } from '../../model/access-rules.js';
import type { Api, ClassDoc, Member } from '../../model/api.js';
import { addToGroup } from '../../model/groups.js';
import { classesByBinaryName } from '../../model/members.js';
import { isRuleFor } from '../../model/widen.js';
import type { PassContext } from '../pass.js';
import { targetOf } from './targets.js';

/** Rules may use any namespace of the mappings. This puts them into the model in the names of the pages. */
export function translateAccessChanges(api: Api, { accessChanges }: PassContext): void {
  if (accessChanges.length === 0) return;
  const names = new PageNames(api);
  for (const { namespace, rules, injections } of accessChanges) {
    for (const rule of rules) api.access.rules.push(names.rule(rule, namespace));
    for (const injection of injections) api.access.injections.push(names.injection(injection));
  }
}

class PageNames {
  private readonly byName: Map<string, ClassDoc>;
  private readonly byOtherName = new Map<string, { namespace: string; doc: ClassDoc }[]>();

  constructor(api: Api) {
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
    if (!owner || rule.name === undefined) return rule;

    const fitting = owner.members.filter(
      (member) => !member.isGone && isRuleFor({ ...rule, name: member.name }, targetOf(member, owner)),
    );
    const named = (isMeant: (other: string) => boolean): Member | undefined =>
      fitting.find(({ otherNames }) => otherNames?.some((each) => each.name === rule.name && isMeant(each.namespace)));
    const member =
      named((other) => other === namespace) ?? fitting.find(({ name }) => name === rule.name) ?? named(() => true);
    return { ...rule, name: member?.name ?? rule.name };
  }

  injection({ className, type, location }: Injection): Injection {
    const rename = (name: string): string => (looksLikeTypeVariable(name) ? name : this.className(name));
    const typeArguments = type.arguments.map((each) => renameClasses(each, rename));
    return { className: this.className(className), type: classType(rename(type.name), typeArguments), location };
  }

  /** A nested class that no input describes follows its outer class. */
  private className(name: string, namespace?: string): string {
    const others = this.byOtherName.get(name) ?? [];
    const doc =
      others.findLast((each) => each.namespace === namespace)?.doc ?? this.byName.get(name) ?? others.at(-1)?.doc;
    if (doc) return binaryNameOf(doc.name);
    const outer = outerOf(name);
    return outer === undefined ? name : this.className(outer, namespace) + name.slice(outer.length);
  }
}

import { hasModifier, modifierKeywords, parametersOf, type SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass, SourceMethod } from '../../../formats/java-source/outline.js';
import { isCanonicalConstructor, writtenParametersOf } from '../../../formats/java-source/signatures.js';
import type { KnownClass } from '../../../java/inheritance.js';
import { parentsOf } from '../../../java/inheritance.js';
import {
  isInterfaceKind,
  modifierWords,
  orderModifiers,
  VISIBILITIES,
  type Visibility,
} from '../../../java/modifiers.js';
import { CONSTRUCTOR_NAME, sourceName } from '../../../java/names.js';
import type { Supertype } from '../../../java/supertypes.js';
import { isInheritable } from '../../../java/supertypes.js';
import { VOID } from '../../../java/types.js';
import type { AccessRule } from '../../../model/access-rules.js';
import { type AccessTarget, isRuleFor, isWider, type RuleTarget, unseals, widen } from '../../../model/widen.js';
import { groupBy } from '../../../util/maps.js';
import type { EditedFile } from '../edited-file.js';
import { editModifiers, insertConstructor } from './modifier-edits.js';

export interface AccessProblem {
  code: 'missing-target' | 'invalid-at';
  rule: AccessRule;
  message: string;
}

/** Applies access transformers and wideners, and remembers which rules found their target. */
export class SourceWidener {
  private readonly byClass: Map<string, AccessRule[]>;
  private readonly used = new Set<AccessRule>();
  private readonly invalid: AccessProblem[] = [];
  private readonly seenClasses = new Set<string>();

  constructor(private readonly rules: readonly AccessRule[]) {
    this.byClass = groupBy(rules, (rule) => rule.className);
  }

  transform(file: EditedFile): void {
    if (this.rules.length === 0) return;
    for (const owner of file.classes) {
      const supertypes = file.types.inheritance
        .supertypesOf(owner.name)
        .filter(({ type }) => this.byClass.has(type.name));
      if (!this.byClass.has(owner.name) && supertypes.length === 0) continue;
      this.seenClasses.add(owner.name);
      const visibility = this.widenClass(file, owner);
      this.removeSealing(file, owner);
      this.widenFields(file, owner);
      for (const method of owner.methods) this.widenMethod(file, method, visibility, supertypes);
      this.widenImplicitConstructor(file, owner, visibility);
    }
  }

  /** Lists the rules that could not be applied. Call it after all files are transformed. */
  problems(): AccessProblem[] {
    const isWildcard = ({ kind, name }: AccessRule): boolean => kind !== 'class' && name === undefined;
    const missing = this.rules
      .filter((rule) => !rule.isImplied && !rule.isForSynthetic && !this.used.has(rule))
      .filter((rule) => !isWildcard(rule) || !this.seenClasses.has(rule.className))
      .map((rule): AccessProblem => {
        const { className, kind, name, descriptor = '' } = rule;
        const message = this.seenClasses.has(className)
          ? `${className} declares no ${kind} ${name}${kind === 'method' ? descriptor : ''}.`
          : `The class ${className} is not among the sources that were edited.`;
        return { code: 'missing-target', rule, message };
      });
    return [...this.invalid, ...missing];
  }

  /** Returns the rules for these targets, and marks them as used. */
  private claimRules(owner: SourceClass, ...targets: RuleTarget[]): AccessRule[] {
    const rules =
      this.byClass.get(owner.name)?.filter((rule) => targets.some((target) => isRuleFor(rule, target))) ?? [];
    for (const rule of rules) this.used.add(rule);
    return rules;
  }

  private refuse(rule: AccessRule, message: string): void {
    if (!rule.isImplied) this.invalid.push({ code: 'invalid-at', rule, message });
  }

  /** Returns the access that the declaration ends up with. */
  private edit(
    file: EditedFile,
    node: SyntaxNode,
    declared: Omit<AccessTarget, 'modifiers'>,
    rules: readonly AccessRule[],
    isFinal = false,
  ): Visibility | undefined {
    const written = modifierKeywords(node).map(({ text }) => text);
    const before = orderModifiers(isFinal ? [...written, 'final'] : written);
    const { visibility, modifiers, problems } = widen({ ...declared, modifiers: before }, rules);
    for (const { rule, message } of problems) this.refuse(rule, message);
    editModifiers(file, node, {
      visibility: visibility === declared.visibility ? undefined : visibility,
      added: modifiers.filter((each) => !before.includes(each)),
      removed: before.filter((each) => !modifiers.includes(each)),
    });
    return visibility;
  }

  private widenClass(file: EditedFile, owner: SourceClass): Visibility {
    const { node, place, kind, visibility } = owner;
    const rules = this.claimRules(owner, { kind: 'class' }).map((rule) => {
      if (place === 'member' || place === 'top' || !isWider(rule.visibility, visibility)) return rule;
      // No source can name such a class from outside, so there is nothing to widen.
      return { ...rule, visibility: undefined };
    });
    if (place === 'anonymous') return visibility;
    const declared = { kind: 'class', isTopLevel: place === 'top', visibility } as const;
    return this.edit(file, node, declared, rules, kind === 'record' || kind === 'enum') ?? visibility;
  }

  /** Takes away `permits` where the class is unsealed, and `non-sealed` where all its parents are. */
  private removeSealing(file: EditedFile, { name, node }: SourceClass): void {
    const isUnsealed = (className: string): boolean => this.byClass.get(className)?.some(unseals) === true;
    const permits = node.firstOf('permits');
    const before = permits && node.children[node.children.indexOf(permits) - 1];
    if (permits && before && isUnsealed(name)) file.replace(before.end, permits.end, '');
    if (!hasModifier(node, 'non-sealed')) return;
    const { classes } = file.types.inheritance;
    const parents = parentsOf(classes.find(name)).flatMap((type) => (type.kind === 'class' ? type.name : []));
    if (parents.some(isUnsealed) && parents.every((each) => isUnsealed(each) || !classes.find(each)?.isSealed))
      editModifiers(file, node, { added: [], removed: ['non-sealed'] });
  }

  private widenFields(file: EditedFile, owner: SourceClass): void {
    // The fields of `int x, y;` share their modifiers.
    for (const [node, fields] of groupBy(owner.fields, (field) => field.node)) {
      const rules = this.claimRules(owner, ...fields.map(({ name }): RuleTarget => ({ kind: 'field', name })));
      const declared = { kind: 'field', ownerKind: owner.kind, visibility: fields[0]?.visibility } as const;
      if (node.type.endsWith('_declaration')) this.edit(file, node, declared, rules, isInterfaceKind(owner.kind));
      else {
        const what = node.type === 'enum_constant' ? 'An enum constant' : "The field of a record's component";
        for (const rule of widen({ ...declared, modifiers: ['final'] }, rules).changedBy) {
          if (rule.name !== undefined) this.refuse(rule, `${what} has no modifiers to change.`);
        }
      }
    }
  }

  private widenMethod(
    file: EditedFile,
    method: SourceMethod,
    classVisibility: Visibility,
    supertypes: readonly Supertype<KnownClass>[],
  ): void {
    const { owner, name, node, visibility } = method;
    const parameters = writtenParametersOf(method.owner, method.name, file.types.parametersOf(method));
    const returnType = file.types.typeOf(node, method.scope);
    const rules = this.claimRules(owner, { kind: 'method', name, parameters, returnType });
    this.claimRulesForBridges(file, method);
    if (name !== CONSTRUCTOR_NAME) rules.push(...supertypes.flatMap((each) => this.inheritedRules(file, method, each)));
    if (isCanonicalConstructor(method, file.types) && isWider(classVisibility, widest(visibility, rules))) {
      // A canonical constructor that is less visible than its record does not compile.
      for (const rule of this.reportMissingConstructorRule(owner, classVisibility))
        rules.push({ ...rule, final: undefined });
    }
    const declared = { kind: 'method', name, ownerKind: owner.kind, visibility } as const;
    this.edit(file, node, declared, rules);
  }

  /** A rule with the types of an overridden method is for the bridge that javac makes. */
  private claimRulesForBridges({ types }: EditedFile, method: SourceMethod): void {
    const { owner, name } = method;
    if (!this.byClass.get(owner.name)?.some((rule) => rule.name === name && !this.used.has(rule))) return;
    for (const supertype of types.inheritance.supertypesOf(owner.name)) {
      const overridden = types.inheritance.counterpartIn(supertype, name, types.parametersOf(method));
      if (overridden && name !== CONSTRUCTOR_NAME)
        this.claimRules(owner, { kind: 'method', name, parameters: { types: overridden.parameters, hidden: [] } });
    }
  }

  /**
   * Returns the rules that widen a method which this one overrides, because an override must be at least as visible.
   */
  private inheritedRules(file: EditedFile, method: SourceMethod, supertype: Supertype<KnownClass>): AccessRule[] {
    const { name, owner } = method;
    const overridden = file.types.inheritance.counterpartIn(supertype, name, file.types.parametersOf(method));
    if (!overridden || (overridden.isStatic && supertype.isInterface)) return [];
    const className = supertype.type.name;
    const target: RuleTarget = { kind: 'method', name, parameters: { types: overridden.parameters, hidden: [] } };
    const rules = (this.byClass.get(className) ?? []).filter(
      (rule) =>
        isRuleFor(rule, target) &&
        isWider(rule.visibility, overridden.visibility) &&
        isInheritable(rule, className, owner.name),
    );
    const { modifiers } = widen(
      { ...target, visibility: overridden.visibility, modifiers: overridden.isStatic ? ['static'] : [] },
      rules,
    );
    if (modifiers.includes('final') && !supertype.isInterface) {
      for (const rule of rules)
        this.refuse(
          rule,
          `This makes ${name} final, and ${sourceName(owner.name)} has a method of the same signature, which then does not compile.`,
        );
    }
    return rules.map((rule) => ({ ...rule, final: undefined, isImplied: true }));
  }

  private reportMissingConstructorRule(owner: SourceClass, visibility: Visibility): AccessRule[] {
    // The rule may have asked for a protected top-level record, and got a public one.
    const rules = this.claimRules(owner, { kind: 'class' }).filter(
      (rule) => rule.visibility === visibility || (owner.place === 'top' && rule.visibility === 'protected'),
    );
    for (const rule of rules.filter(({ isFromWidener }) => !isFromWidener))
      this.refuse(rule, 'This widens a record, so its canonical constructor needs a rule for the same access.');
    return rules;
  }

  /** A constructor that is not written has the access of its class, and would be widened along with it. */
  private widenImplicitConstructor(file: EditedFile, owner: SourceClass, classVisibility: Visibility): void {
    const { kind, node, body, place, methods, simpleName, bodyScope } = owner;
    const isWritten = methods.some((each) =>
      kind === 'record' ? isCanonicalConstructor(each, file.types) : each.name === CONSTRUCTOR_NAME,
    );
    if (isWritten || isInterfaceKind(kind)) return;

    const components = parametersOf(node.child('parameters')).map((each) => file.types.typeOf(each, bodyScope));
    const parameters = writtenParametersOf(owner, CONSTRUCTOR_NAME, components);
    // A wildcard rule applies only to members that the source declares.
    const rules = this.claimRules(owner, {
      kind: 'method',
      name: CONSTRUCTOR_NAME,
      parameters,
      returnType: VOID,
    }).filter(({ name }) => name);
    const before = kind === 'enum' ? 'private' : owner.visibility;
    const { visibility = before, problems } = widen(
      { kind: 'method', name: CONSTRUCTOR_NAME, ownerKind: kind, visibility: before, modifiers: [] },
      rules,
    );
    for (const { rule, message } of problems) this.refuse(rule, message);
    if (visibility === classVisibility || kind === 'enum' || place === 'anonymous') return;
    if (kind === 'class') insertConstructor(file, node, body, [...modifierWords(visibility, []), simpleName].join(' '));
    else if (isWider(classVisibility, visibility)) this.reportMissingConstructorRule(owner, classVisibility);
    else
      for (const rule of rules)
        this.refuse(
          rule,
          "A record's implicit constructor has the record's access, so the record needs a rule for it too.",
        );
  }
}

function widest(present: Visibility, rules: readonly AccessRule[]): Visibility {
  return VISIBILITIES.find((level) => level === present || rules.some((rule) => rule.visibility === level)) ?? present;
}

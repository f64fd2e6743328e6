import { modifierKeywords, parametersOf, type SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass, SourceMethod } from '../../../formats/java-source/outline.js';
import { isCanonicalConstructor, writtenParametersOf } from '../../../formats/java-source/signatures.js';
import {
  isInterfaceKind,
  modifierWords,
  orderModifiers,
  VISIBILITIES,
  type Visibility,
} from '../../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import { VOID } from '../../../java/types.js';
import type { AccessRule } from '../../../model/access-rules.js';
import { groupBy } from '../../../model/groups.js';
import { type AccessTarget, isRuleFor, isWider, type RuleTarget, widen } from '../../../model/widen.js';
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
    for (const owner of file.classes.filter(({ name }) => this.byClass.has(name))) {
      this.seenClasses.add(owner.name);
      const visibility = this.widenClass(file, owner);
      this.widenFields(file, owner);
      for (const method of owner.methods) this.widenMethod(file, method, visibility);
      this.widenImplicitConstructor(file, owner, visibility);
    }
  }

  /** Once all files are done. */
  problems(): AccessProblem[] {
    const isWildcard = ({ kind, name }: AccessRule): boolean => kind !== 'class' && name === undefined;
    const missing = this.rules
      .filter((rule) => !rule.isImplied && !this.used.has(rule))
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

  private take(owner: SourceClass, ...targets: RuleTarget[]): AccessRule[] {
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
    const rules = this.take(owner, { kind: 'class' }).map((rule) => {
      if (place === 'member' || place === 'top' || !isWider(rule.visibility, visibility)) return rule;
      this.refuse(rule, `Java gives ${place} classes no access modifier.`);
      return { ...rule, visibility: undefined };
    });
    if (place === 'anonymous') return visibility;
    const declared = { kind: 'class', isTopLevel: place === 'top', visibility } as const;
    return this.edit(file, node, declared, rules, kind === 'record' || kind === 'enum') ?? visibility;
  }

  private widenFields(file: EditedFile, owner: SourceClass): void {
    // The fields of `int x, y;` share their modifiers.
    for (const [node, fields] of groupBy(owner.fields, (field) => field.node)) {
      const rules = this.take(owner, ...fields.map(({ name }): RuleTarget => ({ kind: 'field', name })));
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

  private widenMethod(file: EditedFile, method: SourceMethod, classVisibility: Visibility): void {
    const { owner, name, node, visibility } = method;
    const parameters = writtenParametersOf(method.owner, method.name, file.types.parametersOf(method));
    const returnType = file.types.typeOf(node, method.scope);
    const rules = this.take(owner, { kind: 'method', name, parameters, returnType });
    if (isCanonicalConstructor(method, file.types) && isWider(classVisibility, widest(visibility, rules))) {
      // Left as it is, it would not compile.
      for (const rule of this.refuseRecordAlone(owner, classVisibility)) rules.push({ ...rule, final: undefined });
    }
    const declared = { kind: 'method', name, ownerKind: owner.kind, visibility } as const;
    this.edit(file, node, declared, rules);
  }

  private refuseRecordAlone(owner: SourceClass, visibility: Visibility): AccessRule[] {
    // The rule may have asked for a protected top-level record, and got a public one.
    const rules = this.take(owner, { kind: 'class' }).filter(
      (rule) => rule.visibility === visibility || (owner.place === 'top' && rule.visibility === 'protected'),
    );
    for (const rule of rules)
      this.refuse(rule, 'This widens a record, so its canonical constructor needs a rule for the same access.');
    return rules;
  }

  /** A constructor that is not written has the access of its class, and would be widened along with it. */
  private widenImplicitConstructor(file: EditedFile, owner: SourceClass, classVisibility: Visibility): void {
    const { kind, node, body, place, methods, simpleName, headerScope } = owner;
    const isWritten = methods.some((each) =>
      kind === 'record' ? isCanonicalConstructor(each, file.types) : each.name === CONSTRUCTOR_NAME,
    );
    if (isWritten || isInterfaceKind(kind)) return;
    const scope = { ...headerScope, membersOf: owner };
    const components = parametersOf(node.child('parameters')).map((each) => file.types.typeOf(each, scope));
    const parameters = writtenParametersOf(owner, CONSTRUCTOR_NAME, components);
    // A wildcard is for what the source declares.
    const rules = this.take(owner, { kind: 'method', name: CONSTRUCTOR_NAME, parameters, returnType: VOID }).filter(
      ({ name }) => name,
    );
    const before = kind === 'enum' ? 'private' : owner.visibility;
    const { visibility = before, problems } = widen(
      { kind: 'method', name: CONSTRUCTOR_NAME, ownerKind: kind, visibility: before, modifiers: [] },
      rules,
    );
    for (const { rule, message } of problems) this.refuse(rule, message);
    if (visibility === classVisibility || kind === 'enum' || place === 'anonymous') return;
    if (kind === 'class') insertConstructor(file, node, body, [...modifierWords(visibility, []), simpleName].join(' '));
    else if (isWider(classVisibility, visibility)) this.refuseRecordAlone(owner, classVisibility);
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

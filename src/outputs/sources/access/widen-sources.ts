import type { SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass, SourceField, SourceMethod } from '../../../formats/java-source/outline.js';
import { modifierKeywords, parametersOf } from '../../../formats/java-source/shapes.js';
import { isCanonicalConstructor, isSameErasure, offsetInDescriptor } from '../../../formats/java-source/signatures.js';
import { parseMethodDescriptor } from '../../../java/descriptors.js';
import {
  isInterfaceKind,
  modifierWords,
  orderModifiers,
  VISIBILITIES,
  type Visibility,
} from '../../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import { type JavaType, VOID } from '../../../java/types.js';
import type { AccessRule } from '../../../model/access-rules.js';
import { type Declared, isWider, widen } from '../../../model/widen.js';
import type { EditedFile } from '../edited-file.js';
import { editModifiers, insertConstructor } from './modifier-edits.js';

export interface AccessProblem {
  code: 'missing-target' | 'invalid-at';
  rule: AccessRule;
  message: string;
}

/** Applies access transformers and wideners, and remembers which rules found their target. */
export class SourceWidener {
  private readonly byClass = new Map<string, AccessRule[]>();
  private readonly used = new Set<AccessRule>();
  private readonly invalid: AccessProblem[] = [];
  private readonly seenClasses = new Set<string>();

  constructor(private readonly rules: readonly AccessRule[]) {
    for (const rule of rules) this.byClass.set(rule.className, [...(this.byClass.get(rule.className) ?? []), rule]);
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

  private take(owner: SourceClass, fits: (rule: AccessRule) => boolean): AccessRule[] {
    const rules = this.byClass.get(owner.name)?.filter(fits) ?? [];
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
    declared: Omit<Declared, 'modifiers'>,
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
    const rules = this.take(owner, (rule) => rule.kind === 'class').map((rule) => {
      if (
        place === 'member' ||
        !isWider(rule.visibility, visibility) ||
        (place === 'top' && rule.visibility === 'public')
      )
        return rule;
      this.refuse(
        rule,
        place === 'top' ? 'A top-level class cannot be protected.' : `Java gives ${place} classes no access modifier.`,
      );
      return { ...rule, visibility: undefined };
    });
    if (place === 'anonymous') return visibility;
    return (
      this.edit(file, node, { kind: 'class', visibility }, rules, kind === 'record' || kind === 'enum') ?? visibility
    );
  }

  private widenFields(file: EditedFile, owner: SourceClass): void {
    const isFor = ({ name }: SourceField, rule: AccessRule): boolean =>
      rule.kind === 'field' && (rule.name ?? name) === name;
    // The fields of `int x, y;` share their modifiers.
    for (const node of new Set(owner.fields.map((field) => field.node))) {
      const fields = owner.fields.filter((field) => field.node === node);
      const rules = this.take(owner, (rule) => fields.some((field) => isFor(field, rule)));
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
    const [written, returned] = [file.types.parametersOf(method), file.types.typeOf(node, method.scope)];
    const rules = this.take(
      owner,
      (rule) => isForMethod(rule, method, written, returned) || (rule.kind === 'method' && !rule.name),
    );
    if (isCanonicalConstructor(method, file.types) && isWider(classVisibility, widest(visibility, rules))) {
      // Left as it is, it would not compile.
      for (const rule of this.refuseRecordAlone(owner, classVisibility)) rules.push({ ...rule, final: undefined });
    }
    const declared = { kind: 'method', name, ownerKind: owner.kind, visibility } as const;
    this.edit(file, node, declared, rules);
  }

  private refuseRecordAlone(owner: SourceClass, visibility: Visibility): AccessRule[] {
    const rules = this.take(owner, (rule) => rule.kind === 'class' && rule.visibility === visibility);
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
    const rules = this.take(owner, (rule) => isForMethod(rule, { owner, name: CONSTRUCTOR_NAME }, components, VOID));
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

function isForMethod(
  rule: AccessRule,
  method: Pick<SourceMethod, 'owner' | 'name'>,
  written: readonly JavaType[],
  returned: JavaType,
): boolean {
  const descriptor =
    rule.kind === 'method' && rule.name === method.name ? parseMethodDescriptor(rule.descriptor ?? '') : undefined;
  return (
    descriptor !== undefined &&
    isSameErasure(returned, descriptor.returnType) &&
    offsetInDescriptor(method, written, descriptor.parameters) !== undefined
  );
}

function widest(present: Visibility, rules: readonly AccessRule[]): Visibility {
  return VISIBILITIES.find((level) => level === present || rules.some((rule) => rule.visibility === level)) ?? present;
}

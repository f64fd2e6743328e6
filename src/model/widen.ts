import { parseMethodDescriptor } from '../java/descriptors.js';
import { isSameErasure } from '../java/erasures.js';
import { offsetInDescriptor, type WrittenParameters } from '../java/hidden-parameters.js';
import {
  type ClassKind,
  type DeclarationKind,
  isInterfaceKind,
  type Modifier,
  orderModifiers,
  VISIBILITIES,
  type Visibility,
} from '../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../java/names.js';
import type { JavaType } from '../java/types.js';
import type { AccessRule } from './access-rules.js';

/** The properties by which an access rule identifies a declaration, in the model or in a Java source. */
export interface RuleTarget {
  kind: DeclarationKind;
  /** A member's name. */
  name?: string;
  /** The parameters, if the target is a method. */
  parameters?: WrittenParameters;
  /** The return type, if the target is a method and the type is certain. */
  returnType?: JavaType;
}

export interface AccessTarget extends RuleTarget {
  /** The kind of a member's class. */
  ownerKind?: ClassKind;
  isTopLevel?: boolean;
  /** The effective access, such as `public` for an interface method without modifiers. Missing if it is unknown. */
  visibility?: Visibility;
  modifiers: readonly Modifier[];
}

export interface Widening {
  visibility?: Visibility;
  modifiers: Modifier[];
  /** The rules that made a difference. Empty when nothing changed. */
  changedBy: AccessRule[];
  /** Rules that ask for something that Java does not allow on this target. That part of each rule is not applied. */
  problems: { rule: AccessRule; message: string }[];
}

/** Whether a rule applies to the target. The caller has already checked that the rule names the target's class. */
export function isRuleFor(rule: AccessRule, { kind, name, parameters, returnType }: RuleTarget): boolean {
  if (rule.kind !== kind) return false;
  if (rule.name === undefined) return true;
  if (rule.name !== name) return false;
  const descriptor = parseMethodDescriptor(rule.descriptor ?? '');
  if (!descriptor || !parameters) return true;
  if (returnType && !isSameErasure(returnType, descriptor.returnType)) return false;
  return offsetInDescriptor(parameters, descriptor.parameters) !== undefined;
}

/**
 * Works out the effect of the rules that apply to a declaration. Access only ever widens, so the order of the rules
 * does not matter.
 */
export function widen(target: AccessTarget, rules: readonly AccessRule[]): Widening {
  const problems: Widening['problems'] = [];
  const allowed = (faultOf: (rule: AccessRule, target: AccessTarget) => string | undefined): AccessRule[] =>
    rules.filter((rule) => {
      const message = faultOf(rule, target);
      // A wildcard rule applies only where it can, so it is skipped without a warning.
      if (message && (rule.name !== undefined || rule.kind === 'class')) problems.push({ rule, message });
      return !message;
    });
  const widening = allowed(accessFault).filter((rule) => isWider(rule.visibility, target.visibility));
  const widest = VISIBILITIES.find((level) => widening.some((rule) => rule.visibility === level));
  const changedBy = widening.filter((rule) => rule.visibility === widest);
  // A top-level class cannot be protected, so it becomes public.
  const visibility = widest === 'protected' && target.isTopLevel ? 'public' : widest;

  const modifiers = new Set(target.modifiers);
  const removingFinal = allowed(finalFault).filter(({ final }) => final === 'remove');
  if (removingFinal.length > 0 && modifiers.delete('final')) changedBy.push(...removingFinal);
  const unsealing = rules.filter(unseals);
  if (unsealing.length > 0 && modifiers.delete('sealed')) changedBy.push(...unsealing);
  if (visibility && target.visibility === 'private' && isInstanceMethod(target)) {
    if (isInterfaceKind(target.ownerKind)) modifiers.add('default');
    else if (removingFinal.length === 0 && rules.some(({ final }) => final === 'ifPrivate')) modifiers.add('final');
  }
  return {
    visibility: visibility ?? target.visibility,
    modifiers: orderModifiers([...modifiers]),
    changedBy: [...new Set(changedBy)],
    problems,
  };
}

export function unseals({ kind, final, isFromWidener }: AccessRule): boolean {
  return kind === 'class' && final === 'remove' && isFromWidener === true;
}

/**
 * Whether `wanted` is wider than `present`. If `present` is unknown, only `public` counts, since no other level makes
 * the result certain.
 */
export function isWider(wanted: Visibility | undefined, present: Visibility | undefined): boolean {
  return wanted !== undefined && VISIBILITIES.indexOf(wanted) < VISIBILITIES.indexOf(present ?? 'protected');
}

function isInstanceMethod({ kind, name, modifiers }: AccessTarget): boolean {
  return kind === 'method' && name !== CONSTRUCTOR_NAME && !modifiers.includes('static');
}

function accessFault({ visibility }: AccessRule, target: AccessTarget): string | undefined {
  if (!isWider(visibility, target.visibility)) return undefined;
  if (target.name === CONSTRUCTOR_NAME && target.ownerKind === 'enum' && visibility !== 'package')
    return `The constructor of an enum cannot be made ${visibility}.`;
  if (target.kind === 'method' && isInterfaceKind(target.ownerKind) && visibility !== 'public')
    return 'A method of an interface can only be widened to public.';
  return undefined;
}

function finalFault({ final }: AccessRule, target: AccessTarget): string | undefined {
  if (final === 'remove' && target.kind === 'field' && isInterfaceKind(target.ownerKind))
    return 'A field of an interface is always final.';
  if (final === 'require' && target.visibility !== undefined && !target.modifiers.includes('final'))
    return `This ${target.kind} is not final, and +f does not make it so.`;
  return undefined;
}

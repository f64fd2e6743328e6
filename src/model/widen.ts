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
import type { AccessRule } from './access-rules.js';

export interface Declared {
  kind: DeclarationKind;
  /** A member's name. */
  name?: string;
  /** The JVM's. Without it, a rule matches by name alone. */
  descriptor?: string;
  /** The kind of a member's class. */
  ownerKind?: ClassKind;
  /** What it has, written or not: `public` for a bare method of an interface. Missing where unknown. */
  visibility?: Visibility;
  modifiers: readonly Modifier[];
}

export interface Widening {
  visibility?: Visibility;
  modifiers: Modifier[];
  /** The rules that made a difference. Empty when nothing changed. */
  changedBy: AccessRule[];
  /** Rules that ask for what Java does not allow here. That part of them is left undone. */
  problems: { rule: AccessRule; message: string }[];
}

/** Whether a rule for the declaration's class is meant for this declaration. */
export function isRuleFor(rule: AccessRule, declared: Pick<Declared, 'kind' | 'name' | 'descriptor'>): boolean {
  if (rule.kind !== declared.kind) return false;
  if (rule.name === undefined) return true;
  const fitsDescriptor = !rule.descriptor || !declared.descriptor || rule.descriptor === declared.descriptor;
  return rule.name === declared.name && fitsDescriptor;
}

/** What the rules that are meant for a declaration do to it. Access only widens, and their order does not matter. */
export function widen(declared: Declared, rules: readonly AccessRule[]): Widening {
  const problems: Widening['problems'] = [];
  const allowed = (faultOf: (rule: AccessRule, declared: Declared) => string | undefined): AccessRule[] =>
    rules.filter((rule) => {
      const message = faultOf(rule, declared);
      // A wildcard means "wherever it can".
      if (message && (rule.name !== undefined || rule.kind === 'class')) problems.push({ rule, message });
      return !message;
    });
  const widening = allowed(accessFault).filter((rule) => isWider(rule.visibility, declared.visibility));
  const visibility = VISIBILITIES.find((level) => widening.some((rule) => rule.visibility === level));
  const changedBy = widening.filter((rule) => rule.visibility === visibility);

  const modifiers = new Set(declared.modifiers);
  const freeing = allowed(finalFault).filter(({ final }) => final === 'remove');
  if (freeing.length > 0 && modifiers.delete('final')) changedBy.push(...freeing);
  if (visibility && declared.visibility === 'private' && isInstanceMethod(declared)) {
    if (isInterfaceKind(declared.ownerKind)) modifiers.add('default');
    else if (freeing.length === 0 && rules.some(({ final }) => final === 'ifPrivate')) modifiers.add('final');
  }
  return {
    visibility: visibility ?? declared.visibility,
    modifiers: orderModifiers([...modifiers]),
    changedBy: [...new Set(changedBy)],
    problems,
  };
}

/** Of unknown access, only `public` says what it has become. */
export function isWider(wanted: Visibility | undefined, present: Visibility | undefined): boolean {
  return wanted !== undefined && VISIBILITIES.indexOf(wanted) < VISIBILITIES.indexOf(present ?? 'protected');
}

function isInstanceMethod({ kind, name, modifiers }: Declared): boolean {
  return kind === 'method' && name !== CONSTRUCTOR_NAME && !modifiers.includes('static');
}

function accessFault({ visibility }: AccessRule, declared: Declared): string | undefined {
  if (!isWider(visibility, declared.visibility)) return undefined;
  if (declared.name === CONSTRUCTOR_NAME && declared.ownerKind === 'enum')
    return `The constructor of an enum cannot be made ${visibility === 'package' ? 'package-private' : visibility}.`;
  if (declared.kind === 'method' && isInterfaceKind(declared.ownerKind) && visibility !== 'public')
    return 'A method of an interface can only be widened to public.';
  return undefined;
}

function finalFault({ final }: AccessRule, declared: Declared): string | undefined {
  if (final === 'remove' && declared.kind === 'field' && isInterfaceKind(declared.ownerKind))
    return 'A field of an interface is always final.';
  if (final === 'require' && declared.visibility !== undefined && !declared.modifiers.includes('final'))
    return `This ${declared.kind} is not final, and +f does not make it so.`;
  return undefined;
}

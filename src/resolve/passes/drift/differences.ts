import type { DiagnosticCode } from '../../../diagnostics/codes.js';
import type { Finding } from '../../../diagnostics/diagnostic.js';
import { parseConstant } from '../../../java/constants.js';
import { hasLiterals, javaLiteral } from '../../../java/literals.js';
import { accessName, type Modifier } from '../../../java/modifiers.js';
import { nestedName, OBJECT, sourceName } from '../../../java/names.js';
import { classType, erase, type JavaType, rawName, typeText } from '../../../java/types.js';
import type { ClassDoc, Declaration, FieldDoc, Member } from '../../../model/api.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { isCallable, isField, memberRef, refLabel } from '../../../model/members.js';

// Finds what docs state and the code contradicts. Each message continues the words "In the class file,". Docs may leave
// things out, and may give a generic type as a raw type.

/** Docs must get these modifiers right. They may leave out the others, which make no difference to a caller. */
const SIGNIFICANT_MODIFIERS: readonly Modifier[] = ['abstract', 'default', 'static', 'final'];

function difference(code: DiagnosticCode, subject: string, real: string, written: string): Finding {
  return { code, message: `${subject} is ${real}, not ${written}.` };
}

export function classDifferences(written: ClassDoc, real: ClassDoc, hierarchy: Hierarchy): Finding[] {
  if (written.kind === undefined) return [];
  const name = nestedName(real.name);
  if (written.kind !== real.kind)
    return [difference('wrong-kind', `the kind of ${name}`, `${real.kind}`, written.kind)];
  const supertypes = hierarchy.supertypesOf(real);
  const knowsSupertypes = supertypes.every(({ doc }) => doc);
  const unimplemented = written.interfaces.filter(
    (type) => type.kind === 'class' && knowsSupertypes && !supertypes.some((each) => each.type.name === type.name),
  );
  // Java implies the modifiers of interfaces, enums and records, so only their access is compared.
  const comparable = (doc: ClassDoc): Declaration => (real.kind === 'class' ? doc : { ...doc, modifiers: [] });
  return [
    ...modifierDifferences(name, comparable(written), comparable(real)),
    ...(written.superclass
      ? typeDifferences(`the superclass of ${name}`, written.superclass, real.superclass ?? classType(OBJECT))
      : []),
    ...unimplemented.map(
      (type): Finding => ({
        code: 'wrong-type',
        message: `${name} is no subtype of ${rawName(type)}.`,
      }),
    ),
  ];
}

export function memberDifferences(written: Member, real: Member, owner: ClassDoc): Finding[] {
  const label = refLabel(memberRef(owner.name, real));
  const findings = modifierDifferences(label, written, real);
  if (isField(written) && isField(real))
    return [
      ...findings,
      ...typeDifferences(`the type of ${label}`, written.type, real.type),
      ...valueDifferences(written, real),
    ];
  if (!isCallable(written) || !isCallable(real)) return findings;
  return [
    ...findings,
    ...typeDifferences(`the return type of ${label}`, written.returnType, real.returnType),
    ...real.parameters.flatMap(({ type }, position) =>
      typeDifferences(`parameter ${position + 1} of ${label}`, written.parameters[position]?.type ?? type, type),
    ),
  ];
}

function modifierDifferences(subject: string, written: Declaration, real: Declaration): Finding[] {
  if (written.visibility === undefined) return [];
  const differs = (modifier: Modifier): boolean =>
    written.modifiers.includes(modifier) !== real.modifiers.includes(modifier);
  const wrong = [...new Set([...SIGNIFICANT_MODIFIERS, ...written.modifiers])].filter(differs);
  if (wrong.length === 0 && written.visibility === real.visibility) return [];
  const words = ({ visibility, modifiers }: Declaration): string =>
    `"${[visibility && accessName(visibility), ...modifiers].join(' ')}"`;
  return [difference('wrong-modifier', subject, words(real), words(written))];
}

function typeDifferences(subject: string, written: JavaType, real: JavaType): Finding[] {
  if (agrees(written, real)) return [];
  return [difference('wrong-type', subject, typeText(real, sourceName), typeText(written, sourceName))];
}

function agrees(written: JavaType, real: JavaType): boolean {
  if (written.kind === 'unknown' || (written.kind === 'variable' && real.kind === 'variable')) return true;
  if (written.kind === 'array' && real.kind === 'array') return agrees(written.element, real.element);
  if (written.kind === 'wildcard' && real.kind === 'wildcard') {
    if (written.bound && real.bound)
      return written.bound.relation === real.bound.relation && agrees(written.bound.type, real.bound.type);
  }
  if (rawName(erase(written)) !== rawName(erase(real))) return false;
  if (written.kind !== 'class' || real.kind !== 'class') return true;
  return written.arguments.every((argument, position) => agrees(argument, real.arguments[position] ?? argument));
}

function valueDifferences(written: FieldDoc, { name, type, value }: FieldDoc): Finding[] {
  if (written.value === undefined || value === undefined || !hasLiterals(type)) return [];
  // `0xFF` and `255` mean the same.
  const isSame = Object.is(parseConstant(written.value, type)?.value, parseConstant(value, type)?.value);
  const stated = javaLiteral(written.value, type);
  const real = javaLiteral(value, type);
  if (stated === undefined || real === undefined || isSame) return [];
  return [difference('wrong-value', `the value of ${name}`, real, stated)];
}

import type { DiagnosticCode } from '../../diagnostics/codes.js';
import { countOf } from '../../diagnostics/wording.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { nestedName, simpleName } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import { isVoid, rawName, typesWithin } from '../../java/types.js';
import type { Api, ClassDoc, Declaration, MethodDoc } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { annotationFault, interfaceFault, superclassFault, thrownFault } from '../../model/legality.js';
import { isDeclaredInJson, isField, isFromCode, refLabel } from '../../model/members.js';
import { classesIn, typesOfMember } from '../../model/traverse.js';
import { isWider } from '../../model/widen.js';
import type { PassContext } from '../pass.js';

type Warn = (message: string, hint?: string, code?: DiagnosticCode) => void;

/**
 * Warns of declarations in JSON docs that javac would reject. Classes whose code is an input are skipped, because the
 * code overrules their docs.
 */
export function checkDeclarations(api: Api, { fullModel: { hierarchy }, reporter }: PassContext): void {
  const warnAt =
    ({ location: at }: Declaration): Warn =>
    (message, hint, code = 'illegal-declaration') =>
      reporter.warn({ code, at, message, hint });
  for (const owner of api.classes.values()) {
    if (isFromCode(owner) || !isDeclaredInJson(owner)) continue;
    checkHeader(owner, hierarchy, warnAt(owner));
    for (const member of owner.members.filter(({ visibility, implied }) => visibility && !implied)) {
      const warn = warnAt(member);
      checkTypes(member, typesOfMember(member), hierarchy, warn);
      const values = isField(member) ? [member] : member.parameters;
      for (const { name } of values.filter(({ type }) => typesWithin(type).some(isVoid)))
        warn(`${name} cannot be of the type void.`);
      if (isField(member)) continue;
      checkMethod(member, owner, hierarchy, warn);
      checkModifiers(member, owner, warn);
    }
  }
}

function checkHeader(owner: ClassDoc, hierarchy: Hierarchy, warn: Warn): void {
  const { superclass, interfaces } = owner;
  const fault = superclass && superclassFault(superclass, hierarchy);
  if (superclass && fault) {
    const hint = fault === 'is an interface' ? 'Interfaces go under "implements".' : undefined;
    warn(`${nestedName(owner.name)} cannot extend ${rawName(superclass)}, which ${fault}.`, hint);
  }
  const names = interfaces.map(rawName);
  for (const [position, type] of interfaces.entries()) {
    const cause = interfaceFault(type, hierarchy);
    const hint = cause === 'is a class' && owner.kind === 'class' ? 'A superclass goes under "extends".' : undefined;
    if (cause)
      warn(
        `${nestedName(owner.name)} cannot ${owner.kind === 'interface' ? 'extend' : 'implement'} ${rawName(type)}, which ${cause}.`,
        hint,
      );
    else if (names.indexOf(rawName(type)) < position) warn(`${rawName(type)} is listed twice among the interfaces.`);
  }
  const bounds = owner.typeParameters.flatMap((each) => each.bounds);
  checkTypes(owner, [...(superclass ? [superclass] : []), ...interfaces, ...bounds], hierarchy, warn);
}

function checkTypes({ annotations }: Declaration, types: readonly JavaType[], hierarchy: Hierarchy, warn: Warn): void {
  for (const { type } of annotations) {
    const fault = annotationFault(type, hierarchy);
    if (fault) warn(`${rawName(type)} ${fault}, and no annotation.`);
  }
  for (const { name, arguments: given } of classesIn(types)) {
    const doc = given.length > 0 ? hierarchy.find(name) : undefined;
    if (!doc?.kind || doc.typeParameters.length === given.length) continue;
    const count = doc.typeParameters.length;
    const hint =
      count === 0 && doc.sources.length > 0 && !isFromCode(doc) ? 'Its docs may lack "generics".' : undefined;
    warn(
      `${nestedName(name)} takes ${count === 0 ? 'no type arguments' : countOf(count, 'type argument')}, and is given ${given.length}.`,
      hint,
    );
  }
}

function checkMethod(method: MethodDoc, owner: ClassDoc, hierarchy: Hierarchy, warn: Warn): void {
  if (method.name === simpleName(owner.name))
    warn(
      'This method has the name of its class, and is shown as a method.',
      'A constructor goes under "constructors".',
    );
  for (const { type } of method.throws) {
    const fault = thrownFault(type, hierarchy);
    if (fault) warn(`${rawName(type)} ${fault}, and cannot be thrown.`);
  }
  for (const { member: ref } of method.overrides) {
    const above = hierarchy.findMember(ref);
    const label = `${nestedName(ref.className)}.${refLabel(ref)}`;
    if (above?.modifiers.includes('final') && !above.widened) warn(`This overrides ${label}, which is final.`);
    else if (above && isWider(above.visibility, method.visibility))
      warn(`This overrides ${label}, and cannot be less visible than ${above.visibility}.`);
  }
}

function checkModifiers(
  { modifiers, visibility }: MethodDoc,
  { kind, modifiers: ofClass }: ClassDoc,
  warn: Warn,
): void {
  const refuse = (message: string, hint?: string): void => warn(message, hint, 'illegal-modifier');
  if (isInterfaceKind(kind)) {
    if (visibility === 'protected' || visibility === 'package')
      refuse('A method of an interface is public or private.');
  } else if (modifiers.includes('default')) refuse('Only a method of an interface can be default.');
  else if (modifiers.includes('abstract') && visibility === 'private')
    refuse('In Java, a method cannot be both abstract and private.');
  else if (modifiers.includes('abstract') && kind !== undefined && kind !== 'enum' && !ofClass.includes('abstract'))
    refuse(
      `This method is abstract, but its ${kind} is not.`,
      kind === 'class' ? 'Add "abstract" to the "mods" of the class.' : undefined,
    );
}

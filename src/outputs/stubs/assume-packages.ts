import { packageOf, qualify } from '../../java/names.js';
import { type JavaType, mapInnerTypes, typesWithin } from '../../java/types.js';
import { memberRef } from '../../model/members.js';
import { typesOfClass } from '../../model/traverse.js';
import type { StubClass, StubPlan } from './plan.js';
import { retypeClass } from './retype.js';

/**
 * A name that a Java source does not resolve is a class of a missing dependency. It gets a placeholder in the source's own
 * package, so that the stub spells it as the source does: IDEs find a method by the simple names of its parameter types.
 */
export function assumePackages(plan: StubPlan): void {
  for (const owner of [...plan.classes.values()]) {
    if (!owner.sources.some(({ isJavaSource }) => isJavaSource)) continue;
    if (
      !typesOfClass(owner)
        .flatMap(typesWithin)
        .some(({ kind }) => kind === 'unknown')
    )
      continue;
    const before = owner.members.map((member) => ({ member, ref: memberRef(owner.name, member) }));
    retypeClass(owner, plan, (type) => placed(type, owner, plan));
    for (const { member, ref } of before) plan.redirect(ref, memberRef(owner.name, member));
    plan.mayConflict.add(owner);
  }
}

function placed(type: JavaType, owner: StubClass, plan: StubPlan): JavaType {
  const inner = (each: JavaType): JavaType => placed(each, owner, plan);
  const classFor = (name: string): string | undefined =>
    plan.ensure(qualify(packageOf(owner.name), name.replaceAll('.', '$')))?.name;
  if (type.kind === 'variable')
    return type.erasure.includes('.') ? type : { ...type, erasure: classFor(type.erasure) ?? type.erasure };
  if (type.kind !== 'unknown') return mapInnerTypes(type, inner);
  const name = classFor(type.name);
  if (name === undefined) return type;
  owner.assumed.push(`that ${type.name} is in its package`);
  return { ...type, kind: 'class', name, arguments: type.arguments.map(inner) };
}

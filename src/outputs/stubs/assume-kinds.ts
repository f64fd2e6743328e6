import { isCapitalised, OBJECT, simpleName } from '../../java/names.js';
import type { PackageDoc, TypeParameter } from '../../model/api.js';
import { visitNodes } from '../../model/comment.js';
import { interfaceFault } from '../../model/legality.js';
import { isCallable } from '../../model/members.js';
import { classesIn, commentsOfClass, typesOfAnnotation, typesOfClass } from '../../model/traverse.js';
import { assumeAnnotations } from './assume-annotations.js';
import { dropSupertype } from './drop-refused.js';
import type { StubPlan } from './plan.js';

/**
 * Makes a placeholder for each type that is mentioned but not described, and infers unknown kinds and type parameters
 * from their uses.
 */
export function assumeKinds(plan: StubPlan, packages: Iterable<PackageDoc>): void {
  const ofPackages = [...packages].map(({ annotations = [] }) => annotations);
  for (const { name } of classesIn(ofPackages.flat().flatMap(typesOfAnnotation))) plan.ensure(name);
  const described = [...plan.classes.values()];
  for (const owner of described) {
    for (const type of classesIn(typesOfClass(owner))) {
      const used = plan.ensure(type.name);
      if (used?.isKindUnknown && type.arguments.length > used.typeParameters.length) {
        used.typeParameters = type.arguments.map((_, position, all) => typeParameter(position, all.length));
      }
    }
    for (const { nodes } of commentsOfClass(owner)) {
      visitNodes(nodes, (node) => {
        const target = node.type === 'link' ? node.target : undefined;
        const name = target?.kind === 'class' ? target.className : target?.kind === 'member' && target.member.className;
        if (name && isCapitalised(simpleName(name))) plan.ensure(name);
      });
    }
  }
  for (const owner of described) {
    const generics = [owner, ...owner.members.filter(isCallable)].flatMap((each) => each.typeParameters);
    for (const type of [...owner.interfaces, ...generics.flatMap(({ bounds }) => bounds.slice(1))])
      plan.assumeKind(type, 'interface');
  }
  for (const owner of described) {
    for (const type of owner.interfaces) dropSupertype(owner, type, interfaceFault(type, plan.hierarchy));
  }
  assumeAnnotations(plan, described, ofPackages);
}

function typeParameter(position: number, count: number): TypeParameter {
  return { variable: { kind: 'variable', name: count === 1 ? 'T' : `T${position + 1}`, erasure: OBJECT }, bounds: [] };
}

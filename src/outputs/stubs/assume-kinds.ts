import type { ClassKind } from '../../java/modifiers.js';
import { isCapitalised, isIdentifier, OBJECT, simpleName } from '../../java/names.js';
import type { Annotation, AnnotationValue } from '../../java/types.js';
import { arrayOf, classType, type JavaType, type WildcardType } from '../../java/types.js';
import type { PackageDoc, TypeParameter } from '../../model/api.js';
import { visitNodes } from '../../model/comment.js';
import { createField, createMethod } from '../../model/create.js';
import { constructorsOf, isCallable } from '../../model/members.js';
import {
  annotationsOfClass,
  classesIn,
  commentsOfClass,
  typesOfAnnotation,
  typesOfClass,
} from '../../model/traverse.js';
import { allowEverywhere } from './annotations.js';
import type { StubClass, StubPlan } from './plan.js';

/** Makes a placeholder for each type that is mentioned and not described, and gives open classes what their uses need. */
export function assumeKinds(plan: StubPlan, packages: Iterable<PackageDoc>): void {
  const ofPackages = [...packages].flatMap(({ annotations = [] }) => annotations);
  for (const { name } of classesIn(ofPackages.flatMap(typesOfAnnotation))) plan.ensure(name);
  const described = [...plan.classes.values()];
  for (const owner of described) {
    for (const type of classesIn(typesOfClass(owner))) {
      const used = plan.ensure(type.name);
      if (used?.isOpen && type.arguments.length > used.typeParameters.length) {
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

  const extended = new Set(described.map(({ superclass }) => superclass?.kind === 'class' && superclass.name));
  const assume = (type: JavaType, kind: ClassKind): StubClass | undefined => {
    const used = type.kind === 'class' ? plan.classes.get(type.name) : undefined;
    if (!used?.isOpen || extended.has(used.name) || (kind !== 'enum' && constructorsOf(used).length > 0))
      return undefined;
    if (used.kind === 'class') used.kind = kind;
    return used.kind === kind ? used : undefined;
  };
  const assumeAnnotation = ({ type, elements }: Annotation): void => {
    const annotation = assume(type, 'annotation');
    for (const { name, value } of elements) {
      if (annotation) addElement(annotation, name, value);
      for (const each of value.kind === 'array' ? value.values : [value]) {
        if (each.kind === 'field') addConstant(assume(each.owner, 'enum'), each.name);
        else if (each.kind === 'annotation') assumeAnnotation(each.annotation);
      }
    }
  };
  ofPackages.forEach(assumeAnnotation);
  for (const owner of described) {
    const generics = [owner, ...owner.members.filter(isCallable)].flatMap((each) => each.typeParameters);
    for (const type of [...owner.interfaces, ...generics.flatMap(({ bounds }) => bounds.slice(1))])
      assume(type, 'interface');
    annotationsOfClass(owner).forEach(assumeAnnotation);
    for (const { type } of owner.typeAnnotations ?? []) {
      const annotation = assume(type, 'annotation');
      if (annotation) allowEverywhere(annotation);
    }
  }
}

function typeParameter(position: number, count: number): TypeParameter {
  return { variable: { kind: 'variable', name: count === 1 ? 'T' : `T${position + 1}`, erasure: OBJECT }, bounds: [] };
}

function addElement(annotation: StubClass, name: string, value: AnnotationValue): void {
  const returnType = typeOf(value);
  const declared = annotation.members.find((member) => member.name === name);
  if (!declared && isIdentifier(name)) annotation.members.push(createMethod(name, { returnType }));
  else if (annotation.isPlaceholder && declared?.kind === 'method' && returnType.kind === 'array') {
    declared.returnType = returnType;
  }
}

function addConstant(owner: StubClass | undefined, name: string): void {
  if (!owner) return;
  const constant = createField(name, classType(owner.name), { kind: 'enumConstant' });
  const position = owner.members.findIndex((member) => member.name === name && !isCallable(member));
  if (position < 0) owner.members.push(constant);
  else owner.members[position] = { ...constant, docs: owner.members[position]?.docs ?? constant.docs };
}

function typeOf(value: AnnotationValue): JavaType {
  const anything: WildcardType = { kind: 'wildcard' };
  if (value.kind === 'array') return arrayOf(value.values[0] ? typeOf(value.values[0]) : classType('java.lang.String'));
  if (value.kind === 'class') return classType('java.lang.Class', [anything]);
  if (value.kind === 'annotation') return value.annotation.type;
  return value.kind === 'field' ? value.owner : value.type;
}

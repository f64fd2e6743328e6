import { fieldDescriptorOf, methodDescriptorOf } from '../java/descriptors.js';
import { outerOf, STRING } from '../java/names.js';
import { classType, type JavaType } from '../java/types.js';
import type { ClassDoc, Member } from '../model/api.js';
import { isField, isStatic } from '../model/members.js';

/** `put(JI)V` or `size:I`, as mixins and access transformers name a member. Nothing where a type is unknown. */
export function jvmName(owner: ClassDoc, member: Member): string | undefined {
  if (isField(member)) {
    const descriptor = fieldDescriptorOf(member.type);
    return descriptor && `${member.name}:${descriptor}`;
  }
  const parameters = [
    ...(member.kind === 'constructor' ? hiddenParameters(owner) : []),
    ...member.parameters.map(({ type }) => type),
  ];
  const descriptor = member.descriptor ?? methodDescriptorOf({ parameters, returnType: member.returnType });
  return descriptor && member.name + descriptor;
}

function hiddenParameters(owner: ClassDoc): JavaType[] {
  if (owner.kind === 'enum') return [classType(STRING), { kind: 'primitive', name: 'int' }];
  const outer = outerOf(owner.name);
  return outer === undefined || isStatic(owner) ? [] : [classType(outer)];
}

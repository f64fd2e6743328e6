import { fieldDescriptorOf, methodDescriptorOf } from '../../java/descriptors.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { hiddenParametersOf, isField } from '../../model/members.js';

/** `put(JI)V` or `size:I`, as mixins and access transformers name a member. Nothing where a type is unknown. */
export function jvmName(owner: ClassDoc, member: Member): string | undefined {
  if (isField(member)) {
    const descriptor = fieldDescriptorOf(member.type);
    return descriptor && `${member.name}:${descriptor}`;
  }
  const parameters = [
    ...(member.kind === 'constructor' ? hiddenParametersOf(owner) : []),
    ...member.parameters.map(({ type }) => type),
  ];
  const descriptor = member.descriptor ?? methodDescriptorOf({ parameters, returnType: member.returnType });
  return descriptor && member.name + descriptor;
}

import { fieldDescriptorOf } from '../../java/descriptors.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { isField } from '../../model/members.js';
import { descriptorOfMethod } from '../../model/parameters.js';

/** `put(JI)V` or `size:I`, as mixins and access transformers name a member. Nothing where a type is unknown. */
export function jvmName(owner: ClassDoc, member: Member): string | undefined {
  if (isField(member)) {
    const descriptor = fieldDescriptorOf(member.type);
    return descriptor && `${member.name}:${descriptor}`;
  }
  const descriptor = descriptorOfMethod(member, owner);
  return descriptor && member.name + descriptor;
}

import { quoted } from '../../../diagnostics/wording.js';
import { parseConstant } from '../../../java/constants.js';
import { formatConstant } from '../../../java/format.js';
import { javaLiteral } from '../../../java/literals.js';
import { nestedName } from '../../../java/names.js';
import type { JavaType } from '../../../java/types.js';
import { asVarargs } from '../../../java/types.js';
import type { MethodDoc } from '../../../model/api.js';
import type { LinkNode, MemberRef } from '../../../model/comment.js';
import { codeNode } from '../../../model/comment.js';
import { isField } from '../../../model/members.js';
import type { PassContext } from '../../pass.js';

/**
 * Fills in the parts of a link's text that come from the member itself: its value, or the parameters that the writer
 * left out.
 */
export function labelMemberLink(link: LinkNode, ref: MemberRef, { hierarchy, reporter }: PassContext): void {
  const { reference } = link;
  const { wantsValue, format, memberText, parameters, location } = reference;
  const lacksParameters = memberText !== undefined && !parameters && !link.label;
  const member = wantsValue || lacksParameters ? hierarchy.findMember(ref) : undefined;
  if (!member) return;
  if (!isField(member)) {
    if (lacksParameters) reference.memberText = `${memberText}(${shortParameters(member)})`;
    return;
  }
  if (!wantsValue || member.value === undefined) return;
  const constant = format === undefined ? undefined : parseConstant(member.value, member.type);
  const formatted = format !== undefined && constant ? formatConstant(format, constant) : undefined;
  if (format !== undefined && formatted === undefined) {
    const message = `docgen cannot apply the format ${quoted(format)} to ${member.name}. The value is shown as it is.`;
    reporter.warn({ code: 'malformed-tag', at: location, message });
  }
  link.label = [codeNode(formatted ?? javaLiteral(member.value, member.type) ?? member.value)];
  if (reference.isOwnValue) link.target = undefined;
}

/** As in javadoc 25, the types have no packages and no type arguments. */
function shortParameters({ parameters }: MethodDoc): string {
  const shortName = (type: JavaType): string => {
    if (type.kind === 'array') return `${shortName(type.element)}[]`;
    return type.kind === 'class' ? nestedName(type.name) : 'name' in type ? type.name : '?';
  };
  return parameters.map(({ type, varargs }) => (varargs ? asVarargs(shortName(type)) : shortName(type))).join(', ');
}

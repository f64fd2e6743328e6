import type { TypeWriter } from '../../../formats/json-docs/type-writer.js';
import { isIdentifier } from '../../../java/names.js';
import { classType } from '../../../java/types.js';
import type { LinkTarget } from '../../../model/comment.js';
import { declaredName } from '../../../model/members.js';

/** What stands between `@(` and `)` in the file that `types` writes for. Undefined if no link can name the target. */
export function linkTo(target: LinkTarget, types: TypeWriter): string | undefined {
  const spell = (name: string): string => types.type(classType(name));
  if (target.kind === 'package') return target.packageName || undefined;
  if (target.kind === 'class') return spell(target.className);
  if (target.kind !== 'member') return undefined;
  const { className, erasedParameters } = target.member;
  const name = declaredName(className, target.member.name);
  if (!isIdentifier(name)) return undefined;
  const parameters = erasedParameters?.map((type) => type.replace(/^.+?(?=\[|\.\.\.|$)/, spell));
  const owner = spell(className).replace(/^\{this\}$/, '');
  return `${owner}#${name}${parameters ? `(${parameters.join(', ')})` : ''}`;
}

import { sourceName } from '../java/names.js';
import type { LinkTarget } from '../model/comment.js';
import { declaredName, signatureOf } from '../model/members.js';

/** The reference of a `{@link}` for a place whose imports are not ours to choose. */
export function qualifiedReference(target: LinkTarget): string | undefined {
  if (target.kind === 'package') return target.packageName || undefined;
  if (target.kind === 'class') return sourceName(target.className);
  if (target.kind !== 'member') return undefined;
  const { className, name, erasedParameters } = target.member;
  return `${sourceName(className)}#${signatureOf(declaredName(className, name), erasedParameters)}`;
}

import type { Settings } from '../../config/settings.js';
import { binaryNameOf, topLevelOf } from '../../java/names.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { declaredName } from '../../model/members.js';

/** Fills in the config's `sourceUrl`. A member gets a link only if it is more precise than that of its class. */
export function sourceUrlOf(
  { sourceUrl, version = '' }: Settings,
  owner: ClassDoc,
  member?: Member,
): string | undefined {
  const { location, isGone } = member ?? owner;
  if (sourceUrl === undefined || isGone) return undefined;
  const line = location?.file.endsWith('.java') && !member?.liftedFrom ? location.line : undefined;
  if (member && !sourceUrl.includes('{member}') && !(line && sourceUrl.includes('{line}'))) return undefined;
  const values: Record<string, string | undefined> = {
    path: binaryNameOf(topLevelOf(owner.name)).replaceAll('.', '/'),
    class: binaryNameOf(owner.name),
    version,
    member: member && declaredName(owner.name, member.name),
    line: line?.toString(),
  };
  const encode = (text: string): string =>
    encodeURIComponent(text.replace(/\p{Cs}/gu, ''))
      .replaceAll('%2F', '/')
      .replaceAll('%24', '$');
  const fill = (text: string): string => text.replace(/\{(\w+)\}/g, (_, key: string) => encode(values[key] ?? ''));
  // The fragment is left out if one of its values is unknown.
  const [start = '', fragment] = sourceUrl.split(/(?=#)/, 2);
  const isKnown =
    fragment !== undefined && [...fragment.matchAll(/\{(\w+)\}/g)].every(([, key = '']) => values[key] !== undefined);
  return fill(start) + (isKnown ? fill(fragment) : '');
}

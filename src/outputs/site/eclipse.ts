import { escapeNonAscii, isAscii } from '../../comments/html-vocabulary.js';
import { escapeText } from '../../comments/to-html.js';
import type { Member } from '../../model/api.js';
import { declaredName, isField, namesOf } from '../../model/members.js';
import type { Anchor } from './anchors.js';
import { Html } from './html.js';

// Eclipse's engine, which VS Code uses too, searches the text of a page and does not parse it as HTML.

const FIRST_LINE_OF_MEMBER = /^(<section class="detail" .*)/m;

/**
 * Eclipse reads the names of the parameters between the first parentheses of a member's section, and decodes no entities.
 * Where a second id, an annotation's arguments or an escaped name would mislead it, this HTML comment comes first.
 */
export function namesForEclipse(className: string, member: Member, anchor: Anchor, signature: Html): Html | undefined {
  if (isField(member) || member.parameters.length === 0) return undefined;
  const html = signature.toHTML();
  const hasOtherIds = anchor.alias !== undefined || anchor.bridges.length > 0;
  if (!hasOtherIds && html.indexOf('(') === html.lastIndexOf('(') && isAscii(html)) return undefined;
  const names = namesOf(member.parameters).map((name) => ` ${name}`);
  return new Html(`<!-- For Eclipse: ${escapeText(`${declaredName(className, member.name)}(${names.join(',')})`)} -->`);
}

/**
 * Eclipse may read a page in the project's encoding, so text outside ASCII is written as entities. The first line of each
 * member stays as it is, because IDEs compare its ids and names with those of the class file.
 */
export function escapeTextOfPage(html: string): string {
  if (isAscii(html)) return html;
  const parts = html.split(FIRST_LINE_OF_MEMBER);
  return parts.map((part, index) => (index % 2 === 0 ? escapeNonAscii(part) : part)).join('');
}

import { accessLabel } from '../../../java/modifiers.js';
import { nestedName } from '../../../java/names.js';
import type { ClassDoc, Member, PackageDoc } from '../../../model/api.js';
import { declaredName, descriptionOf } from '../../../model/members.js';
import { PLAIN_TEXT, shortParameters, writeTypeParameters } from '../../../model/notation.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { summaryType } from '../signatures.js';
import { packageLabel } from './page.js';

/** One line of a summary. */
export interface Row {
  /** Modifiers and type, or the kind of a class. */
  lead?: Html;
  name: string | Html;
  /** The kind of a class or package, which is drawn as an icon in place of `lead`. */
  mark?: string;
  href?: string;
  /** The visibility of a class that is not public. */
  access?: string;
  /** Parameters, or type parameters. */
  tail?: Html;
  summary?: Html;
  /** The package, in a list that spans several. */
  aside?: string;
  deprecated?: boolean;
  isGone?: boolean;
  /** The CSS classes by which "Hide private" and "Hide undocumented" find the row. */
  traits?: string;
}

export function traitsOf(member: Member): string {
  const traits = [member.visibility === 'private' && 'is-private', !descriptionOf(member) && 'is-undocumented'];
  return traits.filter(Boolean).join(' ');
}

export function memberRow(owner: ClassDoc, member: Member, markup: Markup): Row {
  return {
    lead: member.kind === 'enumConstant' ? undefined : summaryType(member, markup),
    name: declaredName(owner.name, member.name),
    href: markup.memberHref(owner, member),
    tail: new Html(shortParameters(member, markup)),
    traits: traitsOf(member),
    isGone: member.isGone,
    summary: markup.summary(descriptionOf(member) ?? member.docs.deprecated),
    deprecated: member.docs.deprecated !== undefined,
  };
}

export function classRow(doc: ClassDoc, markup: Markup): Row {
  const variables = doc.typeParameters.map((parameter) => ({ ...parameter, bounds: [] }));
  return {
    lead: doc.kind && new Html(`<span class="keyword">${[...accessLabel(doc.visibility), doc.kind].join(' ')}</span>`),
    mark: doc.kind ?? 'type',
    access: accessLabel(doc.visibility)[0],
    name: nestedName(doc.name),
    isGone: doc.isGone,
    href: markup.href({ kind: 'class', className: doc.name }),
    tail: new Html(markup.text(writeTypeParameters(variables, PLAIN_TEXT))),
    ...summaryOf(doc, markup),
  };
}

/** `below` is the package that a heading has named already. */
export function packageRow(doc: PackageDoc, markup: Markup, below = ''): Row {
  const href = markup.href({ kind: 'package', packageName: doc.name });
  const isBelow = below !== '' && doc.name.startsWith(`${below}.`);
  // The start of the name is only hidden from view, so that screen readers and the browser's search still find it.
  const name = isBelow
    ? new Html(`<span class="unseen">${markup.text(below)}.</span>${markup.text(doc.name.slice(below.length + 1))}`)
    : packageLabel(doc.name);
  return { name, mark: 'package', href, ...summaryOf(doc, markup) };
}

function summaryOf({ docs }: Pick<Member, 'docs'>, markup: Markup): Pick<Row, 'summary' | 'deprecated'> {
  return { summary: markup.summary(docs.description ?? docs.deprecated), deprecated: docs.deprecated !== undefined };
}

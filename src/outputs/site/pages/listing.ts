import { accessLabel } from '../../../java/modifiers.js';
import { nestedName } from '../../../java/names.js';
import type { ClassDoc, Member, PackageDoc } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { declaredName, descriptionOf } from '../../../model/members.js';
import { PLAIN_TEXT, writeTypeParameters } from '../../../model/notation.js';
import type { Documented } from '../../../model/traverse.js';
import { isForRemoval, statusesOf } from '../annotations.js';
import { Html, visibleLength } from '../html.js';
import type { Markup } from '../markup.js';
import { summaryParameters, summaryType } from '../signatures.js';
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
  /** "Deprecated", "Internal" and the like. */
  badges?: Html;
  /** For the partials of themes that draw this badge themselves. */
  deprecated?: boolean;
  isGone?: boolean;
  /** The CSS classes by which "Hide private" and "Hide undocumented" find the row, and `has-wide-lead`. */
  traits?: string;
}

export function traitsOf(member: Member): string {
  const traits = [member.visibility === 'private' && 'is-private', !descriptionOf(member) && 'is-undocumented'];
  return traits.filter(Boolean).join(' ');
}

/** The bounds, in characters, for the width of a summary's left column. */
const LEAD_WIDTH = { least: 28, most: 36 };
/** The share of a summary's rows that its left column is made to fit. */
const FITTING_SHARE = 0.8;

/** A type that is much longer than the others of its summary gets a line of its own, so that it does not widen their column. */
export function withWideLeads(rows: readonly Row[]): Row[] {
  const lengths = rows.map(({ lead }) => visibleLength(lead?.toHTML() ?? ''));
  const usual = lengths.toSorted((a, b) => a - b)[Math.floor((rows.length - 1) * FITTING_SHARE)] ?? 0;
  const width = Math.min(Math.max(usual, LEAD_WIDTH.least), LEAD_WIDTH.most);
  return rows.map((row, position) =>
    (lengths[position] ?? 0) > width ? { ...row, traits: `${row.traits ?? ''} has-wide-lead`.trim() } : row,
  );
}

export function memberRow(owner: ClassDoc, member: Member, markup: Markup): Row {
  return {
    lead: member.kind === 'enumConstant' ? undefined : summaryType(owner, member, markup),
    name: declaredName(owner.name, member.name),
    href: markup.memberHref(owner, member),
    tail: summaryParameters(member, markup),
    traits: traitsOf(member),
    isGone: member.isGone,
    ...summaryOf(member, markup, descriptionOf(member)),
  };
}

/** A name of up to this many characters fits a column. */
const SHORT_NAME = 28;

/** A longer name breaks after a dot sooner than inside a word. */
function breakable(name: string, markup: Markup): string {
  return name.length > SHORT_NAME ? markup.text(name).replaceAll('.', '.<wbr>') : markup.text(name);
}

export function classRow(doc: ClassDoc, markup: Markup): Row {
  const variables = doc.typeParameters.map((parameter) => ({ ...parameter, bounds: [] }));
  return {
    lead: doc.kind && new Html(`<span class="keyword">${[...accessLabel(doc.visibility), doc.kind].join(' ')}</span>`),
    mark: doc.kind ?? 'type',
    access: accessLabel(doc.visibility)[0],
    name: new Html(breakable(nestedName(doc.name), markup)),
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
  const start = isBelow ? `<span class="unseen">${markup.text(below)}.</span>` : '';
  const rest = isBelow ? doc.name.slice(below.length + 1) : packageLabel(doc.name);
  return { name: new Html(start + breakable(rest, markup)), mark: 'package', href, ...summaryOf(doc, markup) };
}

/** Each badge has a space before it. */
export function badgesOf({ docs, annotations }: Documented): string {
  const deprecation = docs.deprecated ? [isForRemoval(annotations) ? 'Deprecated for removal' : 'Deprecated'] : [];
  const labels = [...deprecation, ...statusesOf(annotations).map(({ label }) => label)];
  return labels.map((label) => ` <span class="badge">${label}</span>`).join('');
}

/** What to use in place of a deprecated element matters more than what it does. */
function summaryOf(
  element: Documented,
  markup: Markup,
  description: Comment | undefined = element.docs.description,
): Pick<Row, 'summary' | 'badges' | 'deprecated'> {
  const { deprecated } = element.docs;
  return {
    summary: markup.advice(deprecated) ?? markup.summary(description),
    badges: new Html(badgesOf(element)),
    deprecated: deprecated !== undefined,
  };
}

import { listOf } from '../../../diagnostics/wording.js';
import { fieldDescriptorOf } from '../../../java/descriptors.js';
import { nestedName, OBJECT, packageOf, selfAndOuters, sortedByName, sourceName } from '../../../java/names.js';
import { classType, isClass } from '../../../java/types.js';
import type { Ancestor, Api, ClassDoc, Member } from '../../../model/api.js';
import { refLabel } from '../../../model/members.js';
import { PLAIN_TEXT, writeTypeParameters } from '../../../model/notation.js';
import { type Status, statusesOf } from '../annotations.js';
import { Html, joinHtml } from '../html.js';
import { code, type Markup } from '../markup.js';
import { isSparse } from '../origins.js';
import { classSignature } from '../signatures.js';
import { classPath, encodePath, usePath } from '../urls.js';
import { type Diagram, diagramOf } from './diagram.js';
import { historyNote, removedMembers } from './history-notes.js';
import { classRow, memberRow, type Row, withWideLeads } from './listing.js';
import { type MemberDetail, memberDetail } from './member-detail.js';
import {
  declarationNotes,
  listNote,
  type Note,
  type Prose,
  parameterNote,
  proseOf,
  tagNotes,
  textNote,
} from './notes.js';
import { classBreadcrumbs, type Page, type PageModel, type SiteContext, summaryText } from './page.js';

interface Section {
  id: string;
  title: string;
  /** The HTML comment at which IDEs cut the page. */
  marker?: Html;
}

interface Summary extends Section {
  rows: Row[];
  inherited: { from: Html; links: Html; count: number; isLong: boolean }[];
}

interface Details extends Section {
  members: MemberDetail[];
}

interface ClassPageModel extends PageModel, Prose {
  jvmName?: string;
  usesHref?: string;
  diagram?: Diagram;
  kind?: string;
  name: string;
  typeVariables: string;
  unfinished: boolean;
  /** The inputs that describe the class. */
  sources: string;
  showsSources: boolean;
  isSparse: boolean;
  signature?: Html;
  sourceHref?: string;
  relations: Note[];
  notes: Note[];
  summaries: Summary[];
  details: Details[];
  removed: ReturnType<typeof removedMembers>;
}

// IntelliJ and Eclipse look for exactly these comments, in this order.
const MARKERS = {
  nestedSummary: '======== NESTED CLASS SUMMARY ========',
  enumConstantSummary: '=========== ENUM CONSTANT SUMMARY ===========',
  fieldSummary: '=========== FIELD SUMMARY ===========',
  constructorSummary: '======== CONSTRUCTOR SUMMARY ========',
  methodSummary: '========== METHOD SUMMARY ===========',
  fieldDetail: '============ FIELD DETAIL ===========',
  constructorDetail: '========= CONSTRUCTOR DETAIL ========',
  methodDetail: '============ METHOD DETAIL ==========',
};

const MAX_INHERITED_UNFOLDED = 20;

const MEMBER_SECTIONS = [
  { kind: 'enumConstant', id: 'enum-constant', noun: 'Enum constant', detailMarker: MARKERS.fieldDetail },
  { kind: 'field', id: 'field', noun: 'Field', detailMarker: MARKERS.fieldDetail },
  { kind: 'constructor', id: 'constructor', noun: 'Constructor', detailMarker: MARKERS.constructorDetail },
  { kind: 'method', id: 'method', noun: 'Method', detailMarker: MARKERS.methodDetail },
] as const;

export function classPage(owner: ClassDoc, site: SiteContext): Page {
  return { path: classPath(owner.name), className: owner.name, model: (markup) => classModel(owner, site, markup) };
}

function classModel(owner: ClassDoc, site: SiteContext, markup: Markup): ClassPageModel {
  const summaries = [nestedSummary(owner, site, markup), ...memberSummaries(owner, markup)].filter(
    ({ rows, inherited }) => rows.length + inherited.length > 0,
  );
  const details = memberDetails(owner, markup);
  const removed = removedMembers(owner, markup);
  const { deprecation, description } = proseOf(owner, markup, 2);
  const variables = owner.typeParameters.map((parameter) => ({ ...parameter, bounds: [] }));
  return {
    template: 'class',
    title: nestedName(owner.name),
    preview: summaryText(owner.docs.description) || sourceName(owner.name),
    breadcrumbs: classBreadcrumbs(owner.name, markup),
    contents: [
      ...summaries,
      ...details,
      ...(removed.length > 0 ? [{ id: 'removed-summary', title: 'Removed members' }] : []),
    ].map(({ id, title }) => ({ label: title, href: `#${id}` })),
    writtenAt: owner.location,
    jvmName: fieldDescriptorOf(classType(owner.name)),
    usesHref:
      site.settings.usePages && site.uses.has(owner.name)
        ? markup.relative(encodePath(usePath(owner.name)))
        : undefined,
    diagram: diagramOf(owner, site.api, markup),
    kind: owner.kind,
    name: nestedName(owner.name),
    typeVariables: writeTypeParameters(variables, PLAIN_TEXT),
    unfinished: owner.unfinished,
    isGone: owner.isGone,
    sources: listOf(
      owner.sources.map(({ label, name, version }) => `${label} (${name}${version ? `, ${version}` : ''})`),
      'and',
    ),
    showsSources: site.origins.areWorthNaming(owner),
    isSparse: isSparse(owner),
    signature: classSignature(owner, markup),
    sourceHref: markup.urls.sourceOf(owner),
    relations: relationNotes(owner, markup),
    deprecation,
    statuses: statusesAround(owner, site.api),
    description,
    notes: [
      ...parameterNote('Type parameters', owner.typeParameters, markup),
      ...parameterNote('Record components', owner.components, markup),
      ...tagNotes(owner.docs, markup),
      ...declarationNotes(owner, markup),
      ...historyNote(owner, undefined, markup),
    ],
    summaries,
    details,
    removed,
  };
}

/** The status of a package or a class holds for the classes inside it. */
function statusesAround({ name }: ClassDoc, { classes, packages }: Api): Status[] {
  const around = [...selfAndOuters(name).map((each) => classes.get(each)), packages.get(packageOf(name))];
  return statusesOf(around.flatMap((each) => each?.annotations ?? []));
}

/** The superclasses above the one that the signature names, nearest first. Object is left out. */
function furtherSuperclasses({ superclass, relations }: ClassDoc, markup: Markup): Note[] {
  const above = relations.superclasses.flatMap(({ type, opaque }, position) => [
    ...(type.name === OBJECT || (position === 0 && superclass) ? [] : [code(markup.type(type))]),
    ...(opaque ? [new Html('<span title="No input says which classes stand here">&hellip;</span>')] : []),
  ]);
  return textNote('Also extends', above.length > 0 ? [joinHtml(above, ' &rsaquo; ')] : []);
}

/** The supertypes that the signature does not name, and the subtypes. */
function relationNotes(owner: ClassDoc, markup: Markup): Note[] {
  const { kind, relations, injected = [] } = owner;
  const inherited = relations.interfaces.filter(
    ({ type }) => !owner.interfaces.some((each) => isClass(each, type.name)),
  );
  const links = (names: readonly string[]): string[] =>
    sortedByName(names, nestedName).map((each) => markup.classLink(each));
  const interfaces = sortedByName(inherited, ({ type }) => nestedName(type.name)).map(({ type }) => markup.type(type));

  const isInterface = kind === 'interface';
  return [
    ...furtherSuperclasses(owner, markup),
    ...listNote(isInterface ? 'Also extends' : 'Also implements', interfaces),
    ...textNote(
      'Injected interfaces',
      injected.map(
        ({ className, by }) => new Html(`<code>${markup.classLink(className)}</code>, by ${markup.text(by)}`),
      ),
    ),
    ...listNote(isInterface ? 'Known subinterfaces' : 'Known subclasses', links(relations.subtypes)),
    ...listNote('Known implementing classes', links(relations.implementors)),
  ];
}

function marker(text: string): Html {
  return new Html(`<!-- ${text} -->`);
}

function inheritedFrom(owner: ClassDoc, markup: Markup, linksOf: (from: Ancestor) => string[]): Summary['inherited'] {
  return [...owner.relations.superclasses, ...owner.relations.interfaces].flatMap((ancestor) => {
    const links = linksOf(ancestor).map((link) => new Html(link));
    return links.length > 0
      ? {
          from: code(markup.classLink(ancestor.type.name)),
          links: joinHtml(links, ', '),
          count: links.length,
          isLong: links.length > MAX_INHERITED_UNFOLDED,
        }
      : [];
  });
}

function nestedSummary(owner: ClassDoc, { api }: SiteContext, markup: Markup): Summary {
  return {
    id: 'nested-class-summary',
    title: 'Nested classes',
    marker: marker(MARKERS.nestedSummary),
    rows: owner.nested.flatMap((name) => api.classes.get(name) ?? []).map((nested) => classRow(nested, markup)),
    inherited: inheritedFrom(owner, markup, ({ nested }) => nested.map((name) => markup.classLink(name))),
  };
}

function memberSummaries(owner: ClassDoc, markup: Markup): Summary[] {
  const inheritedLinks = ({ members }: Ancestor, kind: Member['kind']): string[] =>
    sortedByName(
      members.filter(({ parameters }) => kind === (parameters ? 'method' : 'field')),
      ({ name }) => name,
    ).map((member, index, all) => {
      const isOverloaded = all[index - 1]?.name === member.name || all[index + 1]?.name === member.name;
      return markup.link({ kind: 'member', member }, isOverloaded ? refLabel(member) : member.name);
    });
  return MEMBER_SECTIONS.map(({ kind, id, noun }) => {
    const members = owner.members.filter((member) => member.kind === kind);
    // The order of enum constants means something: it is that of their ordinals.
    const listed = kind === 'enumConstant' ? members : sortedByName(members, ({ name }) => name);
    return {
      id: `${id}-summary`,
      title: `${nounIn(owner, noun)}s`,
      marker: marker(MARKERS[`${kind}Summary`]),
      rows: withWideLeads(listed.map((member) => memberRow(owner, member, markup))),
      inherited: inheritedFrom(owner, markup, (ancestor) => inheritedLinks(ancestor, kind)),
    };
  });
}

function memberDetails(owner: ClassDoc, markup: Markup): Details[] {
  const pages = new Map<Member, string>();
  for (const { path, members } of markup.urls.memberGroups(owner)) {
    for (const member of members) pages.set(member, markup.relative(encodePath(path)));
  }
  return MEMBER_SECTIONS.filter(({ kind }) => owner.members.some((member) => member.kind === kind)).map(
    ({ kind, id, noun, detailMarker }, index, sections) => ({
      id: `${id}-detail`,
      title: `${nounIn(owner, noun)} details`,
      marker: sections[index - 1]?.detailMarker === detailMarker ? undefined : marker(detailMarker),
      members: owner.members
        .filter((member) => member.kind === kind)
        .map((member) => Object.assign(memberDetail(owner, member, markup, 4), { pageHref: pages.get(member) })),
    }),
  );
}

function nounIn(owner: ClassDoc, noun: string): string {
  return owner.kind === 'annotation' && noun === 'Method' ? 'Element' : noun;
}

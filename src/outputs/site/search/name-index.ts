import { idOfAnchor } from '../../../comments/to-html.js';
import { toText } from '../../../comments/to-text.js';
import type { DatedChange } from '../../../compare/history.js';
import { nestedName, packageOf } from '../../../java/names.js';
import { asVarargs, erase, type JavaType, rawName } from '../../../java/types.js';
import type { Api, ClassDoc, Declaration, Member } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { visitNodes } from '../../../model/comment.js';
import { createClass } from '../../../model/create.js';
import { declaredName, descriptionOf, isField, isStatic } from '../../../model/members.js';
import { PLAIN_TEXT } from '../../../model/notation.js';
import { classesAmong } from '../../../model/subtyping.js';
import { commentsOfClass, commentsOfDocs } from '../../../model/traverse.js';
import { getOrCompute } from '../../../util/maps.js';
import type { NameTable } from '../browser/name-table.js';
import { FLAGS, KINDS, packRow, usualAnchor, usualClassUrl } from '../browser/name-table.js';
import { MEMBER_KINDS } from '../pages/member-page.js';
import { type SiteContext, summaryText } from '../pages/page.js';
import { classPath, encodeFragment, encodePath, PATHS, packagePath } from '../urls.js';
import { popularityOf } from '../uses.js';
import { formerNames } from './former-names.js';

const SUMMARY_LENGTH = 140;

function shortSummary(description: Comment | undefined): string {
  const text = summaryText(description);
  return text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH).replace(/\s+\S*$/, '')}\u2026` : text;
}

function termsOf(api: Api): NameTable['terms'] {
  const terms: NonNullable<NameTable['terms']> = [];
  const collect = (comments: readonly Comment[], packageName: string, path: string, place: string): void => {
    for (const { nodes, isInherited } of comments) {
      if (isInherited) continue;
      visitNodes(nodes, (node) => {
        if (node.type !== 'element' || !node.term || !node.anchor) return;
        const url = encodePath(path) + encodeFragment(idOfAnchor(node.anchor));
        terms.push([
          toText(node.children),
          packageName,
          url,
          `${node.term.description ? `${node.term.description}, in` : 'In'} ${place}`,
        ]);
      });
    }
  };
  collect(api.overview ? [api.overview] : [], '', PATHS.overview, 'the overview');
  for (const { name, docs } of api.packages.values()) collect(commentsOfDocs(docs), name, packagePath(name), name);
  for (const { text, packageName, path, title } of api.documents ?? []) collect([text], packageName, path, title);
  for (const owner of api.classes.values())
    collect(commentsOfClass(owner), packageOf(owner.name), classPath(owner.name), nestedName(owner.name));
  return terms.length > 0 ? terms : undefined;
}

export function nameTable(site: SiteContext, former: ReadonlyMap<string, DatedChange>): NameTable {
  const { api, urls, history } = site;
  const rows = new Rows(site);
  return {
    packages: [...api.packages.values()].map(({ name, docs }) => [
      name,
      encodePath(packagePath(name)),
      shortSummary(docs.description),
    ]),
    classes: rows.classes.map((owner) => [nestedName(owner.name), packRow(rows.ofClass(owner))]),
    words: [...rows.words.keys()],
    types: rows.types,
    terms: termsOf(api),
    former: history && formerNames(history, api, urls, former),
  };
}

/** Turns classes into the numbers that `NameTable` describes. */
class Rows {
  readonly classes: ClassDoc[];
  readonly words = new Map([['', 0]]);
  readonly types: NameTable['types'] = [];
  private readonly packageNumbers: Map<string, number>;
  private readonly classNumbers: Map<string, number>;
  private readonly typeNumbers = new Map<string, number>();

  constructor(private readonly site: SiteContext) {
    const { api, urls } = site;
    const undescribed = [...urls.undescribed].map((name) => createClass(name));
    this.classes = [...api.classes.values(), ...undescribed];
    this.packageNumbers = new Map([...api.packages.keys()].map((name, number) => [name, number]));
    this.classNumbers = new Map(this.classes.map(({ name }, number) => [name, number]));
  }

  ofClass(owner: ClassDoc): number[] {
    const { name, kind = 'type', docs } = owner;
    const url = encodePath(classPath(name));
    const parents = classesAmong([owner.superclass, ...owner.interfaces]).flatMap(
      (type) => this.classNumbers.get(type.name) ?? [],
    );
    const row = [
      this.packageNumbers.get(packageOf(name)) ?? 0,
      flagsOf(kind, owner),
      popularityOf(name, this.site),
      this.word(shortSummary(docs.description)),
      this.word(url === usualClassUrl(packageOf(name), nestedName(name)) ? '' : url),
    ];

    this.addOtherNames(owner, row);
    row.push(parents.length, ...parents);
    for (const member of owner.members) this.addMember(owner, member, row);
    return row;
  }

  private addMember(owner: ClassDoc, member: Member, row: number[]): void {
    const name = declaredName(owner.name, member.name);
    const kind = MEMBER_KINDS[member.kind];
    const parameters = isField(member) ? [] : member.parameters;
    const { id } = this.site.urls.placeOf(owner, member).anchor;
    const usual = usualAnchor(
      name,
      kind,
      parameters.map(({ type, varargs }) => withVarargs(rawName(type), varargs)),
    );
    row.push(
      this.word(name),
      flagsOf(kind, member),
      this.type(isField(member) ? member.type : member.returnType, false),
      this.word(shortSummary(descriptionOf(member))),
      this.word(id === usual ? '' : id),
    );
    this.addOtherNames(member, row);
    row.push(parameters.length * 2);
    for (const each of parameters) row.push(this.type(each.type, each.varargs), this.word(each.name));
  }

  private addOtherNames({ otherNames }: Declaration, row: number[]): void {
    const names = otherNames ? [...new Set(otherNames.map(({ name }) => name))] : [];
    row.push(names.length);
    for (const name of names) row.push(this.word(name));
  }

  private word(text: string): number {
    return getOrCompute(this.words, text, () => this.words.size);
  }

  private type(type: JavaType, varargs: boolean): number {
    const isPlain = type.kind === 'class' && type.arguments.length === 0;
    const ofClass = isPlain ? this.classNumbers.get(type.name) : undefined;
    if (ofClass !== undefined) return ofClass;
    const shown = withVarargs(PLAIN_TEXT.type(type), varargs);
    const inAnchor = withVarargs(rawName(type), varargs);
    const erased = rawName(erase(type));
    return getOrCompute(this.typeNumbers, `${shown} ${inAnchor} ${erased}`, () => {
      this.types.push(erased === inAnchor ? [shown, inAnchor] : [shown, inAnchor, erased]);
      return this.classes.length + this.types.length - 1;
    });
  }
}

function withVarargs(type: string, varargs: boolean): string {
  return varargs ? asVarargs(type) : type;
}

function flagsOf(kind: string, declaration: Declaration): number {
  return (
    KINDS.indexOf(kind) +
    (declaration.docs.deprecated ? FLAGS.deprecated : 0) +
    (isStatic(declaration) ? FLAGS.static : 0)
  );
}

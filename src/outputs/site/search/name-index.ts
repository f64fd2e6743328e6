import { idOfAnchor } from '../../../comments/to-html.js';
import { toText } from '../../../comments/to-text.js';
import { nestedName, packageOf } from '../../../java/names.js';
import { isVoid } from '../../../java/types.js';
import type { Api, ClassDoc, Member } from '../../../model/api.js';
import type { DatedChange } from '../../../model/changes/history.js';
import type { Comment } from '../../../model/comment.js';
import { visitNodes } from '../../../model/comment.js';
import { declaredName, descriptionOf } from '../../../model/members.js';
import { PLAIN_TEXT, shortParameters } from '../../../model/notation.js';
import { commentsOfClass, commentsOfDocs } from '../../../model/traverse.js';
import type { NameTable } from '../browser/name-table.js';
import { MEMBER_KINDS } from '../pages/member-page.js';
import { type SiteContext, summaryText } from '../pages/page.js';
import { classPath, encodeFragment, encodePath, PATHS, packagePath } from '../urls.js';
import { formerNames } from './former-names.js';

const SUMMARY_LENGTH = 140;

function shortSummary(description: Comment | undefined): string {
  const text = summaryText(description);
  return text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH).replace(/\s+\S*$/, '')}\u2026` : text;
}

/** With the type last, so that the names in a list of results line up. */
function searchSignature(owner: ClassDoc, member: Member): string {
  const type = member.kind === 'field' ? member.type : member.kind === 'method' ? member.returnType : undefined;
  const start = declaredName(owner.name, member.name) + shortParameters(member, PLAIN_TEXT);
  return type && !isVoid(type) ? `${start}: ${PLAIN_TEXT.type(type)}` : start;
}

function namesOf(otherNames: ClassDoc['otherNames'] = []): string[] {
  return [...new Set(otherNames.map(({ name }) => name))];
}

function termsOf(api: Api): NameTable['terms'] {
  const terms: NonNullable<NameTable['terms']> = [];
  const collect = (comments: readonly Comment[], packageName: string, path: string, place: string): void => {
    for (const { nodes, isInherited } of comments) {
      visitNodes(isInherited ? [] : nodes, (node) => {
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

export function nameTable({ api, urls, history }: SiteContext, former: ReadonlyMap<string, DatedChange>): NameTable {
  const packageIndexes = new Map([...api.packages.keys()].map((name, index) => [name, index]));
  const classes = [...api.classes.values()];
  return {
    terms: termsOf(api),
    former: history && formerNames(history, api, urls, former),
    packages: [...api.packages.values()].map(({ name, docs }) => [
      name,
      encodePath(packagePath(name)),
      shortSummary(docs.description),
    ]),
    classes: classes.map(({ name, kind, docs, otherNames }) => [
      packageIndexes.get(packageOf(name)) ?? 0,
      nestedName(name),
      kind ?? 'type',
      encodePath(classPath(name)),
      shortSummary(docs.description),
      ...namesOf(otherNames),
    ]),
    members: classes.flatMap((owner, classIndex) =>
      owner.members.map((member): NameTable['members'][number] => [
        classIndex,
        declaredName(owner.name, member.name),
        MEMBER_KINDS[member.kind],
        urls.placeOf(owner, member).fragment,
        searchSignature(owner, member),
        shortSummary(descriptionOf(member)),
        ...namesOf(member.otherNames),
      ]),
    ),
  };
}

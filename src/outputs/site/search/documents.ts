import { escapeHtml } from '../../../comments/html-vocabulary.js';
import { toText } from '../../../comments/to-text.js';
import { nestedName, packageOf } from '../../../java/names.js';
import type { ClassDoc } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { isField, memberRef, refLabel } from '../../../model/members.js';
import { commentsOfDocs, commentsOfHeader, commentsOfMember } from '../../../model/traverse.js';
import { spaced } from '../browser/words.js';
import { packageLabel, type SiteContext } from '../pages/page.js';
import type { SiteUrls } from '../site-urls.js';
import { classPath, PATHS, packagePath } from '../urls.js';

export interface SearchDocument {
  path: string;
  html: string;
}

/**
 * Small documents that Pagefind indexes in place of the real pages, which is several times faster. They also put each
 * member's id, unescaped, on a heading. Pagefind needs that to link to the member, and the layout for IDEs forbids it.
 * Elements without a comment are left out, since the name index finds them better.
 */
export function* searchDocuments({ api, settings, urls }: SiteContext): Generator<SearchDocument> {
  const onOverview = [api.overview, ...(api.modules ?? []).map(({ description }) => description)];
  yield document(PATHS.overview, settings.title, '', paragraphs(onOverview.flatMap((comment) => comment ?? [])));
  for (const { path, title, packageName, text } of api.documents ?? [])
    yield document(path, title, packageName, paragraphs([text]));
  for (const { name, docs } of api.packages.values()) {
    if (docs.description) yield document(packagePath(name), packageLabel(name), name, paragraphs(commentsOfDocs(docs)));
  }
  for (const owner of api.classes.values()) {
    const text = paragraphs(commentsOfHeader(owner)) + memberSections(owner, urls);
    if (text !== '') yield document(classPath(owner.name), nestedName(owner.name), packageOf(owner.name), text);
  }
}

function memberSections(owner: ClassDoc, urls: SiteUrls): string {
  return owner.members
    .map((member) => {
      // Generated comments, such as that of `values()`, would match in every enum and record alike.
      const comments = commentsOfMember(member).filter(({ origin }) => origin);
      const value = isField(member) && member.value ? `<p>${indexed(member.value)}</p>` : '';
      if (comments.length === 0 && value === '') return '';
      const id = urls.placeOf(owner, member).anchor.id.replaceAll('"', '%22');
      return `<h2 id="${id}">${escapeHtml(refLabel(memberRef(owner.name, member)))}</h2>${paragraphs(comments)}${value}`;
    })
    .join('');
}

function paragraphs(comments: readonly Comment[]): string {
  return comments.map(({ nodes }) => `<p>${indexed(toText(nodes))}</p>`).join('');
}

/** Pagefind's excerpts escape `<` but not `&`. An invisible word joiner marks an `&lt;` that the writer typed. */
function indexed(text: string): string {
  return escapeHtml(spaced(text).replace(/&(?=[lg]t;)/g, '&\u2060'));
}

function document(path: string, title: string, packageName: string, body: string): SearchDocument {
  const filter = `<meta data-pagefind-filter="package[content]" content="${escapeHtml(packageName)}">`;
  const head = `<meta charset="utf-8">${packageName ? filter : ''}`;
  return { path, html: `<html lang="en"><head>${head}</head><body><h1>${escapeHtml(title)}</h1>${body}</body></html>` };
}

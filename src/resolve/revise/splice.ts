import type { Api, ClassDoc } from '../../model/api.js';
import type { Comment } from '../../model/comment.js';
import { allMembersOf, isCallable, isFromCode } from '../../model/members.js';
import { anchorsIn, commentsOfClass, commentsOfDocs } from '../../model/traverse.js';
import { isSameData } from '../../util/same-data.js';
import type { Subjects } from './edits.js';

/**
 * The properties that count as prose. Only a class's own pages, and the methods that override its methods, depend on
 * them. All other properties are structure.
 */
const PROSE = new Set([
  ...['description', 'deprecated', 'since', 'version', 'authors', 'see', 'notes', 'otherTags', 'returns', 'docsFrom'],
  ...['original', 'unfinished', 'slot', 'hasGuessedSlots', 'location', 'origin', 'remarks', 'sources', 'isShort'],
]);

function isProse(key: string, holder: object): boolean {
  return PROSE.has(key) || ('varargs' in holder && ['name', 'aliases', 'isUnnamed'].includes(key));
}

/**
 * Returns a copy of the model in which the subjects come from a slice, or undefined if they differ in more than prose.
 */
export function spliced(fullModel: Api, slice: Api, subjects: Subjects): Api | undefined {
  const api = { ...fullModel };
  for (const key of ['classes', 'unlisted', 'localClasses'] as const) {
    api[key] = new Map(fullModel[key]);
    for (const name of subjects.classes) {
      const before = fullModel[key].get(name);
      const after = slice[key].get(name);
      if (!before && !after) continue;
      if (!before || !after) return undefined;
      if (!haveSameStanding(before, after)) return undefined;
      copyRelations(after, before);
      if (!isSameData(before, after, isProse) || !haveSameAnchors(commentsOfClass(before), commentsOfClass(after)))
        return undefined;
      api[key].set(name, after);
    }
  }
  api.packages = new Map(fullModel.packages);
  for (const name of subjects.packages) {
    const before = fullModel.packages.get(name);
    const after = slice.packages.get(name);
    if (!before || !after || !isSameData(before, after, isProse)) return undefined;
    if (!haveSameAnchors(commentsOfDocs(before.docs), commentsOfDocs(after.docs))) return undefined;
    api.packages.set(name, after);
  }
  if (subjects.hasOverview) api.overview = slice.overview;
  return haveSameAnchors([fullModel.overview ?? []].flat(), [api.overview ?? []].flat()) ? api : undefined;
}

/** Which inputs describe a class is prose, but other classes' links and pages depend on whether code or any input does. */
function haveSameStanding(before: ClassDoc, after: ClassDoc): boolean {
  const standingOf = (doc: ClassDoc): boolean[] => [isFromCode(doc), doc.sources.length > 0];
  return isSameData(standingOf(before), standingOf(after));
}

/** A slice lacks some subtypes and nested classes, so the references to them are copied from the earlier model. */
function copyRelations(doc: ClassDoc, earlier: ClassDoc): void {
  doc.nested = earlier.nested;
  doc.relations = earlier.relations;
  const methods = allMembersOf(earlier).filter(isCallable);
  for (const [position, method] of allMembersOf(doc).filter(isCallable).entries())
    method.overriddenBy = methods[position]?.overriddenBy ?? [];
}

/**
 * Any comment may link to an anchor, so a change to the anchors means that the whole model has to be resolved again.
 */
function haveSameAnchors(before: readonly Comment[], after: readonly Comment[]): boolean {
  return isSameData(anchorsIn(before), anchorsIn(after));
}

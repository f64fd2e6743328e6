import type { Api, ClassDoc, Docs, Member } from '../model/api.js';
import { isCallable, isField, memberKey } from '../model/members.js';
import type { PassContext } from './pass.js';

/** Merges slot by slot: the later input wins, and an empty slot is filled from the next in line. */
export function mergeParts(api: Api, { parts }: PassContext): void {
  for (const part of parts) {
    api.overview = part.overview ?? api.overview;
    for (const [path, source] of part.files) api.files.set(path, source);
    for (const { name, docs } of part.packages) {
      const earlier = api.packages.get(name);
      api.packages.set(name, { name, docs: earlier ? mergeDocs(docs, earlier.docs) : docs });
    }
    for (const doc of part.classes) {
      const earlier = api.classes.get(doc.name);
      api.classes.set(doc.name, earlier ? mergeClasses(doc, earlier) : doc);
    }
  }
}

function filled<T>(preferred: T[], fallback: T[]): T[] {
  return preferred.length > 0 ? preferred : fallback;
}

function mergeDocs(winner: Docs, other: Docs): Docs {
  return {
    description: winner.description ?? other.description,
    deprecated: winner.deprecated?.nodes.length ? winner.deprecated : (other.deprecated ?? winner.deprecated),
    since: winner.since ?? other.since,
    version: winner.version ?? other.version,
    authors: filled(winner.authors, other.authors),
    see: filled(winner.see, other.see),
  };
}

function mergeDescriptions<T extends Pick<Docs, 'description'>>(winners: T[], others: T[]): T[] {
  return filled(winners, others).map((each, position) => ({
    ...each,
    description: each.description ?? others[position]?.description,
  }));
}

function mergeClasses(winner: ClassDoc, other: ClassDoc): ClassDoc {
  const members = new Map(other.members.map((member) => [memberKey(member), member]));
  for (const member of winner.members) {
    const twin = members.get(memberKey(member));
    const yields = member.implied && !twin?.implied;
    members.set(memberKey(member), twin ? (yields ? mergeMembers(twin, member) : mergeMembers(member, twin)) : member);
  }
  return {
    ...winner,
    superclass: winner.superclass ?? other.superclass,
    interfaces: filled(winner.interfaces, other.interfaces),
    modifiers: filled(winner.modifiers, other.modifiers),
    annotations: filled(winner.annotations, other.annotations),
    typeParameters: mergeDescriptions(winner.typeParameters, other.typeParameters),
    components: mergeDescriptions(winner.components, other.components),
    docs: mergeDocs(winner.docs, other.docs),
    members: [...members.values()],
  };
}

function mergeMembers(winner: Member, other: Member): Member {
  const shared = {
    modifiers: filled(winner.modifiers, other.modifiers),
    annotations: filled(winner.annotations, other.annotations),
    docs: mergeDocs(winner.docs, other.docs),
  };
  if (isField(winner))
    return { ...winner, ...shared, value: winner.value ?? (isField(other) ? other.value : undefined) };
  if (!isCallable(other)) return winner;
  return {
    ...winner,
    ...shared,
    typeParameters: mergeDescriptions(winner.typeParameters, other.typeParameters),
    parameters: mergeDescriptions(winner.parameters, other.parameters),
    returns: winner.returns ?? other.returns,
    throws: filled(winner.throws, other.throws),
  };
}

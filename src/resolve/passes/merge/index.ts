import type { Reporter } from '../../../diagnostics/reporter.js';
import { compareExactly } from '../../../java/names.js';
import type { Api, ClassDoc, MethodDoc, Source } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { createClass } from '../../../model/create.js';
import { constructorsOf, memberKey, namesOf } from '../../../model/members.js';
import type { Origin } from '../../../model/part.js';
import { originOf } from '../../../model/part.js';
import { addToGroup, groupBy } from '../../../util/maps.js';
import type { PassContext } from '../../pass.js';
import { placeParameterTags } from '../parameter-tags.js';
import { mergeMembers } from './members.js';
import {
  bestText,
  firstList,
  firstOf,
  mergeDeclaration,
  mergeDocs,
  mergeTypeParameters,
  trusted,
  versionsOf,
  withOriginal,
  withoutTags,
} from './versions.js';

// The precedence of the inputs, highest first. Among inputs of one kind, the later one wins.
const STRUCTURE_ORDER: readonly Origin[] = ['classFiles', 'javaSources', 'jsonDocs', 'mappings'];
const PROSE_ORDER: readonly Origin[] = ['jsonDocs', 'mappings', 'javaSources', 'classFiles'];

interface Described {
  doc: ClassDoc;
  source: Source;
}

/**
 * Merges the parts property by property. Each property comes from the input with the highest precedence that has it.
 */
export function mergeParts(api: Api, context: PassContext): void {
  mergeClasses('classes', api, context);
  mergeClasses('localClasses', api, context);

  for (const part of inOrder(context.parts.toReversed(), PROSE_ORDER)) {
    api.overview ??= part.overview;
    for (const [path, file] of part.files) if (!api.files.has(path)) api.files.set(path, file);
    if (part.fileContents) api.fileContents = new Map([...part.fileContents, ...(api.fileContents ?? [])]);
    const documents = part.documents?.filter(({ path }) => !api.documents?.some((each) => each.path === path));
    if (documents?.length) api.documents = [...(api.documents ?? []), ...documents];
    for (const doc of part.packages.toReversed()) {
      const better = api.packages.get(doc.name);
      const merged = better
        ? withOriginal(
            { ...doc, annotations: better.annotations ?? doc.annotations, docs: mergeDocs([better.docs, doc.docs]) },
            [better, doc],
          )
        : doc;
      api.packages.set(doc.name, merged);
    }
  }
  mergeModules(api, context);
}

/** The comment of a single module stands in for the overview. */
function mergeModules(api: Api, { parts }: PassContext): void {
  const versions = groupBy(
    parts.flatMap(({ modules = [] }) => modules),
    ({ name }) => name,
  );
  const modules = [...versions].map(([name, all]) => ({
    name,
    description: all.findLast(({ description }) => description)?.description,
    packages: [...new Set(all.flatMap(({ packages }) => packages))].sort(compareExactly),
  }));
  if (modules.length > 1) api.modules = modules.sort((a, b) => compareExactly(a.name, b.name));
  else api.overview ??= modules[0]?.description;
}

function mergeClasses(key: 'classes' | 'localClasses', api: Api, { parts, reporter }: PassContext): void {
  const described = new Map<string, Described[]>();
  for (const part of parts) {
    // Within one mapping file the first entry wins, as it does in Parchment's own tools.
    const docs = part.source.kind === 'mappings' ? part[key].toReversed() : part[key];
    for (const doc of docs) addToGroup(described, doc.name, { doc, source: part.source });
  }
  for (const [name, versions] of described) api[key].set(name, mergeClass(versions.reverse(), reporter));
}

function inOrder<T extends { source: Source }>(items: readonly T[], order: readonly Origin[]): T[] {
  return items.toSorted((a, b) => order.indexOf(originOf(a.source)) - order.indexOf(originOf(b.source)));
}

function mergeClass(all: readonly Described[], reporter: Reporter): ClassDoc {
  const [only] = all;
  if (only && all.length === 1 && !repeatsMember(only.doc)) {
    placeParameterTags(only.doc, [only.doc]);
    return Object.assign(only.doc, { sources: [only.source] });
  }

  const docsIn = (order: readonly Origin[]): ClassDoc[] => inOrder(all, order).map(({ doc }) => doc);
  const isCompiled = all.some(({ source }) => source.kind === 'classFiles');
  // JSON docs in the short form declare nothing, so they come last.
  const structure = docsIn(STRUCTURE_ORDER).sort((a, b) => Number(a.isShort ?? 0) - Number(b.isShort ?? 0));
  const versions = versionsOf(structure, docsIn(PROSE_ORDER), isCompiled);
  const componentText = (name: string): Comment | undefined =>
    bestText(versions.prose, ({ components }) => components.find((each) => each.name === name)?.description);
  const { kind = 'record' } = versions.structure[0];
  const components = kind === 'record' ? firstList(trusted(versions), (each) => each.components) : [];
  const merged: ClassDoc = {
    ...mergeDeclaration(versions),
    superclass: firstOf(trusted(versions), (each) => each.superclass),
    interfaces: firstList(trusted(versions), (each) => each.interfaces),
    typeParameters: mergeTypeParameters(versions),
    components: components.map((each) => ({ ...each, description: componentText(each.name) })),
    isShort:
      (all.some(({ doc }) => doc.isShort) &&
        all.every(({ doc, source }) => doc.isShort || source.kind !== 'jsonDocs')) ||
      undefined,
    unfinished: versions.prose.some((each) => each.unfinished),
    sources: [...new Set(inOrder(all.toReversed(), PROSE_ORDER).map(({ source }) => source))],
    members: mergeMembers(versions, reporter),
  };
  const isCanonical = (each: MethodDoc): boolean => memberKey(each) === memberKey({ ...each, parameters: components });
  const canonical = components.length > 0 ? constructorsOf(merged).filter(isCanonical) : [];
  placeParameterTags(merged, versions.prose, [...withoutTags(versions.prose), ...canonical]);
  return withOriginal(createClass(merged.name, merged), versions.prose);
}

/**
 * Whether two members have the same key, as a method and its bridge do. Keys are slow to build, so names are compared
 * first.
 */
function repeatsMember({ members }: ClassDoc): boolean {
  return new Set(namesOf(members)).size < members.length && new Set(members.map(memberKey)).size < members.length;
}

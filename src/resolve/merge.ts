import type { Reporter } from '../diagnostics/reporter.js';
import { OBJECT } from '../java/names.js';
import { isClass, rawName } from '../java/types.js';
import type {
  Api,
  ClassDoc,
  Declaration,
  Docs,
  FieldDoc,
  Member,
  MethodDoc,
  Parameter,
  Source,
  Thrown,
  TypeParameter,
} from '../model/api.js';
import type { Comment } from '../model/comment.js';
import { addToGroup } from '../model/groups.js';
import { isCallable, isField, isStatic, memberKey } from '../model/members.js';
import { isMapped, parametersIf } from '../model/parameters.js';
import type { PartialApi } from '../model/part.js';
import type { Documented } from '../model/traverse.js';
import { textsOfDocComment } from '../model/traverse.js';
import { groupMembers } from './match-members.js';
import type { PassContext } from './pass.js';

// Whose word counts first. Among inputs of one kind, the later wins.
const STRUCTURE_ORDER: readonly Source['kind'][] = ['classFiles', 'jsonDocs', 'mappings'];
const PROSE_ORDER: readonly Source['kind'][] = ['jsonDocs', 'mappings', 'classFiles'];

/** The descriptions of one element, best first by each of the two orders. */
interface Versions<T> {
  structure: [T, ...T[]];
  prose: T[];
  /** The first is a class file's. It has no gaps, so nothing is filled into its structure. */
  isCompiled: boolean;
}

/** Merges slot by slot: an empty slot is filled from the next description in line. */
export function mergeParts(api: Api, { parts, reporter }: PassContext): void {
  mergeClasses(parts, 'classes', api, reporter);
  mergeClasses(parts, 'localClasses', api, reporter);

  for (const part of inOrder(parts.toReversed(), PROSE_ORDER)) {
    api.overview ??= part.overview;
    for (const [path, file] of part.files) if (!api.files.has(path)) api.files.set(path, file);
    for (const { name, docs } of part.packages.toReversed()) {
      const better = api.packages.get(name);
      api.packages.set(
        name,
        better
          ? withOriginal({ name, docs: mergeDocs([better.docs, docs]) }, [better, { name, docs }])
          : { name, docs },
      );
    }
  }
}

function mergeClasses(
  parts: readonly PartialApi[],
  key: 'classes' | 'localClasses',
  api: Api,
  reporter: Reporter,
): void {
  const described = new Map<string, { doc: ClassDoc; source: Source }[]>();
  for (const part of parts) {
    // Within one mapping file the first entry wins, as it does in Parchment's own tools.
    const docs = part.source.kind === 'mappings' ? part[key].toReversed() : part[key];
    for (const doc of docs) addToGroup(described, doc.name, { doc, source: part.source });
  }
  for (const [name, versions] of described) api[key].set(name, mergeClass(versions.reverse(), reporter));
}

/** Keeps the text of a mapping's doc comment, unless another input has given the element a text that it lacks. */
function withOriginal<T extends Documented>(merged: T, prose: readonly T[]): T {
  const author = prose.find(({ docs }) => docs.original !== undefined);
  if (!author) return merged;
  const own = textsOfDocComment(author);
  if (textsOfDocComment(merged).every((text) => !text.origin || own.includes(text)))
    merged.docs.original = author.docs.original;
  return merged;
}

function inOrder<T extends { source: Source }>(items: readonly T[], order: readonly Source['kind'][]): T[] {
  return items.toSorted((a, b) => order.indexOf(a.source.kind) - order.indexOf(b.source.kind));
}

function versionsOf<T>([first, ...rest]: readonly T[], prose: T[], isCompiled: boolean): Versions<T> {
  if (first === undefined) throw new Error('An element without any description cannot be merged.');
  return { structure: [first, ...rest], prose, isCompiled };
}

function trusted<T>({ structure, isCompiled }: Versions<T>): T[] {
  return isCompiled ? [structure[0]] : structure;
}

function firstOf<T, V>(items: readonly T[], slot: (item: T) => V | undefined): V | undefined {
  return items.map(slot).find((value) => value !== undefined && value !== '');
}

function firstList<T, V>(items: readonly T[], slot: (item: T) => V[]): V[] {
  return items.map(slot).find((list) => list.length > 0) ?? [];
}

/** What somebody wrote beats docgen's stock text, and any text beats a bare `@deprecated`. */
function bestText<T>(items: readonly T[], slot: (item: T) => Comment | undefined): Comment | undefined {
  const texts = items.flatMap((item) => slot(item) ?? []);
  return texts.find(({ origin, nodes }) => origin && nodes.length > 0) ?? texts[0];
}

function mergeDocs(all: readonly Docs[]): Docs {
  return {
    description: bestText(all, (docs) => docs.description),
    deprecated: bestText(all, (docs) => docs.deprecated),
    since: bestText(all, (docs) => docs.since),
    version: bestText(all, (docs) => docs.version),
    authors: firstList(all, (docs) => docs.authors),
    see: firstList(all, (docs) => docs.see),
    notes: firstList(all, (docs) => docs.notes),
  };
}

function mergeDeclaration<T extends Declaration>({ structure, prose }: Versions<T>): T {
  return {
    ...structure[0],
    modifiers:
      structure[0].modifiers.length > 0 || isComplete(structure[0])
        ? structure[0].modifiers
        : firstList(structure, (each) => each.modifiers),
    annotations: firstList(structure, (each) => each.annotations),
    otherNames: mergeOtherNames(prose),
    docs: mergeDocs(prose.map(({ docs }) => docs)),
    location: firstOf(prose, (each) => each.location),
  };
}

function mergeOtherNames(versions: readonly Declaration[]): Declaration['otherNames'] {
  const all = versions.toReversed().flatMap(({ otherNames = [] }) => otherNames);
  return all.length > 0
    ? [...new Map(all.map((each) => [`${each.namespace} ${each.name}`, each])).values()]
    : undefined;
}

/** An input that knows the access of a declaration knows its other modifiers too, so an empty list is no gap. */
function isComplete({ visibility }: Declaration): boolean {
  return visibility !== undefined;
}

function mergeClass(all: readonly { doc: ClassDoc; source: Source }[], reporter: Reporter): ClassDoc {
  const [only] = all;
  if (only && all.length === 1 && !repeatsMember(only.doc)) return Object.assign(only.doc, { sources: [only.source] });
  const docsIn = (order: readonly Source['kind'][]): ClassDoc[] => inOrder(all, order).map(({ doc }) => doc);
  const versions = versionsOf(
    docsIn(STRUCTURE_ORDER),
    docsIn(PROSE_ORDER),
    all.some(({ source }) => source.kind === 'classFiles'),
  );
  const { structure, prose } = versions;
  const compiled = new Set(versions.isCompiled ? structure[0].members : []);
  const proseRank = new Map(prose.flatMap(({ members }, rank) => members.map((member) => [member, rank])));
  const byProse = (group: Member[]): Member[] =>
    group.toSorted((a, b) => (proseRank.get(a) ?? 0) - (proseRank.get(b) ?? 0));
  const merged: ClassDoc = {
    ...mergeDeclaration(versions),
    superclass: firstOf(trusted(versions), (each) => each.superclass),
    interfaces: firstList(trusted(versions), (each) => each.interfaces),
    typeParameters: mergeTypeParameters(versions),
    components: firstList(trusted(versions), (each) => each.components).map((component) => ({
      ...component,
      description: bestText(
        prose,
        ({ components }) => components.find(({ name }) => name === component.name)?.description,
      ),
    })),
    unfinished: prose.some((each) => each.unfinished),
    sources: [...new Set(inOrder(all.toReversed(), PROSE_ORDER).map(({ source }) => source))],
    members: groupMembers(
      structure[0].name,
      structure.map(({ members }) => members),
      reporter,
    ).map((group) =>
      mergeMember(
        group,
        byProse(group),
        group.some((member) => compiled.has(member)),
      ),
    ),
  };
  return withOriginal(merged, prose);
}

/** As a method and its bridge do. Keys are slow to build, so names are compared first. */
function repeatsMember({ members }: ClassDoc): boolean {
  return (
    new Set(members.map(({ name }) => name)).size < members.length &&
    new Set(members.map(memberKey)).size < members.length
  );
}

function mergeMember(structure: Member[], prose: Member[], isCompiled: boolean): Member {
  const [first] = structure;
  if (first && structure.length === 1) return first;
  // What a file spells out beats what another only implies.
  const declared = isCompiled
    ? structure
    : structure.toSorted(
        (a, b) => Number(!isComplete(a)) - Number(!isComplete(b)) || Number(a.implied ?? 0) - Number(b.implied ?? 0),
      );
  const merged =
    first && isField(first)
      ? mergeField(versionsOf(declared.filter(isField), prose.filter(isField), isCompiled))
      : mergeMethod(versionsOf(declared.filter(isCallable), prose.filter(isCallable), isCompiled));
  return withOriginal(merged, prose);
}

function mergeField(versions: Versions<FieldDoc>): FieldDoc {
  const { structure, prose } = versions;
  return {
    ...mergeDeclaration(versions),
    type: structure.find(({ type }) => type.kind !== 'unknown')?.type ?? structure[0].type,
    value: structure.find(({ value }) => value !== undefined)?.value,
    constants: firstOf(prose, (each) => each.constants),
  };
}

function mergeMethod(versions: Versions<MethodDoc>): MethodDoc {
  const { structure, prose } = versions;
  const [first] = structure;
  // A bridge differs from its method only by a wider return type.
  const narrowest = isComplete(first)
    ? first
    : (structure.find(({ returnType }) => !isClass(returnType, OBJECT)) ?? first);
  const declaration = mergeDeclaration(versions);
  const lists = prose.map((each) => bestPlaced(each, isStatic(declaration)));
  const withSlots = lists.filter(([parameter]) => parameter?.slot !== undefined);
  const slots = withSlots.find((list) => list.some(isMapped)) ?? withSlots[0];
  const named = prose.filter(({ parameters }) => parameters.some(isMapped));
  return {
    ...declaration,
    hasGuessedSlots: first.hasGuessedSlots !== undefined && named.every((each) => each.hasGuessedSlots),
    returnType: narrowest.returnType,
    descriptor: narrowest.descriptor ?? firstOf(structure, (each) => each.descriptor),
    typeParameters: mergeTypeParameters(versions),
    parameters: first.parameters.map((parameter, position) =>
      mergeParameter(
        parameter,
        slots?.[position]?.slot,
        lists.flatMap((parameters) => parameters[position] ?? []),
      ),
    ),
    returns: bestText(prose, (each) => each.returns),
    throws: mergeThrows(versions),
  };
}

/** Slots that fit a static method as well as another are read as such once any input says that it is static. */
function bestPlaced(method: MethodDoc, isStatic: boolean): Parameter[] {
  const moved = isStatic ? parametersIf(method, true) : method.parameters;
  return moved.filter(isMapped).length === method.parameters.filter(isMapped).length ? moved : method.parameters;
}

function mergeParameter(parameter: Parameter, slot: number | undefined, prose: readonly Parameter[]): Parameter {
  return {
    ...parameter,
    name: firstOf(prose, (each) => each.name) ?? '',
    slot,
    annotations: firstList([parameter, ...prose], (each) => each.annotations),
    description: bestText(prose, (each) => each.description),
    constants: firstOf(prose, (each) => each.constants),
  };
}

function mergeTypeParameters(versions: Versions<ClassDoc | MethodDoc>): TypeParameter[] {
  const declared = firstList(trusted(versions), (each) => each.typeParameters);
  return declared.map((parameter, position) => ({
    ...parameter,
    description: bestText(versions.prose, ({ typeParameters: others }) => {
      const sameNamed = others.find(({ variable }) => variable.name === parameter.variable.name);
      return (sameNamed ?? (others.length === declared.length ? others[position] : undefined))?.description;
    }),
  }));
}

/** The clause comes from the best structure. What other inputs only describe is listed after it. */
function mergeThrows(versions: Versions<MethodDoc>): Thrown[] {
  const { prose } = versions;
  const clause = firstList(trusted(versions), (each) => each.throws);
  const named = (thrown: readonly Thrown[], name: string): Thrown[] =>
    thrown.filter(({ type }) => rawName(type) === name);
  const names = new Set([...clause, ...prose.flatMap((each) => each.throws)].map(({ type }) => rawName(type)));
  return [...names].flatMap((name) => {
    const [declared] = named(clause, name);
    const described = firstList(prose, (each) => named(each.throws, name).filter(({ description }) => description));
    const isUndeclared = declared ? declared.isUndeclared : true;
    return described.length > 0 ? described.map((each) => ({ ...each, isUndeclared })) : (declared ?? []);
  });
}

import { concealedBy, hasExternalDocs, hasHidingAnnotation, isPackageShown, isShown } from '../../../config/filters.js';
import type { Settings } from '../../../config/settings.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { didYouMean, quoted } from '../../../diagnostics/wording.js';
import { DEPRECATED, isWithinPackage, outerOf, packageOf } from '../../../java/names.js';
import type { Annotation, JavaType } from '../../../java/types.js';
import type { Api, ClassDoc, Docs } from '../../../model/api.js';
import { type LinkTarget, type MemberRef, visitNodes } from '../../../model/comment.js';
import { isCallable, isFromCode, memberKey, namesOf, refKey } from '../../../model/members.js';
import { commentsOfApi } from '../../../model/traverse.js';
import type { PassContext } from '../../pass.js';
import { liftHiddenSupertypes } from './hidden-supertypes.js';

/** Removes the classes, members and packages that the settings filter out, and the links to them. */
export function applyFilters(api: Api, { settings, reporter, parts, hierarchy, fullModel }: PassContext): void {
  const concealed = concealedBy(
    parts.flatMap(({ concealedPackages = [] }) => concealedPackages),
    settings,
  );
  const packages = [...fullModel.api.packages.values()];
  const hiddenPackages = new Set(namesOf(packages.filter((each) => hasHidingAnnotation(each, settings))));
  const showsPackage = (name: string): boolean => isPackageShown(name, settings) && !hiddenPackages.has(name);
  // Links to such a package lead to the site that the config names for it.
  const isDocumentedElsewhere = (name: string): boolean =>
    !isPackageShown(name, settings) && hasExternalDocs(name, settings);

  const removed = new Set<string>();
  fullModel.removed ??= removed;
  const nonEmptyBefore = new Set([...api.classes.keys()].map(packageOf));
  reportUnmatched(settings, [...api.packages.keys()], api, reporter);
  reportUnusedAnnotations(settings, api, reporter);
  // An outer class sorts before those inside it.
  for (const owner of api.classes.values()) {
    if (
      !isShown(owner, settings) ||
      !showsPackage(packageOf(owner.name)) ||
      concealed.has(packageOf(owner.name)) ||
      api.unlisted.has(outerOf(owner.name) ?? '')
    ) {
      api.classes.delete(owner.name);
      api.unlisted.set(owner.name, owner);
      const isLinked = isShown(owner, settings) && isDocumentedElsewhere(packageOf(owner.name));
      if (!isLinked || removed.has(outerOf(owner.name) ?? '')) removed.add(owner.name);
    }
    const unlisted = owner.members.filter((each) => !isShown(each, settings));
    if (unlisted.length > 0) owner.unlistedMembers = unlisted;
    for (const member of unlisted) removed.add(`${owner.name}#${memberKey(member)}`);
    owner.members = owner.members.filter((member) => isShown(member, settings));
    for (const { docs } of [owner, ...owner.members]) dropTags(docs, settings);
  }
  liftHiddenSupertypes(api, hierarchy, settings);
  for (const owner of api.classes.values())
    if (fullModel.removed.size > 0 && isFromCode(owner)) dropMentions(owner, fullModel.removed);
  const nonEmptyAfter = new Set([...api.classes.keys()].map(packageOf));
  for (const { name, docs } of api.packages.values()) {
    dropTags(docs, settings);
    if (showsPackage(name) && (nonEmptyAfter.has(name) || !nonEmptyBefore.has(name))) continue;
    api.packages.delete(name);
    if (!isDocumentedElsewhere(name)) removed.add(name);
  }
  api.documents &&= api.documents.filter(
    ({ packageName }) => !removed.has(packageName) && !isDocumentedElsewhere(packageName),
  );
  if (fullModel.removed.size > 0) unlink(api, fullModel.removed);
  if (nonEmptyBefore.size > 0 && api.classes.size === 0)
    reporter.warn({ code: 'all-filtered', message: 'The filters leave no class to show.' });
}

function reportUnmatched(
  { include, exclude }: Settings,
  packages: readonly string[],
  api: Api,
  reporter: Reporter,
): void {
  for (const [key, prefixes] of Object.entries({ include, exclude })) {
    for (const prefix of prefixes.filter((each) => !packages.some((name) => isWithinPackage(name, each)))) {
      const parents = packages.map((name) => name.split('.', prefix.split('.').length).join('.'));
      const hint = api.classes.has(prefix)
        ? 'It is a class, and filters take packages.'
        : didYouMean(prefix, [...packages, ...parents]);
      const message = `${quoted(prefix)} in "${key}" matches no package.`;
      if (!reporter.hasErrors()) reporter.warn({ code: 'unmatched-filter', message, hint });
    }
  }
}

function reportUnusedAnnotations(settings: Settings, api: Api, reporter: Reporter): void {
  for (const name of settings.hideAnnotated) {
    const hasIt = (each: { annotations?: Annotation[] }): boolean =>
      hasHidingAnnotation(each, { ...settings, hideAnnotated: [name] });
    const isUsed =
      [...api.packages.values()].some(hasIt) ||
      [...api.classes.values()].some((owner) => hasIt(owner) || owner.members.some(hasIt));
    const message = `Nothing has the annotation ${quoted(name)} of "hideAnnotated".`;
    if (!isUsed && !reporter.hasErrors()) reporter.warn({ code: 'unmatched-filter', message });
  }
}

/**
 * Removes filtered classes from annotations and `permits` clauses, where they mean nothing to a reader who cannot look
 * them up.
 */
function dropMentions(owner: ClassDoc, removed: ReadonlySet<string>): void {
  const isKept = (type: JavaType): boolean =>
    type.kind !== 'class' || type.name === DEPRECATED || !removed.has(type.name);
  owner.permits &&= owner.permits.filter(isKept);
  const parameters = owner.members.filter(isCallable).flatMap((method) => method.parameters);
  for (const holder of [owner, ...owner.members, ...parameters])
    holder.annotations = holder.annotations.filter(({ type }) => isKept(type));
}

function dropTags(docs: Docs, { authorTags, versionTags }: Settings): void {
  if (!authorTags) docs.authors = [];
  if (!versionTags) docs.version = undefined;
}

function unlink(api: Api, removed: ReadonlySet<string>): void {
  const isKept = (ref: MemberRef): boolean =>
    !removed.has(ref.className) && !removed.has(`${ref.className}#${refKey(ref)}`);
  const isTargetKept = (target: LinkTarget): boolean => {
    if (target.kind === 'member') return isKept(target.member);
    if (target.kind === 'class') return !removed.has(target.className);
    return target.kind !== 'package' || !removed.has(target.packageName);
  };
  for (const { nodes } of commentsOfApi(api)) {
    visitNodes(nodes, (node) => {
      const holder = node.type === 'link' ? node : node.type === 'element' ? node.local : undefined;
      if (holder?.target && !isTargetKept(holder.target)) holder.target = undefined;
    });
  }
  for (const owner of api.classes.values()) {
    owner.nested = owner.nested.filter((name) => !removed.has(name));
    for (const method of owner.members.filter(isCallable)) {
      method.overrides = method.overrides.filter(({ member }) => isKept(member));
      method.overriddenBy = method.overriddenBy.filter(isKept);
    }
  }
}

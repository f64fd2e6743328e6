import { DEPRECATED } from '../../java/names.js';
import { type Annotation, isClass, type JavaType, rawName, withLeadingAnnotations } from '../../java/types.js';

// Annotations are told by their simple names here. Many libraries have one of the same name and meaning, and where a
// dependency is missing, a wildcard import leaves nothing but that name.

/** These say something about a value's type, whether their library declares them for types or for declarations. */
const QUALIFIERS: ReadonlySet<string> = new Set([
  ...['Nullable', 'NullableDecl', 'NullableType', 'RecentlyNullable', 'CheckForNull', 'MaybeNull', 'PossiblyNull'],
  ...['NonNull', 'Nonnull', 'NotNull', 'NonNullDecl', 'NonNullType', 'RecentlyNonNull', 'MonotonicNonNull'],
  ...['PolyNull', 'NullAllowed', 'NullUnknown', 'UnknownNullability', 'UnknownNullness', 'NullnessUnspecified'],
  ...['Unmodifiable', 'UnmodifiableView'],
]);

/** These speak to a compiler or a linter, and not to the reader. */
const FOR_TOOLS = /^(Suppress(Warnings|FBWarnings|Lint|Forbidden)|IgnoreJRERequirement)$/;
const PACKAGES_FOR_TOOLS = /^(lombok|com\.google\.j2objc\.annotations|jdk\.internal\.vm\.annotation)\./;

/** What an annotation says about relying on an element. */
export interface Status {
  label: string;
  meaning: string;
}

const MAY_CHANGE = 'It may change or be removed in any release.';
const INTERNAL: Status = { label: 'Internal', meaning: 'It is not meant for use outside its own project.' };
const EXPERIMENTAL: Status = { label: 'Experimental', meaning: MAY_CHANGE };

const STATUSES: ReadonlyMap<string, Status> = new Map([
  ['Internal', INTERNAL],
  ['InternalApi', INTERNAL],
  ['Experimental', EXPERIMENTAL],
  ['ExperimentalApi', EXPERIMENTAL],
  ['Beta', { label: 'Beta', meaning: MAY_CHANGE }],
  ['Incubating', { label: 'Incubating', meaning: MAY_CHANGE }],
  ['Obsolete', { label: 'Obsolete', meaning: 'It is not meant for new code.' }],
]);

/** Despite its name, this only says that a property is no input of its task. */
const GRADLE_INTERNAL = 'org.gradle.api.tasks.Internal';

function nameOf({ type }: Annotation): string {
  const name = rawName(type);
  return name.slice(name.lastIndexOf('.') + 1);
}

function isQualifier(annotation: Annotation): boolean {
  return QUALIFIERS.has(nameOf(annotation));
}

export function isNoise(annotation: Annotation): boolean {
  const { type } = annotation;
  if (isQualifier(annotation)) return false;
  return FOR_TOOLS.test(nameOf(annotation)) || PACKAGES_FOR_TOOLS.test(rawName(type));
}

/** Moves `@Nullable` and the like from a declaration to its type, where summaries show them too. */
export function withQualifiers(
  type: JavaType,
  annotations: readonly Annotation[],
): { type: JavaType; others: readonly Annotation[] } {
  if (!annotations.some(isQualifier)) return { type, others: annotations };
  let leading = type;
  while (leading.kind === 'array') leading = leading.element;
  // A class file may have the annotation on the type, and the same class's source on the declaration.
  const present = leading.annotations?.map(nameOf) ?? [];
  const added = annotations.filter((each) => isQualifier(each) && !present.includes(nameOf(each)));
  return { type: withLeadingAnnotations(type, added), others: annotations.filter((each) => !isQualifier(each)) };
}

export function statusesOf(annotations: readonly Annotation[] = []): Status[] {
  if (annotations.length === 0) return [];
  const meant = annotations.filter(({ type }) => !isClass(type, GRADLE_INTERNAL));
  return [...new Set(meant.flatMap((each) => STATUSES.get(nameOf(each)) ?? []))];
}

export function isInternal(annotations: readonly Annotation[]): boolean {
  return statusesOf(annotations).includes(INTERNAL);
}

export function isForRemoval(annotations: readonly Annotation[] = []): boolean {
  return annotations.some((annotation) =>
    isClass(annotation.type, DEPRECATED)
      ? annotation.elements.some(
          ({ name, value }) => name === 'forRemoval' && value.kind === 'constant' && value.value === 'true',
        )
      : nameOf(annotation) === 'ScheduledForRemoval',
  );
}

import type { ClassDoc, ConstantSet, DocumentDoc, ModuleDoc, PackageDoc, Source } from './api.js';
import type { Comment } from './comment.js';
import type { Location } from './location.js';

/**
 * What one input says, called a "part" for short. It is plain data that is never changed, and may list a class more
 * than once.
 */
export interface PartialApi {
  source: Source;
  classes: ClassDoc[];
  /** The anonymous and local classes. */
  localClasses: ClassDoc[];
  packages: PackageDoc[];
  overview?: Comment;
  modules?: ModuleDoc[];
  files: Map<string, string>;
  fileContents?: Map<string, Uint8Array>;
  documents?: DocumentDoc[];
  constantGroups: ConstantGroup[];
  constantUses: ConstantUse[];
  /**
   * The classes and members that exist only in class files and have no declaration in source: `Box$1`, `Box#this$0`,
   * `Box#get()Ljava/lang/Object;`.
   */
  hidden?: ReadonlySet<string>;
  /**
   * Maps a bridge method, or an id that was replaced by a readable name, to the method that mappings mean by it. The
   * keys have the form of those in `hidden`.
   */
  standIns?: ReadonlyMap<string, { name: string; descriptor: string }>;
  /** The packages that a module does not export. */
  concealedPackages?: string[];
  /**
   * The model's name for each class whose name other inputs would misread. Only a class file can tell that a `$` in a
   * name such as `$Gson$Types` does not mean nesting.
   */
  spellings?: ReadonlyMap<string, string>;
}

/** A named set of constants. Groups with the same name are joined, even if they come from different inputs. */
export interface ConstantGroup extends ConstantSet {
  name: string;
  /** The Java type of the constants, if the input states it. */
  type?: string;
}

/** Assigns a group of constants to a parameter, a field or a return value. */
export interface ConstantUse {
  className: string;
  member?: string;
  /** The method's descriptor. Missing for a field. */
  descriptor?: string;
  /**
   * The index of a parameter in the descriptor, `value` for a field or a return value, or `annotated` for everything
   * that has the annotation `className`.
   */
  part: number | 'value' | 'annotated';
  group: string;
  location: Location;
  /** The definition was bundled in an archive, so the user's own definitions take precedence. */
  isBundled?: boolean;
}

export function createPart(source: Source, known: Partial<PartialApi>): PartialApi {
  const classes = { classes: [], localClasses: [] };
  return { source, ...classes, packages: [], files: new Map(), constantGroups: [], constantUses: [], ...known };
}

/** Returns a function that maps any input's name for a class to its name in the model. See `PartialApi.spellings`. */
export function spellingIn(parts: readonly PartialApi[]): (className: string) => string {
  const spellings = new Map(parts.flatMap((part) => [...(part.spellings ?? [])]));
  return (className) => spellings.get(className) ?? className;
}

export type Origin = 'classFiles' | 'javaSources' | 'jsonDocs' | 'mappings';

export function originOf({ kind, isJavaSource }: Source): Origin {
  return isJavaSource ? 'javaSources' : kind;
}

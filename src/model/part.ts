import type { ClassDoc, ConstantSet, DocumentDoc, PackageDoc, Source } from './api.js';
import type { Comment } from './comment.js';
import type { Location } from './location.js';

/** What one input knows, as plain data that nothing changes. A class may stand in it several times. */
export interface PartialApi {
  source: Source;
  classes: ClassDoc[];
  /** Anonymous and local ones. */
  localClasses: ClassDoc[];
  packages: PackageDoc[];
  overview?: Comment;
  files: Map<string, string>;
  fileContents?: Map<string, Uint8Array>;
  documents?: DocumentDoc[];
  constantGroups: ConstantGroup[];
  constantUses: ConstantUse[];
  /** What class files hold and no source declares: `Box$1`, `Box#this$0`, `Box#get()Ljava/lang/Object;`. */
  hidden?: ReadonlySet<string>;
  /** From a bridge, or from an id that a better name has replaced, to the method that mappings mean by it. Keys are as in `hidden`. */
  standIns?: ReadonlyMap<string, { name: string; descriptor: string }>;
  /** The packages that a module does not export. */
  concealedPackages?: string[];
  /** The model's name for each class that other inputs spell differently: only a class file can say that `$Gson$Types` is not nested. */
  spellings?: ReadonlyMap<string, string>;
}

/** Groups of one name add up, across inputs too. */
export interface ConstantGroup extends ConstantSet {
  name: string;
  /** The Java type of its constants, where that is stated. */
  type?: string;
}

/** Says that something takes the constants of a group. */
export interface ConstantUse {
  className: string;
  member?: string;
  /** Of a method. */
  descriptor?: string;
  /** A position in the descriptor; a field's or the returned `value`; or whatever is `annotated` with the class. */
  part: number | 'value' | 'annotated';
  group: string;
  location: Location;
  /** It came along in an archive, and gives way to the user's own. */
  isBundled?: boolean;
}

export function createPart(source: Source, known: Partial<PartialApi>): PartialApi {
  const classes = { classes: [], localClasses: [] };
  return { source, ...classes, packages: [], files: new Map(), constantGroups: [], constantUses: [], ...known };
}

/** From the name that any input has for a class to the one that the class files have settled on. */
export function spellingIn(parts: readonly PartialApi[]): (className: string) => string {
  const spellings = new Map(parts.flatMap((part) => [...(part.spellings ?? [])]));
  return (className) => spellings.get(className) ?? className;
}

export type Origin = 'classFiles' | 'javaSources' | 'jsonDocs' | 'mappings';

export function originOf({ kind, isJavaSource }: Source): Origin {
  return isJavaSource ? 'javaSources' : kind;
}

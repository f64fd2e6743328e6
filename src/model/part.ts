import type { ClassDoc, ConstantSet, PackageDoc, Source } from './api.js';
import type { Comment } from './comment.js';
import type { Location } from './location.js';

/** What one input knows. A class may stand in it several times. */
export interface PartialApi {
  source: Source;
  classes: ClassDoc[];
  packages: PackageDoc[];
  overview?: Comment;
  files: Map<string, string>;
  constantGroups: ConstantGroup[];
  constantUses: ConstantUse[];
  /** What class files hold and no source declares: `Box$1`, `Box#this$0`, `Box#get()Ljava/lang/Object;`. */
  hidden?: ReadonlySet<string>;
  /** The packages that a module does not export. */
  concealedPackages?: string[];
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
}

export function createPart(source: Source, known: Partial<PartialApi>): PartialApi {
  return { source, classes: [], packages: [], files: new Map(), constantGroups: [], constantUses: [], ...known };
}

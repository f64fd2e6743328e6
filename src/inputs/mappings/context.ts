import type { CommentContext } from '../../comments/context.js';
import type { Javadoc } from '../../comments/javadoc/index.js';
import { readJavadoc } from '../../comments/javadoc/index.js';
import type { Mapped } from '../../formats/mappings/model.js';
import type { ClassIndex } from '../../java/class-index.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc, Declaration } from '../../model/api.js';
import type { InputContext } from '../input.js';

export interface MappingContext extends InputContext {
  index: ClassIndex;
  namespaces: readonly string[];
  /** By descriptor. Sharing them saves memory, and makes every later look-up of their names cheaper. */
  types: Map<string, JavaType>;
  /** What class files say, by binary name. */
  compiled: ReadonlyMap<string, ClassDoc>;
  /** The comments were written with other names than those of the pages, so no output may copy their text. */
  isTranslated: boolean;
}

/** The names that differ from the one on the page. */
export function otherNamesOf({ names }: Mapped, namespaces: readonly string[]): Declaration['otherNames'] {
  if (namespaces.length < 2) return undefined;
  const others = namespaces.flatMap((namespace, column) => {
    const name = names[column];
    return name === undefined || name === names[0] ? [] : { namespace, name: fromInternalName(name) };
  });
  return others.length > 0 ? others : undefined;
}

export function readMappedJavadoc(
  { comment }: Mapped,
  comments: CommentContext,
  { isTranslated }: MappingContext,
): Javadoc {
  const javadoc = readJavadoc(comment, comments);
  if (comment && !isTranslated) javadoc.docs.original = comment.value;
  return javadoc;
}

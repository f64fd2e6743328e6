import type { CommentContext } from '../../comments/context.js';
import { type Javadoc, readJavadoc } from '../../comments/javadoc/index.js';
import type { ClassMapping, FieldMapping, Mapped } from '../../formats/mappings/model.js';
import type { ClassIndex } from '../../java/class-index.js';
import { fromInternalName } from '../../java/descriptors.js';
import { simpleName } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc, Declaration } from '../../model/api.js';

/** What the mappings of one class or package are read with. */
export interface MappingContext extends CommentContext {
  index: ClassIndex;
  namespaces: readonly string[];
  hasPlainNames: boolean;
  /** The classes of this simple name in all descriptors of the input. */
  mentioned(name: string): readonly string[];
  /** By descriptor. Sharing them saves memory, and makes every later look-up of their names cheaper. */
  types: Map<string, JavaType>;
  /** The class as class files have it. */
  compiled?: ClassDoc;
  /** The comments are javadoc, in the names of the pages, so an output may copy their text. */
  isCopyable: boolean;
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

export function readMappedJavadoc({ comment }: Mapped, context: MappingContext): Javadoc {
  const javadoc = readJavadoc(comment, context);
  if (comment && context.isCopyable) javadoc.docs.original = comment.value;
  return javadoc;
}

export function classesMentionedBy({ fields, methods }: ClassMapping): string[] {
  return [...fields, ...methods].flatMap(({ descriptor = '' }) =>
    [...descriptor.matchAll(/L([^;]+);/g)].map(([, className = '']) => fromInternalName(className)),
  );
}

export function mentionedAs(name: string, classes: readonly ClassMapping[]): string[] {
  const mayMention = ({ descriptor }: FieldMapping): boolean => descriptor?.includes(`${name};`) === true;
  const users = classes.filter(({ fields, methods }) => fields.some(mayMention) || methods.some(mayMention));
  return [...new Set(users.flatMap(classesMentionedBy))].filter((each) => simpleName(each) === name);
}

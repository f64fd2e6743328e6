import type { CommentContext } from '../../comments/context.js';
import { type Javadoc, readJavadoc } from '../../comments/javadoc/index.js';
import type { ClassMapping, FieldMapping, Mapped } from '../../formats/mappings/model.js';
import type { ClassIndex } from '../../java/class-index.js';
import { classesInDescriptor, fromInternalName } from '../../java/descriptors.js';
import { simpleName } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc, Declaration } from '../../model/api.js';
import { unlessEmpty } from '../../util/lists.js';

/** What is needed to turn the mappings of one class or package into docs. */
export interface MappingContext extends CommentContext {
  index: ClassIndex;
  namespaces: readonly string[];
  hasPlainNames: boolean;
  /** Finds the classes with this simple name that any descriptor of the input mentions. */
  mentioned(name: string): readonly string[];
  /**
   * The types parsed so far, by descriptor. Sharing the objects saves memory, and speeds up later look-ups of their
   * names.
   */
  types: Map<string, JavaType>;
  /** The class as read from class files, if they are among the inputs. */
  compiled?: ClassDoc;
  /** The comments are javadoc and use the names of the pages, so an output may copy their text unchanged. */
  isCopyable: boolean;
}

/** The element's names in other namespaces, where they differ from the name on its page. */
export function otherNamesOf({ names }: Mapped, namespaces: readonly string[]): Declaration['otherNames'] {
  if (namespaces.length < 2) return undefined;
  const others = namespaces.flatMap((namespace, column) => {
    const name = names[column];
    return name === undefined || name === names[0] ? [] : { namespace, name: fromInternalName(name) };
  });
  return unlessEmpty(others);
}

export function readMappedJavadoc({ comment }: Mapped, context: MappingContext): Javadoc {
  const javadoc = readJavadoc(comment, context);
  if (comment && context.isCopyable) javadoc.docs.original = comment.value;
  return javadoc;
}

export function classesMentionedBy({ fields, methods }: ClassMapping): string[] {
  return [...fields, ...methods].flatMap(({ descriptor = '' }) =>
    classesInDescriptor(descriptor).map(fromInternalName),
  );
}

export function mentionedAs(name: string, classes: readonly ClassMapping[]): string[] {
  const mayMention = ({ descriptor }: FieldMapping): boolean => descriptor?.includes(`${name};`) === true;
  const users = classes.filter(({ fields, methods }) => fields.some(mayMention) || methods.some(mayMention));
  return [...new Set(users.flatMap(classesMentionedBy))].filter((each) => simpleName(each) === name);
}

import type { Javadoc } from '../../../comments/javadoc/index.js';
import { type Comment, codeNode, textNode } from '../../../model/comment.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import type { CommentChoice } from '../read-class.js';

// Lombok shares a field's comment among the field and its accessors. A line such as `-- GETTER --` starts a text for one
// of them. Without it, `@return` goes to the getter, `@param` to the setter, and all else to both.

export type AccessorRole = 'getter' | 'setter' | 'with';

const SECTION = /^[\s*]*[-*]{2,}\s*([GS]ETTER|WITH(?:ER)?)\s*[-*]{2,}\s*$/gim;

/** The text before the first section, and the section of each role. */
function sectionsOf(comment: LocatedText): Map<string, LocatedText> {
  const marks = [...comment.value.matchAll(SECTION)];
  const sections = marks.map(({ 0: mark, 1: name = '', index }, position): [string, LocatedText] => [
    name.toLowerCase().replace('wither', 'with'),
    sliceText(comment, index + mark.length, marks[position + 1]?.index),
  ]);
  return new Map([['field', sliceText(comment, 0, marks[0]?.index)], ...sections]);
}

function without(javadoc: Javadoc, isForGetter: boolean, isForSetter: boolean): Javadoc {
  return {
    ...javadoc,
    returns: isForGetter ? undefined : javadoc.returns,
    parameters: isForSetter ? [] : javadoc.parameters,
  };
}

export function commentForAccessor(role: AccessorRole): CommentChoice {
  return (comment, read) => {
    const sections = sectionsOf(comment);
    const own = sections.get(role);
    return own ? read(own) : without(read(sections.get('field') ?? comment), role !== 'getter', role === 'getter');
  };
}

export function commentForField(roles: ReadonlySet<AccessorRole>): CommentChoice {
  return (comment, read) => {
    const sections = sectionsOf(comment);
    const takesTag = (role: AccessorRole): boolean => roles.has(role) && !sections.has(role);
    return without(read(sections.get('field') ?? comment), takesTag('getter'), takesTag('setter') || takesTag('with'));
  };
}

/** A builder's method takes only the `@param` of its name from the constructor or method that it builds with. */
export function commentForParameter(name: string): CommentChoice {
  return (comment, read) => ({
    ...read(sliceText(comment, 0, 0)),
    parameters: read(comment).parameters.filter((tag) => tag.name.value === name),
  });
}

// These two texts are the ones that Lombok adds, so that a page agrees with the javadoc of delombok's output.

export const RETURNS_THIS: Comment = { nodes: [codeNode('this'), textNode('.')] };

export const RETURNS_CLONE: Comment = {
  nodes: [
    textNode('a clone of this object, except with this updated property (returns '),
    codeNode('this'),
    textNode(' if an identical value is passed).'),
  ],
};

import { didYouMean, quoted } from '../../diagnostics/wording.js';
import type { FieldDoc, MethodDoc, Parameter } from '../../model/api.js';
import { type Comment, type CommentNode, textNode } from '../../model/comment.js';
import { createDocs, createMethod, createParameter } from '../../model/create.js';
import type { LocatedText } from '../../model/location.js';
import { isStatic } from '../../model/members.js';
import type { RecordingContext } from './type-reader.js';

// The operators `$getter`, `$setter`, `$params` and `$fields` build a method or its parameters from a class's fields.

export type Fields = ReadonlyMap<string, FieldDoc>;

export function fieldNamed(
  name: LocatedText,
  fields: Fields,
  { reporter, written }: RecordingContext,
): FieldDoc | undefined {
  written?.references.push({ role: 'operand', name });
  const field = fields.get(name.value);
  if (field) return field;
  const message = `This file has no field ${quoted(name.value)} to take a type and a comment from.`;
  const hint = didYouMean(name.value, fields.keys()) ?? 'Describe it under "fields", or write this member out in full.';
  reporter.error({ code: 'unknown-field', at: name.locate(), message, hint });
  return undefined;
}

export function parameterFrom({ name, type, annotations, docs }: FieldDoc): Parameter {
  return createParameter(name, type, { annotations: [...annotations], description: docs.description });
}

export function getterFor(name: string, field: FieldDoc): MethodDoc {
  return createMethod(name, {
    ...accessorFor(field, 'Gets'),
    annotations: [...field.annotations],
    returnType: field.type,
    returns: field.docs.description,
  });
}

export function setterFor(name: string, field: FieldDoc): MethodDoc {
  return createMethod(name, {
    ...accessorFor(field, 'Sets'),
    parameters: [{ ...parameterFrom(field), name: 'value' }],
  });
}

function accessorFor(field: FieldDoc, verb: string): Partial<MethodDoc> {
  const { description } = field.docs;
  return {
    visibility: 'public',
    modifiers: isStatic(field) ? ['static'] : [],
    docs: createDocs(description && withVerb(verb, description)),
    location: field.location,
  };
}

/** "The foo value." becomes "Gets the foo value." */
function withVerb(verb: string, comment: Comment): Comment {
  const prefix = ([first, ...rest]: CommentNode[]): CommentNode[] => {
    if (first?.type === 'element' && first.tag === 'p')
      return [{ ...first, children: prefix(first.children) }, ...rest];
    if (first?.type !== 'text') return [textNode(`${verb} `), ...(first ? [first] : []), ...rest];
    // A word with more capitals, such as UUID or BlockPos, is a name and keeps them.
    const text = first.value.replace(/^\p{Lu}\p{Ll}*(?![\p{L}\p{N}_])/u, (word) =>
      /^[B-Z]$/.test(word) ? word : word.toLowerCase(),
    );
    return [textNode(`${verb} ${text}`), ...rest];
  };
  return { ...comment, nodes: prefix(comment.nodes) };
}

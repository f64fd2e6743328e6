import { asList, child, entriesOf, type JsonEntry, type JsonNode } from '../../io/json/nodes.js';

// An entry in the short form refers to an element that another input declares. One in the full form declares it.

const SIGNATURE = /^\s*[\p{L}\p{N}_$]*\s*\([^()]*\)\s*$/u;
const TEXT_KEYS = ['comment', 'deprecated', 'since', 'see', 'author', 'version'];
const DECLARING_KEYS = ['$getter', '$setter', 'mods', 'visibility', 'annotations'];

/** Whether the value is a comment alone: a text, or an array of its lines. */
export function isText(node: JsonNode | undefined): boolean {
  const [first] = asList(node);
  return first?.type === 'string';
}

/** Whether the file takes the declaration of its class from the other inputs. */
export function isShortFile(root: JsonNode): boolean {
  return child(child(root, 'class'), 'type') === undefined;
}

/** In a file that declares its class, a field with any key but those of its texts is meant to have a type. */
export function isShortField({ node }: JsonEntry, root: JsonNode): boolean {
  if (node.type !== 'object') return isText(node);
  return !child(node, 'type') && (isShortFile(root) || node.entries.every(({ key }) => TEXT_KEYS.includes(key.value)));
}

/** The first part of a method's object that has the shape of the short form. */
export function shortPartOf(node: JsonNode): JsonEntry | undefined {
  return entriesOf(node).find(({ key: { value }, node: part }) =>
    value === 'return' ? isText(part) : (value === 'params' || value === 'throws') && part.type === 'object',
  );
}

/**
 * `{ "comment": "…" }` under a bare name declares a public void method without parameters, if the file declares its
 * class. In any other file it refers to the method of that name.
 */
export function isShortMethod({ key, node }: JsonEntry, root: JsonNode): boolean {
  if (SIGNATURE.test(key.value) || isText(node)) return true;
  if (node.type !== 'object') return false;
  const declares =
    declaringKeyOf(node) ?? child(child(node, 'return'), 'type') ?? child(node, 'params')?.type === 'array';
  return shortPartOf(node) !== undefined || (isShortFile(root) && !declares);
}

export function hasShortForm(root: JsonNode): boolean {
  const entriesIn = (section: string): JsonEntry[] => entriesOf(child(root, section));
  return (
    isShortFile(root) ||
    entriesIn('enumerations').length + entriesIn('constructors').length > 0 ||
    entriesIn('fields').some((entry) => isShortField(entry, root)) ||
    entriesIn('methods').some((entry) => isShortMethod(entry, root))
  );
}

/** The first key that only the full form has. */
export function declaringKeyOf(node: JsonNode): JsonEntry | undefined {
  return node.type === 'object' ? node.entries.find(({ key }) => DECLARING_KEYS.includes(key.value)) : undefined;
}

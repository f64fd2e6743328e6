import type { ErrorObject } from 'ajv';
import type { Finding } from '../../diagnostics/diagnostic.js';
import { didYouMean, listOf, nearest, quoted } from '../../diagnostics/wording.js';
import { child, entriesOf, entryOf, type JsonNode, toValue } from './nodes.js';
import { validatorFor } from './validators.js';

export type SchemaName = 'class' | 'package-info' | 'parchment' | 'interface-injection' | 'config';

export interface Violation extends Finding {
  /** Set when the only fault is a key that the schema lacks, so that everything else can still be read. */
  unknownKey?: string;
  /** The known key that the author probably meant. */
  meantKey?: string;
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'an array',
  object: 'an object',
  null: 'null',
};

/** Checks JSON against a file in `schemas/`, and puts ajv's findings into words for the person who wrote the JSON. */
export function violationsOf(root: JsonNode, schema: SchemaName): Violation[] {
  const validate = validatorFor(schema);
  if (validate(toValue(root))) return [];
  // The schemas choose between shapes with `if`, whose own error only repeats that of the chosen branch.
  const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames');
  const mistyped = new Set(errors.filter(({ keyword }) => keyword === 'type').map((error) => error.instancePath));
  const misspelt = new Map<ErrorObject, string>();
  const excused = new Set<string>();
  for (const error of errors.filter(({ keyword }) => keyword === 'additionalProperties')) {
    const meant = meantKey(error, follow(root, error.instancePath).node);
    if (meant === undefined) continue;
    misspelt.set(error, meant);
    excused.add(`${error.instancePath}/${meant}`);
  }
  const missing = new Set(errors.filter(({ keyword }) => keyword === 'required').map(missingPath));
  return errors
    .filter((error) => error.keyword === 'type' || !mistyped.has(error.instancePath))
    .filter((error) => error.keyword !== 'required' || !excused.has(missingPath(error)))
    .map((error) => {
      if (error.keyword !== 'additionalProperties') return describe(error, root);
      const meant = misspelt.get(error);
      return describeUnknownKey(error, root, meant, missing.has(`${error.instancePath}/${meant}`));
    });
}

function missingPath(error: ErrorObject): string {
  return `${error.instancePath}/${error.params.missingProperty}`;
}

function allowedKeys(error: ErrorObject): string[] {
  return Object.keys(error.parentSchema?.properties ?? {}).filter((key) => key !== '$schema');
}

function meantKey(error: ErrorObject, object: JsonNode): string | undefined {
  const unused = allowedKeys(error).filter((key) => !child(object, key));
  const written = String(error.params.additionalProperty);
  return nearest(written, unused) ?? unused.find((key) => abbreviates(key, written) || abbreviates(written, key));
}

/** Whether `short` abbreviates `long`, as `params` does `parameters`. */
function abbreviates(short: string, long: string): boolean {
  const stem = short.replace(/s$/, '');
  return stem.length >= 3 && long.startsWith(stem);
}

function describeUnknownKey(error: ErrorObject, root: JsonNode, meant: string | undefined, needed: boolean): Violation {
  const key = String(error.params.additionalProperty);
  const { node } = follow(root, error.instancePath);
  const message = `${subject(error)} has no key ${quoted(key)}${needed ? `, and needs "${meant}"` : ''}.`;
  const hint = meant ? `Did you mean "${meant}"?` : `Its keys are ${listOf(allowedKeys(error), 'and')}.`;
  const at = entryOf(node, key)?.key.locate();
  return { code: 'unknown-key', at, message, hint, unknownKey: needed ? undefined : key, meantKey: meant };
}

function describe(error: ErrorObject, root: JsonNode): Violation {
  const { node, key } = follow(root, error.instancePath);
  const schema = error.parentSchema ?? {};
  if (error.keyword === 'required') {
    const missing = String(error.params.missingProperty);
    const message = `${subject(error)} needs the key "${missing}".`;
    return { code: 'missing-key', at: node.locate(), message, hint: schema.properties?.[missing]?.description };
  }
  if (error.propertyName !== undefined) {
    const at = entryOf(node, error.propertyName)?.key.locate();
    const message = `Expected ${expectation(error)}, found ${quoted(error.propertyName)}.`;
    return { code: 'invalid-value', at, message };
  }
  const found = 'value' in node ? (node.type === 'string' ? quoted(node.value) : node.value) : TYPE_WORDS[node.type];
  const place = key === undefined ? '' : ` for ${quoted(key)}`;
  const message = `Expected ${expectation(error)}${place}, found ${found}.`;
  return { code: 'invalid-value', at: node.locate(), message, hint: valueHint(error, node) };
}

function expectation(error: ErrorObject): string {
  const { keyword, params, parentSchema } = error;
  const choices: unknown[] | undefined = parentSchema?.enum;
  const words = choices?.map((choice) => JSON.stringify(choice));
  if (words) return listOf(words, 'or');
  if (keyword === 'type') {
    const types: string[] = [params.type].flat().filter((type) => type !== 'null');
    const words = types.map((type) => TYPE_WORDS[type] ?? type);
    return listOf(words, 'or');
  }
  if (keyword === 'minLength') return 'some text';
  if (keyword === 'minItems') return 'at least one item';
  if (keyword === 'minimum' || keyword === 'maximum') {
    return `a number from ${parentSchema?.minimum} to ${parentSchema?.maximum}`;
  }
  return parentSchema?.patternErrorMessage ?? `a value that ${error.message}`;
}

function valueHint({ parentSchema: schema, keyword }: ErrorObject, node: JsonNode): string | undefined {
  if (node.type === 'string' && schema?.enum) return didYouMean(node.value, schema.enum.map(String));
  if (keyword !== 'type') return undefined;
  const example: unknown = schema?.examples?.[0];
  return example === undefined ? undefined : `For example: ${JSON.stringify(example)}`;
}

function subject(error: ErrorObject): string {
  return error.parentSchema?.title ?? 'This object';
}

/** The node that a JSON pointer names, and the last key on the way to it. */
function follow(root: JsonNode, pointer: string): { node: JsonNode; key?: string } {
  let node = root;
  let key: string | undefined;
  for (const segment of pointer.split('/').slice(1)) {
    const name = segment.replaceAll('~1', '/').replaceAll('~0', '~');
    if (node.type === 'array') node = node.items[Number(name)] ?? node;
    else {
      node = entriesOf(node).findLast((entry) => entry.key.value === name)?.node ?? node;
      key = name;
    }
  }
  return { node, key };
}

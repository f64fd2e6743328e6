import { parseType } from '../../java/type-parser.js';
import type { Item } from './syntax.js';

/** What a JSON value describes, which decides its key order and layout. An array has the role of its items. */
export type Role =
  keyof typeof KEY_ORDER | 'fields' | 'methods' | 'shortEntries' | 'generics' | 'typeText' | 'mods' | 'other';

const KEY_ORDER = {
  file: ['class', 'enumerations', 'fields', 'constructors', 'methods'],
  class: [
    'deprecated',
    'type',
    'extends',
    'implements',
    'generics',
    'enclosing',
    'visibility',
    'mods',
    'annotations',
    'comment',
  ],
  enumeration: ['name', 'annotations', 'comment'],
  field: ['type', 'visibility', 'mods', 'annotations', 'value', 'comment'],
  constructorEntry: ['visibility', '$params', '$fields', 'params', 'generics', 'throws', 'annotations', 'comment'],
  method: [
    '$getter',
    '$setter',
    'deprecated',
    'visibility',
    'mods',
    'params',
    'generics',
    'return',
    'throws',
    'annotations',
    'comment',
  ],
  shortEntry: ['comment', 'generics', 'params', 'return', 'throws', 'deprecated', 'since', 'see'],
  typed: ['type', 'name', 'annotations', 'comment'],
  generic: ['extends', 'comment'],
  annotation: ['type', 'params'],
};

const SECTIONS: ReadonlyMap<string, Role> = new Map([
  ['class', 'class'],
  ['enumerations', 'enumeration'],
  ['fields', 'fields'],
  ['constructors', 'constructorEntry'],
  ['methods', 'methods'],
]);

const PARTS: ReadonlyMap<string, Role> = new Map([
  ['type', 'typeText'],
  ['extends', 'typeText'],
  ['implements', 'typeText'],
  ['enclosing', 'typeText'],
  ['mods', 'mods'],
  ['generics', 'generics'],
  ['annotations', 'annotation'],
  ['params', 'typed'],
  ['return', 'typed'],
  ['throws', 'typed'],
]);

/** The keys of the short form's `params` and `throws` are names and its texts are prose, so both stay as they are. */
function isShort({ key, value }: Item): boolean {
  const isShortPart = ({ key: part, value: { token } }: Item): boolean =>
    part?.name === 'return' ? token !== '{' : (part?.name === 'params' || part?.name === 'throws') && token === '{';
  return key?.name.includes('(') === true || (value.items ?? []).some(isShortPart);
}

export function roleOf(item: Item, parent: Role): Role {
  const { key, value } = item;
  if (!key) return parent;
  if (parent === 'shortEntries' || (parent === 'methods' && isShort(item))) return 'shortEntry';
  if (parent === 'shortEntry') return 'other';
  if (parent === 'file' && /^(enumerations|constructors)$/.test(key.name) && value.token === '{') return 'shortEntries';
  if (parent === 'fields') return 'field';
  if (parent === 'methods') return 'method';
  if (parent === 'generics') return 'generic';
  if (parent === 'other' || (parent === 'annotation' && key.name === 'params')) return 'other';
  return (parent === 'file' ? SECTIONS : PARTS).get(key.name) ?? 'other';
}

/**
 * Sorts an object's keys as `KEY_ORDER` lists them. An unlisted key stays after the key that it follows, but before
 * `comment`.
 */
export function inConventionalOrder(items: readonly Item[], role: Role): Item[] {
  const order = Object.entries(KEY_ORDER).find(([name]) => name === role)?.[1];
  if (!order || !items[0]?.key) return [...items];
  const last = order.at(-1) === 'comment' ? order.length - 2 : order.length;
  let previous = -1;
  const ranked = items.map((item) => {
    const rank = order.indexOf(item.key?.name ?? '');
    previous = rank < 0 ? previous : Math.min(rank, last);
    return { item, rank: rank < 0 ? previous : rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/**
 * Removes the spaces from a type, except around `extends` and `super`. Other values, and types that do not parse, are
 * left alone.
 */
export function conventionalToken(token: string, role: Role): string {
  const isType = (role === 'typeText' || role === 'typed') && /^"[^\\]* [^\\]*"$/.test(token);
  if (!isType || parseType(token.slice(1, -1)).problem) return token;
  return token.replace(/ *([<>,[\]"]) */g, '$1').replace(/ +/g, ' ');
}

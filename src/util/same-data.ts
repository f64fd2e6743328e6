/** Says whether a property is left out of the comparison. */
export type IsIgnored = (key: string, holder: object) => boolean;

/**
 * Compares plain data deeply. A missing property equals an undefined one, and a function or an instance of a class
 * equals only itself. Objects that both sides share are not traversed.
 */
export function isSameData(a: unknown, b: unknown, isIgnored?: IsIgnored): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, position) => isSameData(item, b[position], isIgnored));
  if (isCollection(a) && isCollection(b)) return a.size === b.size && isSameData([...a], [...b], isIgnored);
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!isSameData(a[key], b[key], isIgnored) && !isIgnored?.(key, a)) return false;
  for (const key in b) if (b[key] !== undefined && !(key in a) && !isIgnored?.(key, b)) return false;
  return true;
}

function isCollection(value: object): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set;
}

function isPlain(value: object): value is Record<string, unknown> {
  return Object.getPrototypeOf(value) === Object.prototype;
}

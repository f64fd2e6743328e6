/** Whether a property may differ. */
export type Overlooked = (key: string, holder: object) => boolean;

/**
 * Compares plain data, in which a missing property equals an undefined one. A function, or an instance of a class,
 * equals only itself. What the two share is not looked into.
 */
export function isSameData(a: unknown, b: unknown, overlooked?: Overlooked): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, position) => isSameData(item, b[position], overlooked));
  if (isCollection(a) && isCollection(b)) return a.size === b.size && isSameData([...a], [...b], overlooked);
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!isSameData(a[key], b[key], overlooked) && !overlooked?.(key, a)) return false;
  for (const key in b) if (b[key] !== undefined && !(key in a) && !overlooked?.(key, b)) return false;
  return true;
}

function isCollection(value: object): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set;
}

function isPlain(value: object): value is Record<string, unknown> {
  return Object.getPrototypeOf(value) === Object.prototype;
}

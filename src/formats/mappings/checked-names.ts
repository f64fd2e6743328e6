import { isIdentifier } from '../../java/names.js';

// Parchment's "checked" export turns `count` into `pCount`, and nothing in the file says so.

export const CHECKED_NAME = /^p\p{Lu}/u;

export function plainName(name: string): string {
  const plain = CHECKED_NAME.test(name) ? name.charAt(1).toLowerCase() + name.slice(2) : name;
  return isIdentifier(plain) ? plain : name;
}

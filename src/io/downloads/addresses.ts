import { delimiter, resolve } from 'node:path';

const GAME = /^minecraft(-server)?:(.*)$/s;
/**
 * Matches one entry of a colon-separated classpath. A URL has colons of its own, so it ends only after an archive's
 * name or a checksum.
 */
const ENTRY_OF_LIST =
  /https?:\/\/.*?(?:(?<=\.jar|\.jmod|\.zip|#sha256=\w+)(?=:)|$)|minecraft(?:-server)?:(?:\d|latest|[a-z]\d|rd-|inf-)[^:/]*(?=:|$)|[^:]+/gi;

export interface GameAddress {
  side: 'client' | 'server';
  /** A version id from the launcher's manifest, or `latest`. */
  version: string;
}

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function gameAddressOf(input: string): GameAddress | undefined {
  const [, server, version] = GAME.exec(input) ?? [];
  return version === undefined ? undefined : { side: server ? 'server' : 'client', version };
}

/** Whether the input is an address, that is a URL or `minecraft:VERSION`, and not a local path. */
export function isAddress(input: string): boolean {
  return isUrl(input) || GAME.test(input);
}

/**
 * An address as messages show it: without the user, the password and the values of the query, any of which may be a
 * secret.
 */
export function shownAddress(input: string): string {
  if (!isUrl(input)) return input;
  const isValid = URL.canParse(input);
  // In a faulty URL, the password may hold any character.
  const bare = input.replace(isValid ? /(?<=^\w+:\/\/)[^/?#]*@/ : /(?<=^\w+:\/\/).*@/s, '').replace(/#.*/s, '');
  const [start = '', ...query] = bare.split('?');
  const keys = query
    .join('?')
    .split('&')
    .map((pair) => `${pair.slice(0, pair.indexOf('=') + 1)}***`);
  return query.length > 0 ? `${start}?${keys.join('&')}` : start;
}

/** Splits classpaths that are written as for `java -cp` into their entries. */
export function splitClasspath(lists: readonly string[]): string[] {
  const entries = lists.flatMap((list) =>
    delimiter === ':' ? (list.match(ENTRY_OF_LIST) ?? []) : list.split(delimiter),
  );
  return entries.filter((entry) => entry !== '');
}

/** Makes a path absolute, and leaves an address as it is. */
export function resolveInput(input: string, folder = '.'): string {
  return isAddress(input) ? input : resolve(folder, input);
}

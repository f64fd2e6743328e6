import { delimiter, resolve } from 'node:path';

const GAME = /^minecraft(-server)?:(.*)$/s;
/** A URL holds colons of its own, so in a list it ends only after the name of an archive, or after its checksum. */
const ENTRY_OF_LIST =
  /https?:\/\/.*?(?:(?<=\.jar|\.jmod|\.zip|#sha256=\w+)(?=:)|$)|minecraft(?:-server)?:(?:\d|latest|[a-z]\d|rd-|inf-)[^:/]*(?=:|$)|[^:]+/gi;

export interface GameAddress {
  side: 'client' | 'server';
  /** An id of the launcher's, or `latest`. */
  version: string;
}

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function gameAddressOf(input: string): GameAddress | undefined {
  const [, server, version] = GAME.exec(input) ?? [];
  return version === undefined ? undefined : { side: server ? 'server' : 'client', version };
}

/** Whether it names something to fetch, and no path. */
export function isAddress(input: string): boolean {
  return isUrl(input) || GAME.test(input);
}

/** For messages: without the user, the password and the values of the query, any of which may be a secret. */
export function shownAddress(input: string): string {
  if (!isUrl(input)) return input;
  const isSound = URL.canParse(input);
  // In a faulty URL, the password may hold any character.
  const bare = input.replace(isSound ? /(?<=^\w+:\/\/)[^/?#]*@/ : /(?<=^\w+:\/\/).*@/s, '').replace(/#.*/s, '');
  const [start = '', ...query] = bare.split('?');
  const keys = query
    .join('?')
    .split('&')
    .map((pair) => `${pair.slice(0, pair.indexOf('=') + 1)}***`);
  return query.length > 0 ? `${start}?${keys.join('&')}` : start;
}

/** The entries of lists that are joined as for `java`. */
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

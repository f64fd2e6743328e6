/** A file in the cache. */
export interface Download {
  path: string;
  /** The name for messages: the file's URL, without secrets. */
  name: string;
}

/** The files that were downloaded for one address. */
export interface Fetched {
  /** The file of a URL, or the game's jar. */
  file?: Download;
  /** Mojang's mappings for the game's jar. */
  mappings?: Download;
  libraries: Download[];
  isServer?: boolean;
  /** The version that `minecraft:latest` stood for. */
  latest?: string;
}

/** Which parts of the game to download. A command such as `convert` does not need all of them. */
export type GameParts = 'all' | 'mappings' | 'classes';

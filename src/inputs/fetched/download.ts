/** A file in the cache. */
export interface Download {
  path: string;
  /** As messages give it: its URL, without secrets. */
  name: string;
}

/** What one address stands for. */
export interface Fetched {
  /** The file of a URL, or the game's jar. */
  file?: Download;
  /** Those of the game's jar. */
  mappings?: Download;
  libraries: Download[];
  isServer?: boolean;
  /** The id that `latest` stood for. */
  latest?: string;
}

/** A command may have no use for a part of the game, which is then not fetched. */
export type GameParts = 'all' | 'mappings' | 'classes';

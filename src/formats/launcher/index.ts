// The two JSON files by which the game's launcher finds its downloads.

export interface Artifact {
  url: string;
  sha1?: string;
  size?: number;
}

export interface Manifest {
  /** The id of the newest release. */
  latest?: string;
  /** By id, the newest first. */
  versions: Map<string, Artifact>;
}

export interface GameVersion {
  /** By `client`, `server`, `client_mappings` and `server_mappings`. */
  downloads: Map<string, Artifact>;
  /** Those with classes. */
  libraries: Artifact[];
}

/** Libraries are chosen for one system on every machine, so that all build the same site. */
const SYSTEM = 'linux';
const NATIVE_CLASSIFIER = /^(?:[^:]+:){3}.*(?:natives|linux|osx|macos|windows)/;

/** Nothing if the text is no manifest. */
export function readManifest(text: string): Manifest | undefined {
  const { latest, versions } = objectIn(text);
  if (!Array.isArray(versions)) return undefined;
  const rows = versions.flatMap((row: unknown): [string, Artifact][] => {
    const [{ id }, artifact] = [asObject(row), artifactOf(row)];
    return typeof id === 'string' && artifact ? [[id, artifact]] : [];
  });
  const { release } = asObject(latest);
  return { latest: typeof release === 'string' ? release : undefined, versions: new Map(rows) };
}

/** Nothing if the text describes no version. */
export function readGameVersion(text: string): GameVersion | undefined {
  const { downloads, libraries } = objectIn(text);
  if (downloads === undefined) return undefined;
  const files = Object.entries(asObject(downloads)).flatMap(([name, value]): [string, Artifact][] => {
    const artifact = artifactOf(value);
    return artifact ? [[name, artifact]] : [];
  });
  const wanted = (Array.isArray(libraries) ? libraries.map(asObject) : []).filter(
    ({ name, rules }) => !NATIVE_CLASSIFIER.test(String(name)) && isAllowed(rules),
  );
  return {
    downloads: new Map(files),
    libraries: wanted.flatMap((library) => artifactOf(asObject(library.downloads).artifact) ?? []),
  };
}

/** The last rule that applies decides. */
function isAllowed(rules: unknown): boolean {
  if (!Array.isArray(rules)) return true;
  return rules.map(asObject).findLast(({ os }) => (asObject(os).name ?? SYSTEM) === SYSTEM)?.action === 'allow';
}

function artifactOf(value: unknown): Artifact | undefined {
  const { url, sha1, size } = asObject(value);
  if (typeof url !== 'string') return undefined;
  return {
    url,
    sha1: typeof sha1 === 'string' ? sha1.toLowerCase() : undefined,
    size: typeof size === 'number' ? size : undefined,
  };
}

function objectIn(text: string): Record<string, unknown> {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return {};
  }
}

function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

// Reads the two JSON files through which Minecraft's launcher finds its downloads: the manifest, which lists all
// versions, and the file of one version.

export interface Artifact {
  url: string;
  sha1?: string;
  size?: number;
}

export interface Manifest {
  /** The id of the newest release. */
  latest?: string;
  /** The file of each version, by its id, with the newest first. */
  versions: Map<string, Artifact>;
}

export interface GameVersion {
  /** The keys are `client`, `server`, `client_mappings` and `server_mappings`. */
  downloads: Map<string, Artifact>;
  /** The libraries that hold classes. Native libraries are left out. */
  libraries: Artifact[];
}

/** Every machine takes the libraries for Linux, so that all machines build the same site. */
const SYSTEM = 'linux';
const NATIVE_CLASSIFIER = /^(?:[^:]+:){3}.*(?:natives|linux|osx|macos|windows)/;

/** Returns undefined if the text is not a manifest. */
export function readManifest(text: string): Manifest | undefined {
  const { latest, versions } = objectIn(text);
  if (!Array.isArray(versions)) return undefined;
  const rows = versions.flatMap((row: unknown): [string, Artifact][] => {
    const { id } = asObject(row);
    const artifact = artifactOf(row);
    return typeof id === 'string' && artifact ? [[id, artifact]] : [];
  });
  const { release } = asObject(latest);
  return { latest: typeof release === 'string' ? release : undefined, versions: new Map(rows) };
}

/** Returns undefined if the text does not describe a version. */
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

/** Whether a library's rules allow it on `SYSTEM`. The last rule that applies decides. */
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

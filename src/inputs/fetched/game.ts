import { readFileSync } from 'node:fs';
import { distance } from 'fastest-levenshtein';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMeanOneOf, quoted } from '../../diagnostics/wording.js';
import type { Artifact, GameVersion, Manifest } from '../../formats/launcher/index.js';
import { readGameVersion, readManifest } from '../../formats/launcher/index.js';
import { decodeText } from '../../io/decode.js';
import { type GameAddress, isUrl, shownAddress } from '../../io/downloads/addresses.js';
import { DownloadError } from '../../io/downloads/download-error.js';
import type { Downloader, WantedFile } from '../../io/downloads/downloader.js';
import type { Download, Fetched, GameParts } from './download.js';

const DEFAULT_MANIFEST = 'https://piston-meta.mojang.com/mc/game/version_manifest_v2.json';
const VERSION_FILE = 'version.json';

/** Finds the files of the game as its launcher does. */
export class GameDownloads {
  private readonly address = process.env.DOCGEN_MINECRAFT_MANIFEST || DEFAULT_MANIFEST;
  private manifest?: Promise<Manifest | undefined>;

  constructor(
    private readonly downloader: Downloader,
    private readonly reporter: Reporter,
  ) {}

  async fetch({ side, version: written }: GameAddress, parts: GameParts): Promise<Fetched | undefined> {
    if (!this.urlOf(this.address, 'DOCGEN_MINECRAFT_MANIFEST')) return undefined;
    const id = written === 'latest' ? await this.latest() : written;
    const version = id === undefined ? undefined : await this.version(id);
    if (!version) return undefined;
    const jar = version.downloads.get(side);
    const mappings = version.downloads.get(`${side}_mappings`);
    if (!(parts === 'mappings' ? mappings : jar)) {
      const message = `Minecraft ${id} has no ${side} ${parts === 'mappings' ? 'mappings' : 'jar'} to download.`;
      this.reporter.error({ code: 'unknown-version', message });
      return undefined;
    }
    const [file, names, ...libraries] = await Promise.all([
      parts === 'mappings' ? undefined : this.get(jar, `${side}.jar`),
      parts === 'classes' ? undefined : this.get(mappings, `${side}.txt`),
      ...(parts === 'mappings' ? [] : version.libraries.map((library) => this.get(library, 'library.jar'))),
    ]);
    const latest = written === 'latest' ? id : undefined;
    return {
      file,
      mappings: names,
      libraries: libraries.filter((each) => each !== undefined),
      isServer: side === 'server',
      latest,
    };
  }

  private async latest(): Promise<string | undefined> {
    const manifest = await this.currentManifest(true);
    if (manifest && manifest.latest === undefined)
      this.reporter.error({
        code: 'unknown-version',
        message: `${shownAddress(this.address)} names no latest release.`,
      });
    return manifest?.latest;
  }

  /** A version's file is cached under its id, so a version that was used before needs no manifest and never changes. */
  private async version(id: string): Promise<GameVersion | undefined> {
    const key = `${shownAddress(this.address)} ${id}`;
    let path = this.downloader.cached({ key, name: VERSION_FILE });
    if (path === undefined) {
      const row = this.cachedManifest()?.versions.get(id) ?? (await this.rowOf(id));
      const reasonToReject: WantedFile['reasonToReject'] = (bytes) =>
        readGameVersion(decodeText(bytes)) ? undefined : 'it describes no version of the game';
      path = (await this.get(row, VERSION_FILE, { key, reasonToReject }))?.path;
    }
    return path === undefined ? undefined : readGameVersion(decodeText(readFileSync(path)));
  }

  private async rowOf(id: string): Promise<Artifact | undefined> {
    const manifest = await this.currentManifest(false);
    const row = manifest?.versions.get(id);
    if (manifest && !row) {
      const hint = didYouMeanOneOf(nearestIds(id, [...manifest.versions.keys()]).map(quoted));
      const list = this.downloader.isOffline ? 'the cached list' : shownAddress(this.address);
      this.reporter.error({
        code: 'unknown-version',
        message: `Minecraft has no version ${quoted(id)} in ${list}.`,
        hint,
      });
    }
    return row;
  }

  private currentManifest(mayBeOld: boolean): Promise<Manifest | undefined> {
    this.manifest ??= this.downloadManifest(mayBeOld);
    return this.manifest;
  }

  private async downloadManifest(mayBeOld: boolean): Promise<Manifest | undefined> {
    const { downloader, reporter } = this;
    const wanted = this.wantedManifest();
    try {
      return manifestAt(await downloader.download(wanted));
    } catch (error) {
      const cached = mayBeOld || downloader.isOffline ? this.cachedManifest() : undefined;
      if (!cached || !(error instanceof DownloadError)) downloader.report(wanted.url, error);
      else if (!downloader.isOffline) {
        const message = `Cannot fetch ${shownAddress(this.address)}: ${error.message}. The copy in the cache is used.`;
        reporter.warn({ code: 'download-failed', message });
      }
      return cached;
    }
  }

  private cachedManifest(): Manifest | undefined {
    return manifestAt(this.downloader.cached(this.wantedManifest()));
  }

  private wantedManifest(): WantedFile {
    const reasonToReject: WantedFile['reasonToReject'] = (bytes) =>
      readManifest(decodeText(bytes)) ? undefined : "it is no list of versions in the launcher's format";
    return { url: new URL(this.address), name: 'manifest.json', reasonToReject };
  }

  private async get(
    artifact: Artifact | undefined,
    name: string,
    more?: Partial<WantedFile>,
  ): Promise<Download | undefined> {
    const url = artifact && this.urlOf(artifact.url, "the launcher's list", this.address);
    if (!artifact || !url) return undefined;
    const { sha1: hex, size } = artifact;
    const path = await this.downloader.get({
      url,
      name,
      size,
      checksum: hex ? { algorithm: 'sha1', hex } : undefined,
      ...more,
    });
    return path === undefined ? undefined : { path, name: shownAddress(url.href) };
  }

  private urlOf(text: string, place: string, base?: string): URL | undefined {
    const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
    if (url && isUrl(url.href)) return url;
    const message = `${quoted(shownAddress(text))} in ${place} is no http or https URL.`;
    this.reporter.error({ code: 'invalid-address', message });
    return undefined;
  }
}

function manifestAt(path: string | undefined): Manifest | undefined {
  return path === undefined ? undefined : readManifest(decodeText(readFileSync(path)));
}

/**
 * The three ids most like an unknown one. At equal edit distance, the longer common prefix wins, and then the newer
 * version.
 */
function nearestIds(id: string, ids: readonly string[]): string[] {
  const sharedStart = (other: string): number => `${id}\n`.split('').findIndex((char, index) => char !== other[index]);
  return ids.toSorted((a, b) => distance(id, a) - distance(id, b) || sharedStart(b) - sharedStart(a)).slice(0, 3);
}

import { existsSync, rmSync } from 'node:fs';
import type { Progress } from '../../diagnostics/progress.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { gameAddressOf, isAddress, isUrl } from '../../io/downloads/addresses.js';
import { ifPossible } from '../../io/system-error.js';
import type { Fetched, GameParts } from './download.js';

interface FetchOptions {
  offline: boolean;
  reporter: Reporter;
  progress?: Progress;
  parts?: GameParts;
}

/** What has been fetched for each address of a command. `serve` keeps it from one rebuild to the next. */
export class FetchedInputs {
  private readonly byAddress = new Map<string, Fetched>();
  private isOffline = false;

  /** Downloads the addresses among the inputs, and returns whether all of them are now available. */
  async fetch(inputs: readonly string[], options: FetchOptions): Promise<boolean> {
    const { reporter } = options;
    const addresses = [...new Set(inputs.filter(isAddress))];
    const own = new Reporter();
    this.isOffline = options.offline;
    // Under `serve`, a file may have left the cache since the last build.
    const isAtHand = (address: string): boolean =>
      this.byAddress.has(address) && this.pathsOf(address).every(existsSync);
    const missing = addresses.filter((address) => !isAtHand(address));
    const found = missing.length > 0 ? await fetchAll(missing, { ...options, reporter: own }) : [];
    reporter.absorb(own);
    if (own.hasErrors()) return false;
    for (const [address, fetched] of found) if (fetched) this.byAddress.set(address, fetched);
    for (const address of addresses) {
      const { latest } = this.byAddress.get(address) ?? {};
      if (latest !== undefined)
        reporter.inform({ code: 'latest-version', message: `${address} is version ${latest}.` });
    }
    return true;
  }

  /**
   * Removes the file of each URL in which an error was found, so that the next run asks the server again. An offline
   * run removes nothing, since it could not get the file back.
   */
  discardUnreadable(reporter: Reporter): void {
    if (this.isOffline || !reporter.hasErrors()) return;
    const faulty = new Set(
      reporter.diagnostics().map(({ severity, file }) => severity === 'error' && file?.split('!/')[0]),
    );
    for (const [address, { file }] of this.byAddress) {
      if (!file || !isUrl(address) || !faulty.has(file.name.split('!/')[0])) continue;
      ifPossible(() => rmSync(file.path));
    }
  }

  /** Returns undefined for an input that is a local path. */
  get(input: string): Fetched | undefined {
    return this.byAddress.get(input);
  }

  /** The files or folders that an input stands for. */
  pathsOf(input: string): string[] {
    const { file, mappings } = this.get(input) ?? {};
    return isAddress(input) ? [file, mappings].flatMap((each) => each?.path ?? []) : [input];
  }

  /** The local paths of a classpath, followed by the game's libraries if the classpath or the inputs name the game. */
  classpathOf(classpath: readonly string[], inputs: readonly string[] = []): string[] {
    const own = classpath.flatMap((entry) => (isAddress(entry) ? (this.get(entry)?.file?.path ?? []) : entry));
    const libraries = [...classpath, ...inputs].flatMap((each) => this.get(each)?.libraries ?? []);
    return [...own, ...new Set(libraries.map(({ path }) => path))];
  }

  /** The URL from which a cached file came, in the form for messages. */
  nameOf(path: string): string | undefined {
    const downloads = [...this.byAddress.values()].flatMap(({ file, mappings }) => [file, mappings]);
    return downloads.find((each) => each?.path === path)?.name;
  }

  /** If the path is a jar of the game that came without mappings, returns its address, such as `minecraft:1.12.2`. */
  unmappedGameAt(path: string): string | undefined {
    const [address, fetched] = [...this.byAddress].find(([, { file }]) => file?.path === path) ?? [];
    return address !== undefined && gameAddressOf(address) && !fetched?.mappings ? address : undefined;
  }

  isServerJar(path: string): boolean {
    return [...this.byAddress.values()].some(({ file, isServer }) => isServer && file?.path === path);
  }
}

/** The code for downloads is loaded only when an input asks for one. */
async function fetchAll(
  addresses: readonly string[],
  { offline, reporter, progress, parts = 'all' }: FetchOptions,
): Promise<[string, Fetched | undefined][]> {
  const [{ Downloader }, { GameDownloads }, { fetchUrl }] = await Promise.all([
    import('../../io/downloads/downloader.js'),
    import('./game.js'),
    import('./url.js'),
  ]);
  const downloader = new Downloader(offline, reporter, progress);
  const games = new GameDownloads(downloader, reporter);
  const found = await Promise.all(
    addresses.map(async (address): Promise<[string, Fetched | undefined]> => {
      const game = gameAddressOf(address);
      return [address, await (game ? games.fetch(game, parts) : fetchUrl(address, downloader, reporter))];
    }),
  );
  downloader.summarise();
  return found;
}

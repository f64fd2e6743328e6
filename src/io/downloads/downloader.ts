import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Progress } from '../../diagnostics/progress.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import { getOrCompute } from '../../util/maps.js';
import { GZIP_ENDING, isGzip } from '../archives/packed-files.js';
import { describeError, isSystemError } from '../system-error.js';
import { shownAddress } from './addresses.js';
import { DownloadCache, digestOf } from './cache.js';
import { decodeBody } from './content-coding.js';
import { DownloadError } from './download-error.js';

const MAX_DOWNLOAD_BYTES = 512 * 2 ** 20;
const FILES_AT_ONCE = 4;
const FIRST_WAIT_SECONDS = 0.25;
const MAX_WAIT_SECONDS = 30;
const PROGRESS_MS = 500;

/** A file to download, and what is known about it beforehand. */
export interface WantedFile {
  url: URL;
  /** The name of the file in the cache. It must not come from a server. */
  name: string;
  checksum?: { algorithm: 'sha1' | 'sha256'; hex: string };
  size?: number;
  /** The cache key. By default it is the checksum, or else the URL. */
  key?: string;
  /** Returns the reason if the content is not the expected file, which is then not cached. */
  reasonToReject?(bytes: Buffer): string | undefined;
}

/** Fetches the files of one run into the cache, and reports what fails. */
export class Downloader {
  private readonly cache = new DownloadCache();
  private readonly limit = pLimit(FILES_AT_ONCE);
  private readonly started = new Map<string, Promise<string | undefined>>();
  private readonly counts = { asked: 0, done: 0, bytes: 0 };
  /**
   * The servers that have failed. Without a network, each of the game's libraries would otherwise give the same error.
   */
  private readonly failedOrigins = new Set<string>();
  /** The downloads under way, the oldest first. */
  private readonly running = new Set<WantedFile>();

  constructor(
    readonly isOffline: boolean,
    private readonly reporter: Reporter,
    private readonly progress?: Progress,
  ) {
    this.cache.clearAbandoned();
  }

  cached(wanted: Pick<WantedFile, 'key' | 'name'> & Partial<WantedFile>): string | undefined {
    return this.cache.find(keyOf(wanted), wanted.name);
  }

  /** Returns the file's path in the cache, downloading it if needed. Returns undefined after reporting a failure. */
  get(wanted: WantedFile): Promise<string | undefined> {
    const key = `${keyOf(wanted)} ${wanted.name}`;
    return getOrCompute(this.started, key, () => this.limit(() => this.getOrReport(wanted)));
  }

  /** Downloads the file even if the cache has it. Rejects with a `DownloadError`. */
  async download(wanted: WantedFile): Promise<string> {
    if (this.isOffline)
      throw new DownloadError('it is not in the cache, and this run is offline', {
        hint: 'Run once without --offline.',
      });
    this.counts.asked++;
    this.running.add(wanted);
    const ticking = setInterval(() => this.showProgress(), PROGRESS_MS);
    try {
      this.showProgress();
      return await this.transferWithRetries(wanted);
    } finally {
      clearInterval(ticking);
      this.running.delete(wanted);
    }
  }

  private async transferWithRetries(wanted: WantedFile): Promise<string> {
    for (let tries = 1; ; tries++) {
      try {
        const path = await this.transfer(wanted);
        this.counts.done++;
        return path;
      } catch (error) {
        if (!(error instanceof DownloadError)) throw this.cacheFailure(error);
        const { retries = 0, waitSeconds = 0 } = error.advice;
        if (tries > retries)
          throw tries > 1 ? new DownloadError(`${error.message} (tried ${tries} times)`, error.advice) : error;
        const seconds = Math.max(waitSeconds, FIRST_WAIT_SECONDS * 2 ** (tries - 1));
        await setTimeout(Math.min(seconds, MAX_WAIT_SECONDS) * 1000);
      }
    }
  }

  report(url: URL, error: unknown): void {
    const { message, advice } = error instanceof DownloadError ? error : this.cacheFailure(error);
    this.reporter.error({
      code: 'download-failed',
      message: `Cannot fetch ${shownAddress(url.href)}: ${message}.`,
      hint: advice.hint,
    });
  }

  summarise(): void {
    const { done } = this.counts;
    const message = `Downloaded ${countOf(done, 'file')} (${megabytes(this.counts.bytes)}) into ${this.cache.folder}.`;
    if (done > 0) this.reporter.inform({ code: 'downloaded', message });
  }

  private async getOrReport(wanted: WantedFile): Promise<string | undefined> {
    // Only the launcher's lists give a size. Their many files are skipped once the server has failed; a user's URL is
    // always tried.
    const isListed = wanted.size !== undefined;
    try {
      const cached = this.cached(wanted);
      if (cached !== undefined) return cached;
      if (isListed && this.failedOrigins.has(wanted.url.origin)) return undefined;
      return await this.download(wanted);
    } catch (error) {
      this.failedOrigins.add(wanted.url.origin);
      this.report(wanted.url, error);
      return undefined;
    }
  }

  private async transfer(wanted: WantedFile): Promise<string> {
    const { request } = await import('./request.js');
    const staged = this.cache.stage();
    const file = openSync(staged, 'wx');
    let received = 0;
    let coding: string | undefined;
    // The size of an encoded body says nothing of the file's.
    const checkSize = (bytes: number): void => checkLimits(bytes, coding ? undefined : wanted.size);
    try {
      await request(wanted.url, {
        hasChecksum: wanted.checksum !== undefined,
        start: (size, announced) => {
          coding = announced;
          checkSize(size ?? 0);
        },
        take: (chunk) => {
          received += chunk.length;
          checkSize(received);
          writeFileSync(file, chunk);
          this.counts.bytes += chunk.length;
        },
      }).finally(() => closeSync(file));
      const body = readFileSync(staged);
      const bytes = coding ? fileIn(body, coding, wanted) : body;
      checkContent(bytes, wanted);
      if (bytes !== body) writeFileSync(staged, bytes);
      return this.cache.keep(staged, bytes, keyOf(wanted), wanted.name);
    } finally {
      rmSync(staged, { force: true });
    }
  }

  private showProgress(): void {
    const { asked, done, bytes } = this.counts;
    const [oldest] = this.running;
    const activity = `Downloading ${shownAddress(oldest?.url.href ?? '')} (${megabytes(bytes)} so far)`;
    this.progress?.(activity, done, asked + this.limit.pendingCount);
  }

  private cacheFailure(error: unknown): DownloadError {
    if (!isSystemError(error)) throw error;
    const hint = 'DOCGEN_CACHE names another folder.';
    return new DownloadError(`the cache at ${this.cache.folder} cannot be used: ${describeError(error)}`, { hint });
  }
}

/** The key leaves out the URL's user and password, so that a new password causes no new download. */
function keyOf({ key, checksum, url }: Partial<WantedFile>): string {
  if (key !== undefined) return key;
  return checksum ? `${checksum.algorithm} ${checksum.hex}` : `${url?.origin}${url?.pathname}${url?.search}`;
}

/**
 * The file that an encoded body stands for. Some servers label a file such as `a.tar.gz` as encoded, although they send
 * it as it is. Its checksum, size or name shows that.
 */
function fileIn(body: Buffer, coding: string, { checksum, size, name }: WantedFile): Buffer {
  if (checksum ? digestOf(checksum.algorithm, body) === checksum.hex : body.length === size) return body;
  const decoded = decodeBody(body, coding, MAX_DOWNLOAD_BYTES);
  return !checksum && GZIP_ENDING.test(name) && isGzip(body) && !isGzip(decoded) ? body : decoded;
}

function checkLimits(bytes: number, size: number | undefined): void {
  if (bytes > MAX_DOWNLOAD_BYTES)
    throw new DownloadError(`its size is over the limit of ${MAX_DOWNLOAD_BYTES / 2 ** 20} MB`);
  if (size !== undefined && bytes > size)
    throw new DownloadError(`its size is over the ${countOf(size, 'byte')} that it should have`);
}

function checkContent(bytes: Buffer, { size, checksum, reasonToReject }: WantedFile): void {
  if (size !== undefined && bytes.length !== size)
    throw new DownloadError(`its size is ${countOf(bytes.length, 'byte')}, and should be ${countOf(size, 'byte')}`);
  const found = checksum && digestOf(checksum.algorithm, bytes);
  if (checksum && found !== checksum.hex)
    throw new DownloadError(`its ${checksum.algorithm} checksum is ${found}, and should be ${checksum.hex}`);
  const fault = reasonToReject?.(bytes);
  if (fault !== undefined) throw new DownloadError(fault);
}

function megabytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

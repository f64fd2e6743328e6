/** Why a file could not be fetched. The message is a clause, to follow the URL. */
export class DownloadError extends Error {
  constructor(
    cause: string,
    /** `retries` is how many more times the download should be tried. */
    readonly advice: { retries?: number; waitSeconds?: number; hint?: string } = {},
  ) {
    super(cause);
  }
}

/** Why a file could not be fetched. The message is a clause, to follow the URL. */
export class DownloadError extends Error {
  /** How many more times the download should be tried. */
  readonly retries: number;
  readonly waitSeconds?: number;
  readonly hint?: string;

  constructor(
    cause: string,
    { retries = 0, waitSeconds, hint }: Partial<Pick<DownloadError, 'retries' | 'waitSeconds' | 'hint'>> = {},
  ) {
    super(cause);
    this.retries = retries;
    this.waitSeconds = waitSeconds;
    this.hint = hint;
  }
}

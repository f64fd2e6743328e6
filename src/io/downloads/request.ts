import { setMaxListeners } from 'node:events';
import { type Agent, get as getPlain, type IncomingMessage, STATUS_CODES } from 'node:http';
import { get as getSecure } from 'node:https';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { describeError } from '../system-error.js';
import { isUrl, shownAddress } from './addresses.js';
import { DownloadError } from './download-error.js';

const MAX_REDIRECTS = 10;
const RETRIES = 3;
const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308];
const RESETS: readonly unknown[] = ['ECONNRESET', 'EPIPE', 'EAI_AGAIN'];

export interface Transfer {
  /** Of a server that sends nothing. */
  timeoutSeconds: number;
  /** A checksum will tell if the body was tampered with. */
  isChecked: boolean;
  /** Told the size that the server announces. */
  start(size: number | undefined): void;
  take(chunk: Buffer): void;
}

/** One try at a URL, through its redirects. Rejects with a `DownloadError`, or with what `transfer` throws. */
export async function request(address: URL, transfer: Transfer): Promise<void> {
  const controller = new AbortController();
  // Each redirect adds some.
  setMaxListeners(0, controller.signal);
  const timer = setTimeout(() => controller.abort(), transfer.timeoutSeconds * 1000);
  const failure = (error: unknown, cause?: string): DownloadError =>
    controller.signal.aborted
      ? new DownloadError(`timed out, after ${transfer.timeoutSeconds} s without a byte`, { retries: 1 })
      : networkFailure(error, cause);
  try {
    const response = await follow(address, transfer.isChecked, controller.signal).catch((error: unknown) => {
      throw failure(error);
    });
    const size = response.headers['content-length'];
    transfer.start(size === undefined ? undefined : Number(size));
    const chunks: AsyncIterator<Buffer> = response[Symbol.asyncIterator]();
    for (;;) {
      timer.refresh();
      const next = await chunks.next().catch((error: unknown) => {
        throw failure(error, 'the connection broke off before the end of the file');
      });
      if (next.done) return;
      transfer.take(next.value);
    }
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

async function follow(address: URL, isChecked: boolean, signal: AbortSignal): Promise<IncomingMessage> {
  let url = address;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await send(url, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === undefined) throw refusal(response, url, address);
    const next = URL.canParse(headers.location, url.href) ? new URL(headers.location, url) : undefined;
    if (!next || !isUrl(next.href)) throw new DownloadError('it redirects to something that is no web address');
    if (url.protocol === 'https:' && next.protocol === 'http:' && !isChecked)
      throw new DownloadError('it redirects from https to http', {
        hint: 'Pin the file with #sha256=HEX to allow that.',
      });
    // A password is for the server that it was written for.
    if (next.origin === address.origin) Object.assign(next, { username: address.username, password: address.password });
    url = next;
  }
  throw new DownloadError(`it redirects more than ${MAX_REDIRECTS} times`);
}

function send(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // In a tunnel to a bare IP address, Node would hold the certificate against `localhost`.
    const checkHost = (_: string, certificate: PeerCertificate): Error | undefined =>
      checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate);
    const options = {
      agent: agentFor(url, signal),
      signal,
      headers: { 'user-agent': 'docgen' },
      checkServerIdentity: checkHost,
    };
    (url.protocol === 'https:' ? getSecure : getPlain)(url, options, resolve).on('error', reject);
    // A request that still waits for a proxy does not hear of the signal.
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
}

/** `false` is a connection of its own, which leaves no socket open. */
function agentFor(url: URL, signal: AbortSignal): Agent | false {
  const proxy = getProxyForUrl(url.href);
  if (proxy === '') return false;
  if (!isUrl(proxy) || !URL.canParse(proxy)) {
    const hint = 'Check HTTPS_PROXY, HTTP_PROXY and ALL_PROXY.';
    throw new DownloadError('the proxy of the environment is no http or https URL', { hint });
  }
  return url.protocol === 'https:' ? new HttpsProxyAgent(proxy, { signal }) : new HttpProxyAgent(proxy, { signal });
}

function refusal({ statusCode = 0, headers }: IncomingMessage, url: URL, address: URL): DownloadError {
  const server = url === address ? 'the server' : `it redirects to ${shownAddress(url.href)}, which`;
  const wait = headers['retry-after'] ?? '';
  return new DownloadError(`${server} answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trimEnd(), {
    retries: statusCode === 429 || statusCode >= 500 ? RETRIES : 0,
    waitSeconds: (/^\d+$/.test(wait) ? Number(wait) : (Date.parse(wait) - Date.now()) / 1000) || undefined,
  });
}

function networkFailure(error: unknown, cause?: string): DownloadError {
  if (error instanceof DownloadError) return error;
  // A host with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const code = first instanceof Error && 'code' in first ? first.code : undefined;
  const words = code === 'ENOTFOUND' || code === 'EAI_AGAIN' ? 'the host was not found' : describeError(first).trim();
  return new DownloadError(cause ?? (code === 'ECONNRESET' ? 'the connection was reset' : words), {
    retries: cause !== undefined || RESETS.includes(code) ? RETRIES : 0,
  });
}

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
  /** How long the server may send nothing. */
  timeoutSeconds: number;
  /** The caller will verify a checksum, so a redirect to plain http is safe. */
  hasChecksum: boolean;
  /** Called with the size that the server announces. */
  start(size: number | undefined): void;
  /** Called with each chunk of the body. */
  take(chunk: Buffer): void;
}

/** Requests a URL once, following its redirects. Rejects with a `DownloadError`, or with what `transfer` throws. */
export async function request(address: URL, transfer: Transfer): Promise<void> {
  const controller = new AbortController();
  // Each redirect adds listeners, and Node would warn of a leak.
  setMaxListeners(0, controller.signal);
  const timer = setTimeout(() => controller.abort(), transfer.timeoutSeconds * 1000);
  const failure = (error: unknown, cause?: string): DownloadError =>
    controller.signal.aborted
      ? new DownloadError(`timed out, after ${transfer.timeoutSeconds} s without a byte`, { retries: 1 })
      : networkFailure(error, cause);
  try {
    const response = await follow(address, transfer.hasChecksum, controller.signal).catch((error: unknown) => {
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

async function follow(address: URL, hasChecksum: boolean, signal: AbortSignal): Promise<IncomingMessage> {
  let url = address;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await send(url, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === undefined) throw refusal(response, url, address);
    const next = URL.canParse(headers.location, url.href) ? new URL(headers.location, url) : undefined;
    if (!next || !isUrl(next.href)) throw new DownloadError('it redirects to something that is no web address');
    if (url.protocol === 'https:' && next.protocol === 'http:' && !hasChecksum)
      throw new DownloadError('it redirects from https to http', {
        hint: 'Pin the file with #sha256=HEX to allow that.',
      });
    // The user and password are sent only to the server that the original URL named.
    if (next.origin === address.origin) Object.assign(next, { username: address.username, password: address.password });
    url = next;
  }
  throw new DownloadError(`it redirects more than ${MAX_REDIRECTS} times`);
}

function send(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // Through a proxy's tunnel to a bare IP address, Node would check the certificate against `localhost`.
    const checkHost = (_: string, certificate: PeerCertificate): Error | undefined =>
      checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate);
    const options = {
      agent: agentFor(url, signal),
      signal,
      headers: { 'user-agent': 'docgen' },
      checkServerIdentity: checkHost,
    };
    (url.protocol === 'https:' ? getSecure : getPlain)(url, options, resolve).on('error', reject);
    // A request that is still waiting for its proxy ignores the signal, so it is rejected here.
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
}

/**
 * The agent for the environment's proxy. Without a proxy it is `false`, with which Node uses a new connection and
 * leaves no socket open.
 */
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

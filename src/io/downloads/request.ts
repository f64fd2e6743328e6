import { setMaxListeners } from 'node:events';
import { type Agent, get as getPlain, type IncomingMessage, STATUS_CODES } from 'node:http';
import { get as getSecure } from 'node:https';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { describeError } from '../system-error.js';
import { isUrl, shownAddress } from './addresses.js';
import { DownloadError } from './download-error.js';
import { PaceKeeper } from './pace.js';
import { type ProxyServer, proxyFor } from './proxy.js';

const MAX_REDIRECTS = 10;
const RETRIES = 3;
const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308];
const RESETS: readonly unknown[] = ['ECONNRESET', 'EPIPE', 'EAI_AGAIN'];

export interface Transfer {
  /** The caller will verify a checksum, so a redirect to plain http is safe. */
  hasChecksum: boolean;
  /** Called with the size and the Content-Encoding that the server announces. */
  start(size: number | undefined, coding: string | undefined): void;
  /** Called with each chunk of the body. */
  take(chunk: Buffer): void;
}

/** Requests a URL once, following its redirects. Rejects with a `DownloadError`, or with what `transfer` throws. */
export async function request(address: URL, transfer: Transfer): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  // Each redirect adds listeners, and Node would warn of a leak.
  setMaxListeners(0, signal);
  const pace = new PaceKeeper((reason) => controller.abort(reason));
  let proxy: ProxyServer | undefined;
  const get = (url: URL): Promise<IncomingMessage> => {
    proxy = proxyFor(url);
    return send(url, proxy, signal);
  };
  const failure = (error: unknown, cause?: string): DownloadError => {
    const { message, advice } = networkFailure(signal.aborted ? signal.reason : error, cause);
    const way = proxy ? `, through the proxy ${proxy.origin} that ${proxy.variable} names` : '';
    return new DownloadError(message + way, advice);
  };
  try {
    const response = await follow(address, transfer.hasChecksum, get).catch((error: unknown) => {
      throw failure(error);
    });
    const { 'content-length': length, 'content-encoding': coding } = response.headers;
    const size = length === undefined ? undefined : Number(length);
    transfer.start(size, coding);
    pace.startBody(size);
    const chunks: AsyncIterator<Buffer> = response[Symbol.asyncIterator]();
    for (;;) {
      const next = await chunks.next().catch((error: unknown) => {
        throw failure(error, 'the connection broke off before the end of the file');
      });
      // A body without a stated length ends with its connection, so giving up on it looks like its end.
      if (signal.aborted) throw failure(signal.reason);
      if (next.done) return;
      pace.take(next.value.length);
      transfer.take(next.value);
    }
  } finally {
    pace.stop();
    controller.abort();
  }
}

async function follow(
  address: URL,
  hasChecksum: boolean,
  get: (url: URL) => Promise<IncomingMessage>,
): Promise<IncomingMessage> {
  let url = address;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await get(url);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === undefined) {
      const server = url === address ? 'the server' : `it redirects to ${shownAddress(url.href)}, which`;
      throw refusal(server, statusCode, headers['retry-after']);
    }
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

function send(url: URL, proxy: ProxyServer | undefined, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // Through a proxy's tunnel to a bare IP address, Node would check the certificate against `localhost`.
    const checkHost = (_: string, certificate: PeerCertificate): Error | undefined =>
      checkServerIdentity(url.hostname.replace(/^\[|\]$/g, ''), certificate);
    const options = {
      // With `false`, Node uses a new connection and leaves no socket open.
      agent: proxy ? agentFor(url, proxy, signal) : false,
      signal,
      headers: { 'user-agent': 'docgen', 'accept-encoding': 'identity' },
      checkServerIdentity: checkHost,
    };
    (url.protocol === 'https:' ? getSecure : getPlain)(url, options, resolve)
      .on('error', reject)
      .on('proxyConnect', ({ statusCode = 200 }: { statusCode?: number }) => {
        // A request for plain http needs no tunnel, and has no status here.
        if (statusCode !== 200) reject(refusal('the request for a tunnel was', statusCode));
      });
    // A request that is still waiting for its proxy ignores the signal, so it is rejected here.
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
}

function agentFor(url: URL, { origin, headers }: ProxyServer, signal: AbortSignal): Agent {
  const options = { headers, signal };
  return url.protocol === 'https:' ? new HttpsProxyAgent(origin, options) : new HttpProxyAgent(origin, options);
}

function refusal(server: string, statusCode: number, wait = ''): DownloadError {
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

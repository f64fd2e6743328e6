import { BlockList, isIP } from 'node:net';
import { unescape as percentDecoded } from 'node:querystring';
import { DownloadError } from './download-error.js';

/** curl's port for a proxy that is given by its host alone. */
const DEFAULT_PORT = '1080';

export interface ProxyServer {
  /** Its scheme, host and port. The user and password are not in it, so messages may show it. */
  origin: string;
  /** The environment variable that names it. */
  variable: string;
  headers: Record<string, string>;
}

/** The proxy for a URL, from the environment variables that curl reads. */
export function proxyFor(url: URL, environment: NodeJS.ProcessEnv = process.env): ProxyServer | undefined {
  const firstSet = (...names: string[]): [variable: string, value: string] | undefined =>
    names
      .flatMap((name) => [name, name.toUpperCase()])
      .map((name): [string, string] => [name, environment[name]?.trim() ?? ''])
      .find(([, value]) => value !== '');
  const named = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
  const exceptions =
    firstSet('no_proxy')?.[1]
      .toLowerCase()
      .split(/[,\s]+/) ?? [];
  return named && !exceptions.some((each) => covers(each, url)) ? parseProxy(...named) : undefined;
}

function parseProxy(variable: string, value: string): ProxyServer {
  // The login is split off first. A URL parser would take part of a password with `/` or `#` in it for the host.
  const [, scheme, login, host = ''] = /^(?:([a-z\d]+):\/\/)?(?:(.*)@)?([^/?#]*)/is.exec(value) ?? [];
  const port = scheme === undefined && !/:\d+$/.test(host) ? `:${DEFAULT_PORT}` : '';
  const written = `${scheme ?? 'http'}://${host}${port}`;
  if (!URL.canParse(written)) throw new DownloadError(`the proxy in ${variable} is not a valid URL`);
  if (!/^https?:/i.test(written))
    throw new DownloadError(`the proxy ${written} in ${variable} is no http or https proxy`);
  const credentials =
    login && Buffer.from(percentDecoded(login.includes(':') ? login : `${login}:`)).toString('base64');
  return {
    origin: new URL(written).origin,
    variable,
    headers: credentials ? { 'Proxy-Authorization': `Basic ${credentials}` } : {},
  };
}

/** Whether an entry of NO_PROXY means the URL's host: a domain with those below it, an address, or a range of them. */
function covers(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, name = entry, port] = /^([^:]*|\[.*\]):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const bare = (text: string): string => text.replace(/^\*?\.|\.$|[[\]]/g, '');
  const host = bare(url.hostname);
  if (isIP(host)) return isInRange(host, bare(name));
  return name !== '' && `.${host}`.endsWith(`.${bare(name)}`);
}

function isInRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, start = '', bits = width] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(start) !== isIP(address) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(start, Number(bits), family);
  return list.check(address, family);
}

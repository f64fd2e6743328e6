import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { lookup } from 'mrmime';
import { readPackageFile } from '../../../io/package-files.js';
import { describeError } from '../../../io/system-error.js';
import { LIVE_PATHS, type LiveState } from '../browser/live-state.js';
import type { SiteContext } from '../pages/page.js';
import { PATHS } from '../urls.js';
import type { Preview } from './preview.js';

const WAITING_PAGE =
  '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>docgen</title><link rel="icon" href="data:,"></head>' +
  '<body><main><p>The site appears here once its errors are mended.</p></main></body></html>';

export interface Reply {
  status: number;
  /** The ending of a file of this type. */
  type: string;
  body: string | Uint8Array;
}

/** Adds to the pages of a preview, and answers requests of its own. */
export interface PreviewExtension {
  headOf(page: string, site: SiteContext): string;
  answer(request: IncomingMessage, path: string, site: SiteContext): Promise<Reply | undefined>;
}

/** Answers with the last good site, and tells open pages about each rebuild. */
export class PreviewServer {
  readonly server: Server;
  preview?: Preview;
  extension?: PreviewExtension;
  private state: LiveState = { build: '', errors: 0, warnings: 0, report: '' };
  private readonly listeners = new Set<ServerResponse>();

  constructor() {
    this.server = createServer((request, response) => {
      this.answer(request, response).catch((error: unknown) => send(response, 500, 'txt', describeError(error)));
    });
  }

  announce(state: LiveState): void {
    this.state = state;
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify(state)}\n\n`);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Prevents DNS rebinding: another site could point its own host name at this machine, and read the docs.
    if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? ''))
      return send(response, 403, 'txt', 'This preview answers to localhost only.');
    const path = pathOf(request.url ?? '/');
    const reply = this.preview && (await this.extension?.answer(request, path, this.preview.site.context));
    if (reply) return send(response, reply.status, reply.type, reply.body);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'txt', 'This preview is read-only.');
    if (path === LIVE_PATHS.events) return this.listen(response);
    if (path === LIVE_PATHS.script)
      return send(response, 200, 'js', readPackageFile('dist/outputs/site/browser/live.js'));

    const { preview, state } = this;
    const withLiveReload = (html: string): string =>
      html.replace('</head>', `<script src="/${LIVE_PATHS.script}" data-build="${state.build}" defer></script></head>`);
    if (!preview) return send(response, 200, 'html', withLiveReload(WAITING_PAGE));
    const content = await preview.read(path);
    if (content === undefined)
      return send(response, 404, 'html', withLiveReload(String(await preview.read(PATHS.notFound))));
    const type = extname(path).slice(1).toLowerCase();
    // Another site must not steer clicks to the editor through a frame, nor an image among the docs use it by a script.
    if (this.extension)
      response.setHeader('content-security-policy', type === 'svg' ? "script-src 'none'" : "frame-ancestors 'self'");
    if (type !== 'html') return send(response, 200, type, content);
    const head = this.extension?.headOf(path, preview.site.context) ?? '';
    return send(response, 200, type, withLiveReload(String(content)).replace('</head>', `${head}</head>`));
  }

  private listen(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write(`retry: 500\ndata: ${JSON.stringify(this.state)}\n\n`);
    this.listeners.add(response);
    response.on('close', () => this.listeners.delete(response));
  }
}

function pathOf(url: string): string {
  try {
    return decodeURIComponent(url.replace(/^\/|\?.*/g, '')) || PATHS.overview;
  } catch {
    return url;
  }
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  const mime = lookup(type) ?? 'application/octet-stream';
  const contentType = mime.startsWith('text/') ? `${mime}; charset=utf-8` : mime;
  const headers = { 'content-type': contentType, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
  response.writeHead(status, headers).end(body);
}

import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { readPackageFile } from '../../../io/package-files.js';
import {
  EDITOR_PATH,
  type EditorAnswers,
  type EditorFailure,
  type EditorRequest,
  TOKEN_HEADER,
} from '../browser/editor/protocol.js';
import { NAME_TABLE_GLOBAL } from '../browser/name-table.js';
import { dataScript } from '../data-script.js';
import type { SiteContext } from '../pages/page.js';
import type { PreviewExtension, Reply } from '../preview/server.js';
import { nameTable } from '../search/name-index.js';
import { targetAt } from './targets.js';

const MAX_BODY_BYTES = 1024 * 1024;

/** Carries out an action of the editor, on the site that the page was made from. */
export type EditorAction = (
  action: keyof EditorAnswers,
  request: EditorRequest,
  site: SiteContext,
) => Promise<EditorAnswers[keyof EditorAnswers] | EditorFailure>;

const ACTIONS = ['open', 'preview', 'save', 'links'] as const;

/** Adds the editor to the pages of a preview, and takes requests from those pages alone. */
export class EditorRoutes implements PreviewExtension {
  private readonly token = randomUUID();

  constructor(private readonly act: EditorAction) {}

  headOf(page: string, site: SiteContext): string {
    if (!targetAt(site, page)) return '';
    const script = `<script src="/${EDITOR_PATH}editor.js" data-token="${this.token}" defer></script>`;
    return `<link rel="stylesheet" href="/${EDITOR_PATH}editor.css">${script}`;
  }

  async answer(request: IncomingMessage, path: string, site: SiteContext): Promise<Reply | undefined> {
    if (!path.startsWith(EDITOR_PATH)) return undefined;
    const name = path.slice(EDITOR_PATH.length);
    if (name === 'editor.js' || name === 'editor.css')
      return {
        status: 200,
        type: name.slice('editor.'.length),
        body: readPackageFile(`dist/outputs/site/browser/${name}`),
      };
    // Links are completed even if the site has no search.
    if (name === 'names.js')
      return { status: 200, type: 'js', body: dataScript(NAME_TABLE_GLOBAL, nameTable(site, new Map())) };
    const action = ACTIONS.find((each) => each === name);
    if (!action || request.method !== 'POST') return undefined;

    // Any page in the browser can post to this port. Only our own have this origin, and can have read the token.
    const { origin, host, [TOKEN_HEADER]: token } = request.headers;
    if (origin !== `http://${host}`) return json(403, { failure: 'Only the pages of this preview may edit.' });
    if (token !== this.token) return json(403, { failure: 'This page is from an earlier run of docgen. Reload it.' });
    const body = await readRequest(request);
    return body
      ? json(200, await this.act(action, body, site))
      : json(400, { failure: 'The request is malformed, or over 1 MB.' });
  }
}

function json(status: number, value: object): Reply {
  return { status, type: 'json', body: JSON.stringify(value) };
}

async function readRequest(request: IncomingMessage): Promise<EditorRequest | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  try {
    const { page, anchor, version = '', texts = {}, urls = [] } = JSON.parse(Buffer.concat(chunks).toString());
    const isValid =
      Array.isArray(urls) &&
      [page, anchor, version, ...Object.values(texts), ...urls].every((each) => typeof each === 'string');
    return isValid && size <= MAX_BODY_BYTES ? { page, anchor, version, texts, urls } : undefined;
  } catch {
    return undefined;
  }
}

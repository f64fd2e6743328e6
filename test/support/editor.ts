import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { serve } from '../../src/commands/serve.js';
import { folderWith } from './project.js';

/** Serves a new project with the editor, until the test ends. Its inputs are `code/`, if it has that, and `docs/`. */
export async function startEditing(files, { inputs = [], ...config } = {}) {
  const root = folderWith(files);
  const editFolder = join(root, 'docs');
  const code = Object.keys(files).some((path) => path.startsWith('code/')) ? [join(root, 'code')] : [];
  const all = [...inputs, ...code, editFolder];
  const readConfig = async () => ({ inputs: all, ...config });
  const { url, close } = await serve({ port: 0, editFolder, readConfig, onRebuild: () => {} });
  onTestFinished(close);
  const text = async (path) => (await fetch(url + path)).text();
  const tokenOn = async (page) => /data-token="(.*?)"/.exec(await text(page))?.[1];

  /** Asks as the page does. `place` is a page, with the anchor of a member after `#`. */
  const ask = async (action, place, more = {}) => {
    const [page, anchor = ''] = place.split('#');
    const headers = { origin: url.slice(0, -1), 'x-docgen-token': await tokenOn(page) };
    const body = JSON.stringify({ page, anchor, ...more });
    return (await fetch(`${url}docgen-editor/${action}`, { method: 'POST', headers, body })).json();
  };
  const save = async (place, texts) => ask('save', place, { version: (await ask('open', place)).version, texts });
  const read = (path) => readFileSync(join(editFolder, path), 'utf8');
  return { root, url, inputs: all, text, tokenOn, ask, save, read };
}

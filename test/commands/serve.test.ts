import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/commands/serve.js';
import { openPage, searchFor } from '../support/browser.js';
import { compile, entriesOf } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { mapping } from '../support/parchment.js';
import { CLI, docgen, docs, folderWith, writeFiles } from '../support/project.js';

const BOX = { 'docs/a/Box.json': docs({ comment: 'First wording.' }) };
const PATIENT = { timeout: 60_000 };

async function start(files, ...args) {
  const root = folderWith(files);
  const child = spawn(process.execPath, [CLI, 'serve', ...args, '--port', '0'], { cwd: root });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  await expect.poll(() => output, PATIENT).toMatch(/Serving/);
  const url = /(?<=Serving )\S+/.exec(output)[0];
  return { root, url, printed: () => output, text: async (path) => (await fetch(url + path)).text() };
}

const statusOf = (url, options) =>
  new Promise((resolve) => get(url, options, (response) => resolve(response.resume().statusCode)));

test('it serves the site alone, on loopback, and writes nothing', async () => {
  const { root, url, text } = await start({ ...BOX, 'secret.txt': 'x' });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await text('a/Box.html')).toContain('First wording.');
  for (const path of ['/secret.txt', '/../secret.txt', '/pagefind/../../secret.txt', '/docs/a/Box.json', '/%']) {
    expect(await statusOf(url, { path }), path).toBe(404);
  }
  expect(await statusOf(url, { headers: { host: 'elsewhere.test' } })).toBe(403);
  expect(readdirSync(root).sort()).toEqual(['docs', 'secret.txt']);
  expect(docgen(['serve', '--port', new URL(url).port], root)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--port'),
  });
});

test('it follows new and removed files, mappings and the config', async () => {
  const { root, text } = await start({ ...BOX, 'site.config.ts': "export default { title: 'One' };" });
  writeFiles(root, {
    'docs/b/New.json': docs({ comment: 'Fresh.' }),
    'docs/a/Box.mapping': mapping('CLASS a/Box', '  METHOD early ()V'),
  });
  await expect
    .poll(async () => (await text('b/New.html')) + (await text('a/Box.html')), PATIENT)
    .toMatch(/Fresh.*early/s);
  writeFiles(root, { 'docs/a/Box.mapping': mapping('CLASS a/Box', '  METHOD later ()V') });
  await expect.poll(() => text('a/Box.html'), PATIENT).toContain('later');
  rmSync(join(root, 'docs/b'), { recursive: true });
  await expect.poll(() => text('b/New.html'), PATIENT).toContain('Page not found');
  writeFiles(root, { 'site.config.ts': "export default { title: 'Two' };" });
  await expect.poll(() => text(''), PATIENT).toContain('<title>Two</title>');
});

const boxIn = (folder, comment) => ({ [`${folder}/a/Box.json`]: docs({ comment }) });

test.each(['work', 'work/docs', 'work/docs/a'])('it follows an input when %s is deleted or swapped', async (folder) => {
  const { root, text, printed } = await start(boxIn('work/docs', 'At the start.'), 'work/docs');
  const shows = (comment) => expect.poll(() => text('a/Box.html'), PATIENT).toContain(comment);
  const writeAndSee = async (comment) => {
    writeFiles(root, boxIn('work/docs', comment));
    await shows(comment);
  };
  rmSync(join(root, folder), { recursive: true });
  await expect.poll(printed, PATIENT).toContain('No input found');
  await writeAndSee('Made again.');
  await writeAndSee('Edited after that.');

  writeFiles(root, boxIn('next/work/docs', 'Moved into place.'));
  renameSync(join(root, folder), join(root, 'old'));
  renameSync(join(root, 'next', folder), join(root, folder));
  await shows('Moved into place.');
  await writeAndSee('Edited in the new folder.');
});

test('it follows what the config imports, or says that it cannot', async () => {
  const { root, text, printed } = await start({
    ...BOX,
    'site.config.ts': "import { title } from './parts/title.js';\nexport default { title };",
    'parts/title.ts': "import { mark } from './mark.mjs';\nexport const title = 'One' + mark;",
    'parts/mark.mjs': "export const mark = '!';",
  });
  writeFiles(root, { 'parts/title.ts': "import { mark } from './mark.mjs';\nexport const title = 'Two' + mark;" });
  await expect.poll(() => text('index.html'), PATIENT).toContain('Two!');
  writeFiles(root, { 'parts/mark.mjs': "export const mark = '?';" });
  await expect.poll(printed, PATIENT).toContain('parts/mark.mjs has changed, and Node loads it only once');
});

test('it follows a config that appears, is renamed and goes', async () => {
  const { root, text } = await start(BOX);
  const hasTitle = (title) => expect.poll(() => text(''), PATIENT).toContain(`<title>${title}</title>`);
  writeFiles(root, { 'site.config.js': "export default { title: 'One' };" });
  await hasTitle('One');
  renameSync(join(root, 'site.config.js'), join(root, 'site.config.ts'));
  writeFiles(root, { 'site.config.ts': "export default { title: 'Two' };" });
  await hasTitle('Two');
  rmSync(join(root, 'site.config.ts'));
  await hasTitle('API documentation');
});

testWith('jdk')('it follows a classpath that ends in a star, and lies in the output folder', async () => {
  const library = (method) =>
    entriesOf(compile({ 'b/Base.java': `package b; public class Base { public void ${method}() {} }` }))[
      'b/Base.class'
    ];
  const files = {
    'src/a/Box.java': 'package a; public class Box extends b.Base {}',
    'build/lib/b/Base.class': library('early'),
  };
  const { root, text, printed } = await start(files, 'src', '--classpath', 'build/lib/*');
  expect(await text('a/Box.html')).toContain('early');
  rmSync(join(root, 'build'), { recursive: true });
  await expect.poll(printed, PATIENT).toContain('does not exist');
  mkdirSync(join(root, 'build/lib'), { recursive: true });
  await expect.poll(() => text('a/Box.html'), PATIENT).not.toContain('early');
  writeFiles(root, { 'build/lib/b/Base.class': library('later') });
  await expect.poll(() => text('a/Box.html'), PATIENT).toContain('later');
});

test('a rebuild during which a file changed is marked as outdated', async () => {
  const root = folderWith(BOX);
  const outdated = [];
  const serving = await serve({
    port: 0,
    readConfig: async () => ({ inputs: [join(root, 'docs')] }),
    onRebuild: ({ isOutdated }) => outdated.push(isOutdated),
    async withProgress(load) {
      const loaded = await load();
      if (outdated.length === 0) writeFiles(root, boxIn('docs', 'Saved meanwhile.'));
      return loaded;
    },
  });
  onTestFinished(serving.close);
  await expect.poll(() => outdated, PATIENT).toEqual([true, false]);
  expect(await (await fetch(`${serving.url}a/Box.html`)).text()).toContain('Saved meanwhile.');
});

test('a second save shows, however soon it follows the first', async () => {
  const { root, text } = await start(BOX);
  for (const pause of [5, 35, 40, 45, 60]) {
    writeFiles(root, { 'docs/a/Box.json': docs({ comment: 'As typed.' }) });
    await setTimeout(pause);
    writeFiles(root, { 'docs/a/Box.json': docs({ comment: `Formatted after ${pause} ms.` }) });
    await expect.poll(() => text('a/Box.html'), PATIENT).toContain(`Formatted after ${pause} ms.`);
  }
});

testWith('chromium')('the page reloads after an edit, and shows errors over the last good site', async () => {
  const { root, url } = await start(BOX);
  const page = await openPage(`${url}a/Box.html`);
  writeFiles(root, { 'docs/a/Box.json': docs({ comment: 'Second wording.' }) });
  await page.getByText('Second wording.').waitFor();
  expect((await searchFor(page, 'wording'))[0].url).toMatch(/a\/Box.html$/);

  writeFiles(root, { 'docs/a/Box.json': '{ "class": { "type": "<img src=x>" } }' });
  const panel = page.locator('#docgen-diagnostics');
  await panel.getByText(/docs\/a\/Box.json:1:\d+: error.*<img src=x>/).waitFor();
  expect(await page.locator('main').textContent()).toContain('Second wording.');

  writeFiles(root, { 'docs/a/Box.json': docs({ comment: 'Third wording.' }) });
  await page.getByText('Third wording.').waitFor();
  expect(await panel.count()).toBe(0);
});

testWith('chromium')('docs that are broken from the start appear once they are mended', async () => {
  const { root, url } = await start({ 'docs/a/Box.json': '{' });
  const page = await openPage(url);
  await page.getByText('1 error').waitFor();
  writeFiles(root, BOX);
  await page.getByText('1 class in 1 package').waitFor();
});

test('it serves the history and the earlier sites, and follows their inputs', async () => {
  const config = { version: '2', history: [{ version: '1', inputs: ['old'], pages: true }] };
  const { root, text } = await start({ ...BOX, 'old/a/Lid.json': docs(), 'site.config.json': config });
  expect(await text('a/Box.html')).toContain('First documented in');
  writeFiles(root, { 'old/a/Box.json': docs() });
  await expect.poll(() => text('a/Box.html'), PATIENT).not.toContain('First documented in');
  expect(await text('versions/1/a/Box.html')).toContain('First wording.');
});

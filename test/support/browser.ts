import { once as onceEmitted } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { expect, onTestFinished } from 'vitest';
import { afterThisFile } from './cleanups.js';
import { once } from './project.js';
import { chromiumPath } from './tools.js';

const browser = once(async () => {
  const launched = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-background-networking'] });
  afterThisFile(() => launched.close());
  return launched;
});

/** Serves a folder under a sub-path, as GitHub Pages does a project's site, until the test ends. */
export async function serveFolder(folder) {
  const { url, close } = await listenOn(folder);
  onTestFinished(close);
  return url;
}

/** The same, until it is closed. */
export async function listenOn(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/repo/')) return response.writeHead(404).end();
    request.url = request.url.slice('/repo'.length);
    return files(request, response);
  }).listen(0, '127.0.0.1');
  await onceEmitted(server, 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/repo/`, close };
}

/** Opens a page. The test fails if the page logs an error, opens a dialog or asks for anything from elsewhere. */
export async function openPage(url, options = {}) {
  const context = await (await browser()).newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const page = await context.newPage();
  const faults = [];
  const requests = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('request', (request) => requests.push(request.url()));
  await context.route(
    ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
    (route) => faults.push(`third party: ${route.request().url()}`) && route.abort(),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return Object.assign(page, { asked: requests, faults });
}

/** Types a query, and gives the results once both searches have answered. */
export async function searchFor(page, query) {
  await page.getByRole('combobox', { name: 'Search' }).fill(query);
  await page.locator('.search-filters [role=status]', { hasText: /result/ }).waitFor();
  return page.locator('.search-result').evaluateAll((options) =>
    options.map((option) => ({
      text: option.textContent,
      url: decodeURIComponent(option.href.split(/\/(?:repo|site)\//).pop()),
    })),
  );
}

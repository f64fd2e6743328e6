// What a reader and a writer wait for, with all of Parchment loaded: name search in Chromium, and an edit under `serve`.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { CLI, corpus, printTable, scratchFolder } from './measure.mjs';

const QUERIES = ['ServerPlayer', 'Level.getBlockState', 'getBS', 'net.minecraft.core.BlockPos', 'e'];
const EDITS = 7;

const summary = (values) => [values.toSorted((a, b) => a - b)[values.length >> 1], Math.max(...values)];

export async function benchInteractive() {
  const root = scratchFolder();
  cpSync('content', join(root, 'docs'), { recursive: true });
  const server = spawn(process.execPath, [CLI, 'serve', 'docs', corpus('parchment-1.20.4'), '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const url = await new Promise((resolve) =>
    server.stdout.on('data', (chunk) => /http\S+/.test(chunk) && resolve(/http\S+/.exec(chunk)[0])),
  );
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
    args: ['--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}com/example/orchard/Season.html`);
    const edits = await timeEdits(page, join(root, 'docs/com/example/orchard/Season.json'));
    await page.route('**/pagefind/**', (route) => route.abort());
    const keys = await timeKeystrokes(page);
    printTable('Waits in Chromium', [
      ['', 'median ms', 'worst ms'],
      [`from saving a JSON file to its new page (${EDITS} edits)`, ...summary(edits)],
      [`from a key to laid-out name results (${keys.length} keys)`, ...summary(keys)],
    ]);
  } finally {
    await browser.close();
    server.kill();
  }
}

async function timeEdits(page, file) {
  const original = readFileSync(file, 'utf8');
  const waits = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(1000);
    const start = Date.now();
    writeFileSync(file, original.replace('A quarter', `Edit ${edit}: a quarter`));
    await page.getByText(`Edit ${edit}:`).waitFor();
    waits.push(
      (await page.evaluate(
        () => performance.timeOrigin + performance.getEntriesByType('navigation')[0].domInteractive,
      )) - start,
    );
  }
  return waits;
}

async function timeKeystrokes(page) {
  await page.getByRole('combobox', { name: 'Search' }).fill('warm');
  await page.locator('.search-result').first().waitFor();
  return page.evaluate(async (queries) => {
    const input = document.querySelector('form.search input');
    const list = document.getElementById('search-results');
    const waits = [];
    for (const text of queries.flatMap((query) => [...query].map((_, length) => query.slice(0, length + 1)))) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      const start = performance.now();
      input.value = text;
      input.dispatchEvent(new Event('input'));
      // The results are in place once the pending promises have run. Asking for a size forces their layout.
      for (let turn = 0; turn < 5; turn++) await null;
      list.getBoundingClientRect();
      waits.push(performance.now() - start);
    }
    return waits;
  }, QUERIES);
}

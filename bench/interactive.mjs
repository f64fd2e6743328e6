// What a reader and a writer wait for: name search in all of java.base, and an edit under `serve` with all of Parchment loaded.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { CLI, corpus, jdkFile, measure, median, printTable, scratchFolder, startServing } from './measure.mjs';

const QUERIES = [
  'ConcurrentHashMap',
  'String.substring',
  'getCN',
  'java.util.concurrent.Future',
  'e',
  'string builder append code point',
  'Colections.unmodifableList',
  'String, int -> char',
];
const PASTED = [
  'at java.base/java.util.HashMap.putVal(HashMap.java:627)',
  'Ljava/lang/String;indexOf(Ljava/lang/String;I)I',
];
const EDITS = 7;

const summary = (values) => [median(values), Math.max(...values)];

export async function benchInteractive() {
  const root = scratchFolder();
  cpSync('content', join(root, 'docs'), { recursive: true });
  const { server, url } = await startServing(['docs', corpus('parchment-1.20.4')], root);
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
    args: ['--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();

    await page.goto(`${url}com/example/orchard/Season.html`);
    const edits = await timeEdits(page, join(root, 'docs/com/example/orchard/Season.json'));
    const flags = ['--no-stubs', '--no-jars', '--quiet', '--out', 'jdk'];
    await measure(process.execPath, [CLI, 'build', jdkFile('jmods/java.base.jmod'), ...flags], root);
    await page.goto(pathToFileURL(join(root, 'jdk/site/index.html')).href);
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
  await page.getByRole('combobox', { name: 'Search' }).fill('list');
  await page.locator('.search-result').first().waitFor();
  const typed = QUERIES.flatMap((query) => [...query].map((_, length) => query.slice(0, length + 1)));
  return page.evaluate(
    async (texts) => {
      const input = document.querySelector('form.search input');
      const list = document.getElementById('search-results');
      const waits = [];
      for (const text of texts) {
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
    },
    [...typed, ...PASTED],
  );
}

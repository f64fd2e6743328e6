import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { openPage, searchFor, serveFolder } from '../../../support/browser.js';
import { testWith } from '../../../support/needs.js';
import { buildFiles, docs } from '../../../support/project.js';
import { sample } from '../../../support/shared-builds.js';

const test = testWith('chromium');
const DEEP_PAGE = 'com/example/orchard/plant/Tree-members/method-pick.html';
const openSample = async (path) => openPage((await serveFolder((await sample()).site)) + path);
const targetId = (page) => page.locator(':target').getAttribute('id');

test('no index loads until search is used', async () => {
  const page = await openSample(DEEP_PAGE);
  const indexRequests = () => page.asked.filter((url) => /pagefind|names\.js/.test(url));
  await page.waitForLoadState('networkidle');
  expect(indexRequests()).toEqual([]);
  await searchFor(page, 'rabbits');
  expect(indexRequests().length).toBeGreaterThan(1);
});

test("a word from a constructor's comment opens that constructor, from a deep page under a sub-path", async () => {
  const page = await openSample(DEEP_PAGE);
  await page.keyboard.press('/');
  await page.keyboard.type('northernmost');
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/repo\/com\/example\/orchard\/Plot\.html/);
  expect(await targetId(page)).toBe('<init>(int)');
});

test('the keyboard opens, moves, chooses and closes', async () => {
  const page = await openSample('index.html');
  const box = page.getByRole('combobox', { name: 'Search' });
  await page.keyboard.press('Control+k');
  await page.keyboard.type('Orchard.plant');
  await page.getByRole('option', { name: /flags/ }).waitFor();
  await page.keyboard.press('Escape');
  expect(await box.getAttribute('aria-expanded')).toBe('false');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  expect(await box.getAttribute('aria-activedescendant')).toBe('search-result-1');
  await page.keyboard.press('Enter');
  await page.waitForURL(/Orchard\.html/);
  expect(await targetId(page)).toMatch(/^plant\(.*,int\)$/);
});

test('a result shows kind, owner, signature and summary', async () => {
  const [first] = await searchFor(await openSample('index.html'), 'ticks per season');
  expect(first.text).toBe(
    'fieldOrchard.TICKS_PER_SEASON: long com.example.orchardHow long a Season lasts: seven days of 24,000 ticks.',
  );
});

test('a word that only starts like a known one finds nothing', async () => {
  expect(await searchFor(await openSample('index.html'), 'appleseedling')).toEqual([]);
});

test('the search page takes its query and filters from the URL, and keeps it current', async () => {
  const page = await openSample('search.html?q=pick&kind=method&package=com.example.orchard.plant');
  const urls = (await searchFor(page, 'pick')).map(({ url }) => url);
  expect(urls.length).toBeGreaterThan(2);
  expect(urls.filter((url) => !/^com\/example\/orchard\/plant\/.*\)$/.test(url))).toEqual([]);
  await searchFor(page, 'feed');
  expect(page.url()).toMatch(/\?q=feed&kind=method&package=com.example.orchard.plant$/);
});

test('names are found from disk too', async () => {
  const page = await openPage(pathToFileURL(join((await sample()).site, DEEP_PAGE)).href);
  expect((await searchFor(page, 'Crate$Lid'))[0].url).toBe('com/example/orchard/storage/Crate.Lid.html');
  expect(await page.locator('.search-filters [role=status]').textContent()).toContain('names only');
});

test('hostile text stays text, in pages and in results', async () => {
  const evil = `"'></title></script><img src=x onerror=alert(1)>`;
  const method = { params: [{ type: evil, name: evil }], since: `\`${evil}\``, comment: `Zebra \`${evil}\`` };
  const field = {
    type: 'string',
    value: evil,
    annotations: [{ type: 'x.Note', params: [{ name: evil, value: evil }] }],
  };
  const files = { 'a/Box.json': docs({}, { fields: { [evil]: field }, methods: { [evil]: method } }) };
  const { site } = await buildFiles(files, { search: true, title: evil, version: evil });
  const page = await openPage(`${await serveFolder(site)}a/Box.html`);
  expect(await page.title()).toBe(`Box - ${evil}`);
  for (const query of ['zebra', 'onerror']) {
    expect((await searchFor(page, query)).map(({ text }) => text).join()).toContain(evil);
    expect(await page.locator('img').count()).toBe(0);
  }
  await page.keyboard.press('Escape');
  await page.locator('.member-link').click();
  expect(await page.locator('h1').textContent()).toBe(`method Box.${evil}`);
  expect(await page.locator('img').count()).toBe(0);
});

test('words with punctuation, and words inside Chinese and Japanese sentences, are found', async () => {
  const comments = {
    own: "Gets the keeper's ledger.",
    curly: 'It doesn’t spoil.',
    disk: 'Waits for I/O since 1.20.4, as `&amp;` and `&lt;`.',
    chinese: '苹果在秋天成熟。',
    scattered: '天气好，秋收。',
    japanese: 'The sign: 「りんごは毎朝バスケットに入れる」.',
  };
  const methods = Object.fromEntries(Object.entries(comments).map(([name, comment]) => [name, { comment }]));
  const { site } = await buildFiles({ 'a/Box.json': docs({}, { methods }) }, { search: true });
  const page = await openPage(`${await serveFolder(site)}index.html`);
  const queries = {
    "keeper's ledger": 'own',
    "doesn't": 'curly',
    'I/O': 'disk',
    '1.20.4': 'disk',
    秋天: 'chinese',
    バスケット: 'japanese',
    毎朝: 'japanese',
  };
  for (const [query, name] of Object.entries(queries))
    expect(
      (await searchFor(page, query)).map(({ url }) => url),
      query,
    ).toEqual([`a/Box.html#${name}()`]);
  expect((await searchFor(page, '秋天'))[0].text).toContain('苹果在秋天成熟。');
  expect((await searchFor(page, 'waits'))[0].text).toContain('as &amp; and &lt;.');
});

test('the count is true, and the search page can show all results', async () => {
  const methods = Object.fromEntries([...'abcde'].map((letter) => [`pick${letter}`, { comment: 'Feeds the zebra.' }]));
  const files = Object.fromEntries(
    Array.from({ length: 110 }, (_, number) => [`a/Box${number}.json`, docs({}, { methods })]),
  );
  const page = await openPage(
    `${await serveFolder((await buildFiles(files, { search: true, stubs: false })).site)}index.html`,
  );
  const status = () => page.locator('.search-filters [role=status]').textContent();
  await searchFor(page, 'zebra');
  expect(await status()).toBe('At least 500 results');
  await page.getByRole('button', { name: 'Show all' }).click();
  await page.getByText('550 results').waitFor();
  for (const query of ['zebra', 'pick']) {
    expect(await searchFor(page, query)).toHaveLength(100);
    expect(await status()).toBe('550 results');
    await page.getByRole('button', { name: 'Show all' }).click();
    await page.locator('.search-result').nth(549).waitFor();
  }
});

test('Ctrl+K goes by the letter, or by the place of the key on a layout without Latin letters', async () => {
  const page = await openPage(`${await serveFolder((await sample()).site)}index.html`);
  const startsSearch = (key, code) =>
    page.evaluate(
      (pressed) => {
        document.activeElement.blur();
        document.body.dispatchEvent(new KeyboardEvent('keydown', { ...pressed, ctrlKey: true, bubbles: true }));
        return document.activeElement.matches('input');
      },
      { key, code },
    );
  expect({
    cyrillic: await startsSearch('\u043b', 'KeyK'),
    dvorakK: await startsSearch('k', 'KeyV'),
    dvorakT: await startsSearch('t', 'KeyK'),
  }).toEqual({ cyrillic: true, dvorakK: true, dvorakT: false });
});

import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { openPage, searchFor, serveFolder } from '../../support/browser.js';
import { testWith } from '../../support/needs.js';
import { buildFiles } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';

const test = testWith('chromium');
const open = async (path, options) => openPage((await serveFolder((await sample()).site)) + path, options);
const ORCHARD = 'com/example/orchard/Orchard.html';
const PAGES = [
  'index.html',
  ORCHARD,
  'com/example/orchard/Season.html',
  'com/example/orchard/plant/Plant.html',
  'com/example/orchard/plant/package-summary.html',
  'com/example/orchard/Orchard-members/method-plant.html',
  'com/example/orchard/class-use/Plot.html',
  'search.html?q=plant',
  'overview-tree.html',
  'index-files/index-p.html',
  'constant-values.html',
  'docs-coverage.html',
  'use-in-ide.html',
  'api-changes.html',
  'api-changes/2.4.html',
  'com/example/orchard/frost/Frost.html',
  'com/example/orchard/frost/ColdSnap.html',
  'versions/2.3/com/example/orchard/frost/ColdSnap.html',
];

async function seriousViolations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious violation in the ${colorScheme} theme`, async () => {
    const page = await open('index.html', { colorScheme });
    const base = page.url().replace('index.html', '');
    for (const path of PAGES) {
      await page.goto(base + path);
      await page.locator('.site-tree a').first().waitFor();
      if (path === ORCHARD) await searchFor(page, 'ripe');
      expect(await seriousViolations(page), path).toEqual([]);
    }
  });
}

test('no page is wider than a phone, with JavaScript or without', async () => {
  for (const javaScriptEnabled of [true, false]) {
    const page = await open('index.html', { viewport: { width: 375, height: 700 }, javaScriptEnabled });
    const base = page.url().replace('index.html', '');
    for (const path of PAGES) {
      await page.goto(base + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(375);
    }
  }
});

test('without JavaScript, links alone lead from the front page to a member', async () => {
  const page = await open('index.html', { javaScriptEnabled: false });
  for (const name of ['All classes', 'Vine', 'pick'])
    await page.getByRole('link', { name, exact: true }).first().click();
  expect(await page.locator(':target').textContent()).toContain('Cuts the ripe bunches.');
});

test('the theme follows the system, can be switched, and is remembered', async () => {
  const page = await open(ORCHARD, { colorScheme: 'dark' });
  const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 100);
  expect(await isDark()).toBe(true);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test('the package tree opens at the current class, and behind a button on a phone', async () => {
  const page = await open('com/example/orchard/plant/Tree.Builder.html', { viewport: { width: 375, height: 700 } });
  const tree = page.getByRole('navigation', { name: 'Site' });
  expect(await tree.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Packages and lists' }).click();
  expect(await tree.locator('[aria-current]').textContent()).toBe('Tree');
  await tree.getByRole('button', { name: 'Contents of storage' }).press('Enter');
  await tree.getByRole('link', { name: 'Crate' }).click();
  expect(page.url()).toMatch(/\/repo\/com\/example\/orchard\/storage\/Crate.html$/);
});

test('the member list filters, and its switch hides private members until a link asks for one', async () => {
  const page = await open(ORCHARD);
  await page.getByRole('searchbox', { name: 'Filter members' }).fill('keep');
  const listed = () => page.locator('.member-list ul a:visible').allTextContents();
  expect(await listed()).toEqual(['keeper', 'getKeeper()', 'setKeeper(UUID)']);
  await page.getByLabel('Hide private').check();
  expect(await listed()).toEqual(['getKeeper()', 'setKeeper(UUID)']);
  await page.reload();
  expect(await page.locator('#keeper').isVisible()).toBe(false);
  await page.goto(`${page.url()}#keeper`);
  expect(await page.locator('#keeper').isVisible()).toBe(true);
});

test('the member list keeps the outer class of a nested parameter type', async () => {
  const page = await open('com/example/orchard/plant/Plant.html');
  expect(await page.locator('.member-list ul a').allTextContents()).toContain('Plant(Plant.Stage)');
});

test('buttons copy a link and a JVM descriptor', async () => {
  const page = await open('com/example/orchard/Season.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = async (name) => {
    await page.locator('#constructor-detail').getByRole('button', { name }).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied('Copy descriptor')).toBe('<init>(Ljava/lang/String;IF)V');
  expect(await copied('Copy link')).toMatch(
    /\/repo\/com\/example\/orchard\/Season-members\/constructor.html#%3Cinit%3E\(float\)$/,
  );
});

test('buttons copy what mixins, access wideners and access transformers take', async () => {
  const page = await open('com/example/orchard/frost/Frost.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const copied = async (place) => {
    const texts = [];
    for (const name of ['Copy Mixin target', 'Copy access widener line', 'Copy access transformer line']) {
      await page.locator(place).first().getByRole('button', { name }).click();
      texts.push(
        (await page.evaluate(() => navigator.clipboard.readText())).replace(
          /com.example.orchard.frost/,
          (name) => `a${name[3]}b`,
        ),
      );
    }
    return texts;
  };
  expect(await copied('.page-tools')).toEqual(['a/b/Frost', 'accessible class a/b/Frost', 'public a.b.Frost']);
  expect(await copied('#field-detail .member')).toEqual([
    'La/b/Frost;degrees:I',
    'accessible field a/b/Frost degrees I',
    'public a.b.Frost degrees',
  ]);
  expect(await copied('#constructor-detail .member')).toEqual([
    'La/b/Frost;<init>(I)V',
    'accessible method a/b/Frost <init> (I)V',
    'public a.b.Frost <init>(I)V',
  ]);
});

test('the member list groups overloads, follows the scroll, and can show what is inherited', async () => {
  const page = await open(ORCHARD);
  const listed = () => page.locator('.member-list ul a:visible').allTextContents();
  expect((await listed()).filter((text) => /^plant\b|^notifyAll/.test(text))).toEqual([
    expect.stringMatching(/^plant ×\d$/),
  ]);
  await page.getByLabel('Show inherited').check();
  expect(await listed()).toContain('notifyAll');
  await page.locator('.member-list').getByRole('link', { name: 'getKeeper()' }).click();
  await expect
    .poll(() => page.locator('.member-list [aria-current]').allTextContents(), { timeout: 60_000 })
    .toEqual(['getKeeper()']);
});

test('a type stays on the line of its name, and a wide table scrolls inside any note', async () => {
  const table = `<table><tr>${'<td>unbreakablewording</td>'.repeat(20)}</tr></table>`;
  const source = `package a; public class Box { /** Text.\n @apiNote ${table}\n @param first ${table} */ public void put(StringBuilder first, StringBuilder second, Runnable third) {} }`;
  const { site } = await buildFiles({ 'a/Box.java': source });
  const page = await openPage(`${await serveFolder(site)}a/Box.html`);
  for (let width = 340; width < 800; width += 23) {
    await page.setViewportSize({ width, height: 700 });
    const lines = await page
      .locator('.typed')
      .evaluateAll((all) => all.map((each) => new Set([...each.getClientRects()].map(({ bottom }) => bottom)).size));
    expect(new Set(lines)).toEqual(new Set([1]));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toEqual(width);
  }
});

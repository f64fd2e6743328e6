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

async function seriousViolations(page, options) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate((given) => window.axe.run(given), {
    resultTypes: ['violations'],
    ...options,
  });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

// The themes differ in their colours alone.
const RULES = { light: {}, dark: { runOnly: ['color-contrast', 'link-in-text-block'] } };

for (const [colorScheme, rules] of Object.entries(RULES)) {
  test(`axe finds no serious violation in the ${colorScheme} theme`, async () => {
    const page = await open('index.html', { colorScheme });
    const base = page.url().replace('index.html', '');
    for (const path of PAGES) {
      await page.goto(base + path);
      await page.locator('.site-tree a').first().waitFor();
      if (path === ORCHARD) await searchFor(page, 'ripe');
      expect(await seriousViolations(page, rules), path).toEqual([]);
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

test('a type stays on the line of its name, and a wide table scrolls inside any note', async () => {
  const table = `<table><tr>${'<td>unbreakablewording</td>'.repeat(20)}</tr></table>`;
  const source = `package a; public class Box { /** Text.\n @apiNote ${table}\n @param first ${table} */ public void put(StringBuilder first, java.util.List<String> second, Runnable third) {} }`;
  const { site } = await buildFiles({ 'a/Box.java': source });
  const page = await openPage(`${await serveFolder(site)}a/Box.html`);
  for (let width = 340; width < 800; width += 23) {
    await page.setViewportSize({ width, height: 700 });
    const lines = await page
      .locator('.typed')
      .evaluateAll((all) =>
        all.map((each) => Math.round(each.offsetHeight / Number.parseFloat(getComputedStyle(each).lineHeight))),
      );
    expect(new Set(lines)).toEqual(new Set([1]));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toEqual(width);
  }
});
